embed-list-of-two = { $first } и { $last }
embed-list-of-many = { $first } и { $last }

## Реагенты

guidebook-reagent-recipes-header = Как приготовить
guidebook-reagent-sources-header = Где найти
guidebook-reagent-effects-header = Как действует
guidebook-reagent-plant-metabolisms-header = Как действует на растения
embed-used-in-header = Где используется
guidebook-reagent-sources-gas-wrapper = газ [bold]{ $name }[/bold] × 1
guidebook-reagent-physical-description = [italic]Выглядит как нечто { $description }.[/italic]
guidebook-reagent-effects-metabolism-group-rate = [bold]{ $group }[/bold], по { $rate } ед. в секунду
guidebook-reagent-effects-metabolism-stage-rate = [bold]{ $stage }[/bold], по { $rate } ед. в секунду
guidebook-reagent-effects-metabolites = Каждая единица превращается в: { $items }.
guidebook-reagent-recipes-mix-info = { CAPITALIZE($verb) }{ $limits ->
        [both] {" "}при температуре от { $minTemp } К до { $maxTemp } К
        [min] {" "}при температуре не ниже { $minTemp } К
        [max] {" "}при температуре не выше { $maxTemp } К
       *[none] {""}
    }
embed-catalyst = { $reagent } [italic](катализатор)[/italic]
embed-verb-mix = смешать
embed-verb-grind = измельчить
embed-verb-juice = выжать
embed-verb-condense = сконденсировать

## Эффекты и условия

embed-effect = { $chance ->
        [1] { CAPITALIZE($effect) }
       *[other] С вероятностью { NATURALPERCENT($chance, 4) } { $effect }
    }{ $conditionCount ->
        [0] .
       *[other] , если { $conditions }.
    }
embed-heals = лечит урон: { $amounts }
embed-deals = наносит урон: { $amounts }
embed-damage-amount = [bold]{ $amount }[/bold] ({ $type })
embed-range = { $limits ->
        [both] от { $min } до { $max }
        [min] не менее { $min }
       *[max] не более { $max }
    }
embed-effect-EvenHealthChange = равномерно { $damage }
embed-effect-SatiateHunger = уменьшает голод на { $factor }
embed-effect-SatiateThirst = уменьшает жажду на { $factor }
embed-effect-AdjustReagent = меняет количество вещества «{ $reagent }» на { $amount } ед.
embed-effect-Drunk = ударяет в голову
embed-effect-Jitter = бросает в дрожь
embed-effect-Vomit = выворачивает желудок
embed-condition-ReagentCondition = в теле { $range } ед. вещества «{ $reagent }»
embed-condition-TemperatureCondition = температура тела { $range } К
embed-condition-TotalDamageCondition = суммарный урон { $range }

## Рецепты для микроволновки

guidebook-microwave-ingredients-header = Понадобится
embed-yield-header = Выход
embed-contents-header = Состав
embed-healing-header = Лечит
guidebook-microwave-cook-time-header = Готовить
guidebook-microwave-cook-time = { $time } { $time ->
        [one] секунду
        [many] секунд
       *[other] секунды
    }
embed-liquid = [bold]{ $reagent }[/bold] × { $amount } ед.

## Технологии

research-console-tier-discipline-info = [color={ $color }]{ $discipline }[/color], ступень { $tier }
research-console-cost = Очков исследований: [bold]{ $amount }[/bold]
research-console-prereqs-list-start = Сначала нужно изучить
research-console-unlocks-list-start = Что даёт
lathe-menu-result-reagent-display = { $reagent }, { $amount } ед.
