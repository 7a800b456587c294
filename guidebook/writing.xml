<Document>
# Writing a page

A page is a text file in [mono]guidebook/[/mono], listed in [mono]prototypes/guide.yml[/mono]. This one is [mono]guidebook/writing.xml[/mono]:
open it beside the browser, and break whatever you like.

## Quoting a number

Name a prototype, a component and a member. The short spelling is quick to type, and the long one also works in the game.

<ColorBox Color="#14161c">
  <Box Orientation="Vertical" HorizontalAlignment="Left" Margin="6">
    [mono]\[protodata="Lantern.PointLight.Radius"/][/mono] prints [bold][protodata="Lantern.PointLight.Radius"/][/bold].

    [mono]\[protodata="Lantern" comp="PointLight" member="Radius" format="F2"/][/mono] prints [bold][protodata="Lantern" comp="PointLight" member="Radius" format="F2"/][/bold].
  </Box>
</ColorBox>

### Formats

Any .NET format works, and so do [mono]list[/mono] and [mono]total[/mono].

<Table Columns="3">
  <ColorBox Color="#2b3650">[bold]Value[/bold]</ColorBox>
  <ColorBox Color="#2b3650">[bold]Format[/bold]</ColorBox>
  <ColorBox Color="#2b3650">[bold]Prints[/bold]</ColorBox>

  <ColorBox>A generator's output</ColorBox>
  <ColorBox>[mono]N0[/mono]</ColorBox>
  <ColorBox>[protodata="PortableGeneratorPacman.FuelGenerator.MaxTargetPower:N0"/]</ColorBox>

  <ColorBox>Its efficiency</ColorBox>
  <ColorBox>[mono]P0[/mono]</ColorBox>
  <ColorBox>[protodata="PortableGeneratorPacman.FuelGenerator.Efficiency:P0"/]</ColorBox>

  <ColorBox>A bomb's delay</ColorBox>
  <ColorBox>[mono]c[/mono]</ColorBox>
  <ColorBox>[protodata="MiningBomb.TimerTrigger.Delay:c"/]</ColorBox>

  <ColorBox>Its damage</ColorBox>
  <ColorBox>[mono]list[/mono]</ColorBox>
  <ColorBox>[protodata="MiningBomb.Explosive.Damage:list"/]</ColorBox>

  <ColorBox>Whether a lantern flickers</ColorBox>
  <ColorBox>none</ColorBox>
  <ColorBox>[protodata="LanternEmergency.PointLight.Flickers"/]</ColorBox>
</Table>

## Typing a number

Where a tag won't do, type the text and wrap it in a fact. Readers see only the text, and you are told when it stops being true.

<ColorBox Color="#14161c">
  <Box Orientation="Vertical" HorizontalAlignment="Left" Margin="6">
    [mono]\[fact="CourierDrone.Courier.Speed" within=10]4\[/fact][/mono] lets Pip fly at about [bold][fact="CourierDrone.Courier.Speed" within=10]4[/fact][/bold] metres a second.
  </Box>
</ColorBox>

[mono]protodata audit[/mono] looks for the source of every other typed number. [mono]\[nofact][/mono] tells it that one has none, like the
[nofact]42[/nofact] steps from here to the galley.

## Dressing up the words

Text can be [bold]bold[/bold], [italic]italic[/italic], [bolditalic]both at once[/bolditalic], [mono]evenly spaced[/mono],
[color=orange]any[/color] [color=#8ff3ff]colour[/color], [font size=9]modest[/font] or [head=3]loud[/head]. Some of it is above your clearance:
[scramble rate=85 length=9 chars="#%&?01"/].

Keys print as they are bound: [keybind="Use"/][bullet/][keybind="ActivateItemInWorld"/][bullet/][keybind="ExamineEntity"/]. Links go
[textlink="back to the start" link="Welcome"], or [cmdlink="run a command" command="help"/] when they are read in the game. So do buttons:

<CommandButton Text="guide-call-courier" Command="summon pip"/>

## Pictures and cards

<Box>
  <GuideEntityEmbed Entity="Tomato" Scale="1" Caption="Scale 1"/>
  <GuideEntityEmbed Entity="Tomato" Caption="Scale 2"/>
  <GuideEntityEmbed Entity="Tomato" Scale="3" Caption="Prizewinner"/>
</Box>

One line embeds an entity. Others embed [textlink="recipes" link="Galley"], [textlink="reagents" link="Chemistry"],
[textlink="technologies" link="Research"] or [textlink="laws" link="Drone"], one at a time or by the group:

<GuideLawsetEmbed Lawset="NightShift"/>
</Document>
