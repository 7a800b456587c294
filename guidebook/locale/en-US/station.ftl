# Entities need no messages here: their English names are in the YAML.

-station = Lantern Station

## Damage

damage-group-impact = Impact
damage-type-blunt = Blunt
damage-type-piercing = Piercing
damage-type-heat = Heat
damage-type-poison = Poison

## Chemistry

reagent-water = water
    .desc = Recycled so often that it knows everybody.
reagent-salt = salt
    .desc = Helps soup and reactions along, and only the soup uses it up.
reagent-mint-oil = mint oil
    .desc = One drop clears the sinuses. Two clear the room.
reagent-frostbalm = frostbalm
    .desc = Soothes burns and bruises. More is not better.
reagent-looks-clear = clear
reagent-looks-grainy = grainy
reagent-looks-oily = oily
metabolism-drink = Drink
metabolism-medicine = Medicine
embed-effect-Hiccups = causes hiccups for { $seconds } { MANY("second", $seconds) }

## Research

discipline-comfort = Comfort
discipline-mining = Mining
technology-warm-light = Warm light
technology-baking = Zero-gravity baking
technology-baking-unlock = Crumbs that stay on the plate
technology-geology = Persuasive geology

## Laws

lawset-courier = Courier
lawset-night-shift = Night shift
law-crew = Keep the crew of { -station } safe, even from their own ideas.
law-post = Deliver the post, unless that would break the first law.
law-knock = Knock first.
law-quiet = Hum quietly. People are sleeping.
