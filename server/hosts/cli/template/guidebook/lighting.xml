<Document>
# Lighting

A desk lamp lights [protodata="DeskLamp.PointLight.Radius"/] tiles around it, on [protodata="DeskLamp.PowerConsumer.DrawRate"/] W.

A floodlight reaches [protodata="Floodlight.PointLight.Radius"/] tiles, and draws [protodata="Floodlight.PowerConsumer.DrawRate:N0"/] W.

Change a number in [bold]prototypes/lamps.yml[/bold] and save: this page follows.
</Document>
