# Pip's page says "20% more" in typed text. Raise Heat, and `protodata check` finds that sentence.
- type: damageModifierSet
  id: Paper
  coefficients:
    Heat: 1.2

- type: entity
  id: CourierDrone
  name: Pip
  description: The station's courier. It has never lost a parcel, only found them new homes.
  components:
    - type: Courier
      speed: 3.75
      stops: [galley, greenhouse, engine room]
      cargo:
        letters: 12
        parcels: 3
    - type: Damageable
      damageModifierSet: Paper
    - type: Sprite
      sprite: drone.rsi
      layers:
        - state: body
          color: "#ffe2a8"
        - state: lights

- type: siliconLawset
  id: Courier
  name: lawset-courier
  laws: [CourierCrew, CourierPost, CourierKnock]

- type: siliconLawset
  id: NightShift
  name: lawset-night-shift
  laws: [CourierCrew, NightQuiet]

- type: siliconLaw
  id: CourierCrew
  lawString: law-crew

- type: siliconLaw
  id: CourierPost
  lawString: law-post

- type: siliconLaw
  id: CourierKnock
  lawString: law-knock

- type: siliconLaw
  id: NightQuiet
  lawString: law-quiet
