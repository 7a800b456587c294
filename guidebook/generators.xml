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
  <ColorBox Color="#2b3650"><Box Margin="6">[bold]Model[/bold]</Box></ColorBox>
  <ColorBox Color="#2b3650"><Box Margin="6">[bold]Output[/bold]</Box></ColorBox>
  <ColorBox Color="#2b3650"><Box Margin="6">[bold]Efficiency[/bold]</Box></ColorBox>
  <ColorBox Color="#2b3650"><Box Margin="6">[bold]Full hopper[/bold]</Box></ColorBox>
  <ColorBox><Box Margin="6">Camping</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorJunior.FuelGenerator.MaxKilowatts:0.#"/] kW</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorJunior.FuelGenerator.Efficiency:P1"/]</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorJunior.FuelGenerator.RunTime:hh\:mm\:ss"/]</Box></ColorBox>
  <ColorBox><Box Margin="6">Standard</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorPacman.FuelGenerator.MaxKilowatts:0.#"/] kW</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorPacman.FuelGenerator.Efficiency:P1"/]</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorPacman.FuelGenerator.RunTime:hh\:mm\:ss"/]</Box></ColorBox>
  <ColorBox><Box Margin="6">Heavy</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxKilowatts:0.#"/] kW</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorSuperPacman.FuelGenerator.Efficiency:P1"/]</Box></ColorBox>
  <ColorBox><Box Margin="6">[protodata="PortableGeneratorSuperPacman.FuelGenerator.RunTime:hh\:mm\:ss"/]</Box></ColorBox>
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
