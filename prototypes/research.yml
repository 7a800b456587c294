- type: techDiscipline
  id: Comfort
  name: discipline-comfort
  color: "#f2c14e"

- type: techDiscipline
  id: Mining
  name: discipline-mining
  color: "#ff8f7a"

- type: technology
  id: WarmLight
  name: technology-warm-light
  icon: { entity: Lantern }
  discipline: Comfort
  tier: 1
  cost: 2500
  recipeUnlocks: [Lantern, LanternEmergency]

- type: technology
  id: ZeroGravityBaking
  name: technology-baking
  icon: { sprite: galley.rsi, state: loaf }
  discipline: Comfort
  tier: 2
  cost: 7500
  technologyPrerequisites: [WarmLight]
  genericUnlocks:
    - unlockDescription: technology-baking-unlock

- type: technology
  id: PersuasiveGeology
  name: technology-geology
  icon: /guidebook/textures/emblem.png
  discipline: Mining
  tier: 1
  cost: 5000
  recipeUnlocks: [MiningBomb]

- type: latheRecipe
  id: Lantern
  result: Lantern

- type: latheRecipe
  id: LanternEmergency
  result: LanternEmergency

- type: latheRecipe
  id: MiningBomb
  result: MiningBomb
