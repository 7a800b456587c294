### The words on cards. A project's own message of the same id comes first, so the ids are the game's where it has one.

embed-list-of-two = { $first } and { $last }
embed-list-of-many = { $first }, and { $last }

## Reagents

guidebook-reagent-recipes-header = How to make it
guidebook-reagent-sources-header = Where to find it
guidebook-reagent-effects-header = What it does
guidebook-reagent-plant-metabolisms-header = What it does to plants
embed-used-in-header = Used in
guidebook-reagent-recipes-reagent-display = [bold]{ $reagent }[/bold] × { $ratio }
guidebook-reagent-sources-ent-wrapper = [bold]{ $name }[/bold] × 1
guidebook-reagent-sources-gas-wrapper = [bold]{ $name }[/bold] gas × 1
guidebook-reagent-physical-description = [italic]It looks { $description }.[/italic]
guidebook-reagent-effects-metabolism-group-rate = [bold]{ $group }[/bold], at { $rate }u a second
guidebook-reagent-effects-metabolism-stage-rate = [bold]{ $stage }[/bold], at { $rate }u a second
guidebook-reagent-effects-metabolite-item = { $reagent } × { $rate }
guidebook-reagent-effects-metabolites = Each unit turns into { $items }.
guidebook-reagent-recipes-mix-info = { CAPITALIZE($verb) }{ $limits ->
        [both] {" "}from { $minTemp } K to { $maxTemp } K
        [min] {" "}at { $minTemp } K or hotter
        [max] {" "}at { $maxTemp } K or colder
       *[none] {""}
    }
embed-catalyst = { $reagent } [italic](catalyst)[/italic]
embed-verb-mix = mix
embed-verb-grind = grind
embed-verb-juice = juice
embed-verb-condense = condense

## Effects and conditions whose class is not in the project's C#. Each gets its YAML fields as arguments.

embed-effect = { $chance ->
        [1] { CAPITALIZE($effect) }
       *[other] With a { NATURALPERCENT($chance, 4) } chance, { $effect }
    }{ $conditionCount ->
        [0] .
       *[other] , if { $conditions }.
    }
embed-heals = heals { $amounts } damage
embed-deals = deals { $amounts } damage
embed-damage-amount = [bold]{ $amount }[/bold] { $type }
embed-range = { $limits ->
        [both] from { $min } to { $max }
        [min] at least { $min }
       *[max] at most { $max }
    }
embed-effect-HealthChange = { $damage }
embed-effect-EvenHealthChange = { $damage }, spread evenly
embed-effect-SatiateHunger = eases hunger by { $factor }
embed-effect-SatiateThirst = eases thirst by { $factor }
embed-effect-AdjustReagent = changes the amount of { $reagent } by { $amount }u
embed-effect-Drunk = makes the drinker tipsy
embed-effect-Jitter = brings on the shakes
embed-effect-Vomit = turns the stomach
embed-condition-ReagentCondition = the body holds { $range }u of { $reagent }
embed-condition-TemperatureCondition = the body's temperature is { $range } K
embed-condition-TotalDamageCondition = all damage adds up to { $range }

## Microwave recipes

guidebook-microwave-ingredients-header = You need
guidebook-microwave-cook-time-header = Cook for
guidebook-microwave-cook-time = { $time } { $time ->
        [one] second
       *[other] seconds
    }
embed-yield-header = Makes
embed-contents-header = Contains
embed-healing-header = Heals
embed-solid = [bold]{ $ingredient }[/bold] × { $amount }
embed-liquid = [bold]{ $reagent }[/bold] × { $amount }u

## Technologies

research-console-tier-discipline-info = [color={ $color }]{ $discipline }[/color], tier { $tier }
research-console-cost = [bold]{ $amount }[/bold] research points
research-console-prereqs-list-start = Comes after
research-console-unlocks-list-start = Gives you
lathe-menu-result-reagent-display = { $amount }u of { $reagent }
