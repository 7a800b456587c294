<Document>
# Pip, the courier

<Box>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Arriving"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Busy" Rotation="90"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Sulking" Rotation="180"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Forgot something" Rotation="270"/>
</Box>

Pip flies at [protodata="CourierDrone.Courier.Speed"/] metres a second, and its round never varies: [protodata="CourierDrone.Courier.Stops:list"/].
Its bag holds [protodata="CourierDrone.Courier.Cargo:list"/] and any amount of gossip.

Keep it out of the galley: with its paper wings, Pip takes [fact="(damageModifierSet.Paper.Coefficients.Heat - 1) * 100"]20[/fact]% more heat damage.

## Its laws

Pip follows one set by day, and another when the crew are asleep.

<GuideLawsetListEmbed/>
</Document>
