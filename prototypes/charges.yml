- type: entity
  id: BaseTimer
  abstract: true
  components:
    - type: TimerTrigger
      delayOptions: [10s, 30s, 1m, 5m]

- type: entity
  id: BaseCharge
  abstract: true
  components:
    - type: Explosive
      damage:
        types:
          Blunt: 15
          Heat: 5
    - type: Sprite
      sprite: charge.rsi
      layers:
        - state: sticks
          color: "#ffd75e"
        - state: timer
        - state: countdown

- type: entity
  id: IceCharge
  parent: [BaseTimer, BaseCharge]
  name: ice charge
  description: For frozen docking clamps. Not for the galley freezer, whatever the cook says.

- type: entity
  id: MiningBomb
  parent: [BaseTimer, BaseCharge]
  name: mining bomb
  description: Turns one large asteroid into many convenient ones.
  components:
    - type: TimerTrigger
      delaySeconds: 90
      delayOptions: [45s, 90s, 3m]
    - type: Explosive
      radius: 6.5
      damage:
        groups:
          Impact: 80 # shared evenly between the group's types
        types:
          Heat: 25
    - type: Sprite
      layers:
        - state: sticks
          color: "#f0604d"
        - state: timer
        - state: countdown

- type: damageGroup
  id: Impact
  name: damage-group-impact
  damageTypes: [Blunt, Piercing]

- type: damageType
  id: Blunt
  name: damage-type-blunt

- type: damageType
  id: Piercing
  name: damage-type-piercing

- type: damageType
  id: Heat
  name: damage-type-heat

- type: damageType
  id: Poison
  name: damage-type-poison
