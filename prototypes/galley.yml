- type: microwaveMealRecipe
  id: RecipeLoaf
  result: Loaf
  group: Baking
  time: 15
  solids:
    Dough: 1

- type: microwaveMealRecipe
  id: RecipePizza
  result: Pizza
  group: Baking
  time: 30
  solids:
    Dough: 1
    Tomato: 2
    Cheese: 1

- type: microwaveMealRecipe
  id: RecipeSoup
  result: Soup
  group: Soups
  time: 10
  reagents:
    Water: 10
    Salt: 0.5
  solids:
    Tomato: 3

- type: entity
  id: Dough
  name: dough
  description: It rises faster in low gravity.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: dough

- type: entity
  id: Tomato
  name: tomato
  description: Perfectly round, having never been told which way is down.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: tomato

- type: entity
  id: Cheese
  name: cheese wedge
  description: The holes are pressurised.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: cheese

- type: entity
  id: Loaf
  name: crusty loaf
  description: Best eaten far from the air filters.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: loaf

- type: entity
  id: Pizza
  name: orbital pizza
  description: Goes round once and is gone.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: pizza

- type: entity
  id: Soup
  name: tomato soup
  description: The cure for a long shift outside.
  components:
    - type: Sprite
      sprite: galley.rsi
      state: soup
