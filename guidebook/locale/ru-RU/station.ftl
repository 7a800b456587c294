-station = «Фонарь»

## Урон

damage-group-impact = Удар
damage-type-blunt = Ушибы
damage-type-piercing = Уколы
damage-type-heat = Ожоги
damage-type-poison = Яд

## Химия

reagent-water = вода
    .desc = Прошла очистку столько раз, что знает всех в лицо.
reagent-salt = соль
    .desc = Помогает и супу, и реакциям, но расходуется только в супе.
reagent-mint-oil = мятное масло
    .desc = Одна капля освобождает нос. Две освобождают комнату.
reagent-frostbalm = морозный бальзам
    .desc = Лечит ожоги и ушибы. Больше не значит лучше.
reagent-looks-clear = прозрачное
reagent-looks-grainy = зернистое
reagent-looks-oily = маслянистое
metabolism-drink = Напиток
metabolism-medicine = Лекарство
embed-effect-Hiccups = вызывает икоту на { $seconds } { $seconds ->
        [one] секунду
        [many] секунд
       *[other] секунды
    }

## Исследования

discipline-comfort = Уют
discipline-mining = Горное дело
technology-warm-light = Тёплый свет
technology-baking = Выпечка в невесомости
technology-baking-unlock = Крошки, которые остаются на тарелке
technology-geology = Убедительная геология

## Законы

lawset-courier = Курьер
lawset-night-shift = Ночная смена
law-crew = Береги экипаж станции { -station }, даже от его собственных идей.
law-post = Доставляй почту, если это не нарушает первый закон.
law-knock = Сначала постучи.
law-quiet = Жужжи потише. Люди спят.
