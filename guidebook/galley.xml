<Document>
# The galley

Put the ingredients in the microwave, set the time, and guard the door. To see what you can make with what you have, type
it in the filter box.

## Soup of the day

It is the same soup every day.

<GuideMicrowaveEmbed Recipe="RecipeSoup"/>

## From the oven, which is also the microwave

<GuideMicrowaveGroupEmbed Group="Baking"/>
</Document>
