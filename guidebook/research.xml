<Document>
# Research

The laboratory earns points by staring at things, and spends them here.

## Home comforts

<GuideTechDisciplineEmbed Discipline="Comfort"/>

## The chief engineer's request

<GuideTechnologyEmbed Technology="PersuasiveGeology"/>
</Document>
