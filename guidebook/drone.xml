<Document>
# Pip, the courier

<Box>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Arriving"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Busy" Rotation="90"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Sulking" Rotation="180"/>
  <GuideEntityEmbed Entity="CourierDrone" Caption="Forgot something" Rotation="270"/>
</Box>

Pip flies at [protodata="CourierDrone.Courier.Speed"/] metres a second, and its round never varies: [protodata="CourierDrone.Courier.Stops:list"/].
It can carry [protodata="CourierDrone.Courier.Cargo:list"/] and any amount of gossip.

## The laws that it follows today

<GuideLawsetEmbed Lawset="Courier"/>

## Every lawset in the cupboard

<GuideLawsetListEmbed/>
</Document>
