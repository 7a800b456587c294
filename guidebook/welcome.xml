<Document>
# Welcome to Lantern Station

<Box>
  <GuideEntityEmbed Entity="Lantern"/>
  <GuideEntityEmbed Entity="PortableGeneratorSuperPacman"/>
  <GuideEntityEmbed Entity="CourierDrone"/>
  <GuideEntityEmbed Entity="MiningBomb"/>
  <GuideEntityEmbed Entity="Soup"/>
</Box>

We are a small station a long way from anywhere, and we have one boast: [bold]our guidebook is never wrong[/bold].
Each of its numbers is read from the file that sets it, or checked against that file.

## Change a number and watch

Right now the heavy generator gives [color=#ffd75e][bold][protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxTargetPower:N0"/] W[/bold][/color],
enough to light [color=#ffd75e][bold][protodata="PortableGeneratorSuperPacman.FuelGenerator.LanternsLit:N0"/][/bold][/color] lanterns. Let's give it more.

- Keep this page in sight, and open [mono]prototypes/generators.yml[/mono] in your editor.
- Near the top, find [mono]maxTargetPower[/mono] and type a number that you like better.
- Save. Both numbers above change, and so does every other page that quotes them.

## Make a typed number go stale

[textlink="Pip's page" link="Drone"] has a number that someone typed by hand, and tied to its source as a [italic]fact[/italic].

- Open [mono]prototypes/drone.yml[/mono], raise [mono]Heat[/mono] near the top, and save.
- The typed number stays as it was, but the problems panel and [mono]protodata check[/mono] now say that it is wrong.
- Run [mono]protodata check --fix[/mono], and the page is true again.

## Look around

- [textlink="Generators" link="Generators"] keep the lights on, and inherit most of their numbers.
- [textlink="Timed charges" link="Charges"] have numbers that are worked out from other numbers.
- [textlink="The galley" link="Galley"] and [textlink="the dispensary" link="Chemistry"] print their recipes straight from the data.
- [textlink="Lanterns" link="Lanterns"] is a table that writes itself, from a template.
- [textlink="Writing a page" link="Writing"] shows every tag and control, for when you want to add your own.
</Document>
