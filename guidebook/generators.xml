<Document>
# Generators

<Box>
  <GuideEntityEmbed Entity="PortableGeneratorJunior"/>
  <GuideEntityEmbed Entity="PortableGeneratorPacman"/>
  <GuideEntityEmbed Entity="PortableGeneratorSuperPacman"/>
</Box>

The solar panels spend a third of every orbit in the dark. For that third, we have these.

## Choosing one

<Table Columns="4">
  <ColorBox Color="#2b3650">[bold]Model[/bold]</ColorBox>
  <ColorBox Color="#2b3650">[bold]Output[/bold]</ColorBox>
  <ColorBox Color="#2b3650">[bold]Efficiency[/bold]</ColorBox>
  <ColorBox Color="#2b3650">[bold]Full hopper[/bold]</ColorBox>
  <ColorBox>Camping</ColorBox>
  <ColorBox>[protodata="PortableGeneratorJunior.FuelGenerator.MaxKilowatts:0.#"/] kW</ColorBox>
  <ColorBox>[protodata="PortableGeneratorJunior.FuelGenerator.Efficiency:P1"/]</ColorBox>
  <ColorBox>[protodata="PortableGeneratorJunior.FuelGenerator.RunTime:h\:mm\:ss"/]</ColorBox>
  <ColorBox>Standard</ColorBox>
  <ColorBox>[protodata="PortableGeneratorPacman.FuelGenerator.MaxKilowatts:0.#"/] kW</ColorBox>
  <ColorBox>[protodata="PortableGeneratorPacman.FuelGenerator.Efficiency:P1"/]</ColorBox>
  <ColorBox>[protodata="PortableGeneratorPacman.FuelGenerator.RunTime:h\:mm\:ss"/]</ColorBox>
  <ColorBox>Heavy</ColorBox>
  <ColorBox>[protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxKilowatts:0.#"/] kW</ColorBox>
  <ColorBox>[protodata="PortableGeneratorSuperPacman.FuelGenerator.Efficiency:P1"/]</ColorBox>
  <ColorBox>[protodata="PortableGeneratorSuperPacman.FuelGenerator.RunTime:h\:mm\:ss"/]</ColorBox>
</Table>

The standard model sets no numbers of its own: it takes them all from its parent, or from the component's defaults. Hover
over a number to see where it comes from.

## Starting one

<Box>
  <GuideEntityEmbed Entity="Wrench" Caption="1. Bolt it down"/>
  <GuideEntityEmbed Entity="FuelBrick" Caption="2. Fill it up"/>
  <GuideEntityEmbed Entity="PortableGeneratorSuperPacman" Caption="3. Stand back"/>
</Box>

- Hold the wrench and press [color=#ffd75e][keybind="Use"/][/color] on the generator. An unbolted one wanders off.
- Load up to [protodata="PortableGeneratorSuperPacman" comp="FuelGenerator" member="FuelCapacity"/] fuel bricks into the heavy model's hopper.
- Press [color=#ffd75e][keybind="ActivateItemInWorld"/][/color], then choose anything from [protodata="PortableGeneratorSuperPacman" comp="FuelGenerator" member="MinTargetPower" format="N0"/] to [protodata="PortableGeneratorSuperPacman" comp="FuelGenerator" member="MaxTargetPower" format="N0"/] W.
</Document>
