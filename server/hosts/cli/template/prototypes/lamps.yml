- type: entity
  id: DeskLamp
  name: desk lamp
  components:
    - type: PointLight
      radius: !guidebook 2.5 # the tag makes PointLight.Radius guidebook data on every prototype
    - type: PowerConsumer
      drawRate: !guidebook 40

- type: entity
  id: Floodlight
  parent: DeskLamp
  name: floodlight
  components:
    - type: PointLight
      radius: 12
    - type: PowerConsumer
      drawRate: 1500
