- type: reagent
  id: Water
  name: reagent-water
  desc: reagent-water.desc
  physicalDesc: reagent-looks-clear
  group: Basics
  color: "#6fb7f0"
  metabolisms:
    Drink:
      metabolismRate: 1
      effects:
        - !type:SatiateThirst
          factor: 3

- type: reagent
  id: Salt
  name: reagent-salt
  desc: reagent-salt.desc
  physicalDesc: reagent-looks-grainy
  group: Basics
  color: "#d9dde6"

- type: reagent
  id: MintOil
  name: reagent-mint-oil
  desc: reagent-mint-oil.desc
  physicalDesc: reagent-looks-oily
  group: Basics
  color: "#6fcf64"

- type: reagent
  id: Frostbalm
  name: reagent-frostbalm
  desc: reagent-frostbalm.desc
  physicalDesc: reagent-looks-oily
  group: Medicine
  color: "#5fd8d0"
  metabolisms:
    Medicine:
      metabolismRate: 0.5
      effects:
        - !type:HealthChange
          damage:
            types:
              Heat: -2
              Blunt: -0.5
        - !type:HealthChange
          conditions:
            - !type:ReagentCondition
              reagent: Frostbalm
              min: 20
          damage:
            types:
              Poison: 1.5
        # An effect of our own. The message embed-effect-Hiccups puts it into words.
        - !type:Hiccups
          probability: 0.05
          seconds: 8

- type: reaction
  id: Frostbalm
  minTemp: 377.59
  reactants:
    Water:
      amount: 2
    MintOil:
      amount: 1
    Salt:
      amount: 1
      catalyst: true
  products:
    Frostbalm: 3

- type: metabolismGroup
  id: Drink
  name: metabolism-drink

- type: metabolismGroup
  id: Medicine
  name: metabolism-medicine

- type: entity
  id: Mint
  name: mint sprig
  description: It has escaped the greenhouse twice.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: mint
    - type: Extractable
      juiceSolution:
        reagents:
          - ReagentId: MintOil
            Quantity: 4
          - ReagentId: Water
            Quantity: 1

- type: entity
  id: FrostbalmFlask
  name: flask of frostbalm
  description: Still bubbling, which the label says is normal.
  components:
    - type: Sprite
      sprite: supplies.rsi
      layers:
        - state: flask
        - state: flask-fill
          color: "#5fd8d0"
