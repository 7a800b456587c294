# Change a number here and save: every open page follows at once.

- type: entity
  id: PortableGeneratorSuperPacman
  parent: BasePortableGenerator
  name: heavy generator
  description: It can carry the whole station, and never lets anyone forget it.
  components:
    - type: FuelGenerator
      maxTargetPower: 50000
      minTargetPower: 10000
      burnsOneBrickIn: 90s
      efficiency: 0.825
    - type: Sprite
      layers:
        - state: frame
        - state: shell
          color: "#6fd3a0"
        - state: fan
        - state: gauge

- type: entity
  id: PortableGeneratorPacman
  parent: BasePortableGenerator
  name: standard generator
  description: Dependable, orange and only slightly on fire.

- type: entity
  id: PortableGeneratorJunior
  parent: BasePortableGenerator
  name: camping generator
  description: Enough for one room, or one very determined kettle.
  components:
    - type: FuelGenerator
      maxTargetPower: 8000
      fuelCapacity: 10
      efficiency: 0.45
    - type: Sprite
      layers:
        - state: frame
        - state: shell
          color: "#7ab8ff"
        - state: fan
        - state: gauge

# A parent only. Its children keep whatever they don't set themselves.
- type: entity
  id: BasePortableGenerator
  abstract: true
  components:
    - type: FuelGenerator
      minTargetPower: 2000
      fuelCapacity: 25
    - type: Sprite
      sprite: generator.rsi
      layers:
        - state: frame
        - state: shell
          color: "#ffab4d"
        - state: fan
        - state: gauge

- type: entity
  id: FuelBrick
  name: fuel bricks
  description: They smell of liquorice. They are not liquorice.
  components:
    - type: Sprite
      sprite: supplies.rsi
      state: fuel
      color: "#c58bff"

- type: entity
  id: Wrench
  name: wrench
  description: Bolts a generator to the deck, and settles arguments about who fuels it.
  components:
    - type: Sprite
      sprite: supplies.rsi
      state: wrench
