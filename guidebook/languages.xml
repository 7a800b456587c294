<Document>
# Languages

<Box>
  <GuideEntityEmbed Entity="StationEmblem" Scale="3"/>
</Box>

Switch the language to Russian and watch this page. Titles, names, descriptions and whole cards come from the Fluent
files in [mono]guidebook/locale[/mono], and numbers take on the local spelling:
[bold][protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxTargetPower:N2"/][/bold].

As in the game, a page's own prose stays as it was written, in any script.

## Добро пожаловать

На станции «Фонарь» числа никто не набирает вручную. Тяжёлый генератор выдаёт
[protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxKilowatts:0.#"/] кВт, а фонарь светит на [protodata="Lantern.PointLight.Radius"/] м.
Измените файл, и этот абзац изменится вместе с ним.
</Document>
