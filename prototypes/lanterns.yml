# The quick way to tag: `!guidebook` on one value makes that field quotable on every prototype.

- type: entity
  id: Lantern
  name: lantern
  description: A warm light for a cold corridor.
  components:
    - type: PointLight
      radius: !guidebook 7.5
      flickers: !guidebook false
    - type: Sprite
      sprite: lantern.rsi
      layers:
        - state: cage
        - state: glow
          color: "#ffd98a"

- type: entity
  id: LanternEmergency
  parent: Lantern
  name: emergency lantern
  description: If this is the only light, go and see about the generator.
  components:
    - type: PointLight
      radius: 3.25
      flickers: true
    - type: Sprite
      layers:
        - state: cage
        - state: glow
          color: "#ff6a55"

- type: entity
  id: StationEmblem
  name: Lantern Station
  description: Nine crew, one drone and a very good view.
  components:
    - type: Sprite
      texture: emblem.png
