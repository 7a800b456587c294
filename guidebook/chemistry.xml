<Document>
# The dispensary

<Box>
  <GuideEntityEmbed Entity="Mint"/>
  <GuideEntityEmbed Entity="FrostbalmFlask"/>
</Box>

We stock one medicine, and we are very good at it. Open a heading on a card for the recipe, the sources or the effects.

## For burns

<GuideReagentEmbed Reagent="Frostbalm"/>

## On the shelf

<GuideReagentGroupEmbed Group="Basics"/>
</Document>
