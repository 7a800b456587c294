<Document>
# Engineering

<Box>
  <GuideEntityEmbed Entity="Wrench"/>
  <GuideEntityEmbed Entity="Lantern"/>
  <GuideEntityEmbed Entity="LanternEmergency"/>
</Box>

Engineers have two jobs: keeping the lights on, and explaining why they went off.

## Reading the lights

A healthy lantern lights [protodata="Lantern.PointLight.Radius"/] metres of corridor. When the power fails, the emergency
lanterns take over and manage only [protodata="LanternEmergency.PointLight.Radius"/]. Walk slowly, find a wrench, and start one of the
[textlink="generators" link="Generators"].

Once you can see again, there are [textlink="asteroids to break" link="Charges"] and [textlink="things to invent" link="Research"].
</Document>
