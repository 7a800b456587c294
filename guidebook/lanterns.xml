<Document>
# Lanterns

Nobody typed this table. A template asks for everything that gives light, and writes a row for each.

<Table Columns="3">
  <ColorBox Color="#32323f"><Box>[bold]Light[/bold]</Box></ColorBox>
  <ColorBox Color="#32323f"><Box>[bold]Reaches[/bold]</Box></ColorBox>
  <ColorBox Color="#32323f"><Box>[bold]Flame[/bold]</Box></ColorBox>
  <Box><GuideEntityEmbed Entity="Lantern"/></Box>
  <Box>7.5 m</Box>
  <Box>Steady</Box>
  <Box><GuideEntityEmbed Entity="LanternEmergency"/></Box>
  <Box>3.25 m</Box>
  <Box>Flickers</Box>
</Table>

## Add a row

- Open [mono]prototypes/lanterns.yml[/mono], copy the emergency lantern under a new id, and save.
- The problems panel and [mono]protodata check[/mono] now say that this page is out of date.
- Run [mono]protodata check --fix[/mono], and your lantern has its row.
</Document>
