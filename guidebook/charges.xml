<Document>
# Timed charges

<Box>
  <GuideEntityEmbed Entity="IceCharge"/>
  <GuideEntityEmbed Entity="MiningBomb"/>
</Box>

Read this page [italic]before[/italic] you press the button. Afterwards there may not be time.

## The ice charge

Its dial has [protodata="IceCharge.TimerTrigger.DelayOptionCount"/] settings, from [protodata="IceCharge.TimerTrigger.ShortestDelayOption"/] to
[protodata="IceCharge.TimerTrigger.LongestDelayOption"/] seconds. If you forget to turn it, you get just [protodata="IceCharge.TimerTrigger.FuseSeconds"/] seconds.
Anyone still holding it takes [protodata="IceCharge.Explosive.Damage:list"/].

## The mining bomb

It leaves the factory set to [protodata="MiningBomb.TimerTrigger.Delay:m\:ss"/], and refuses to go below
[protodata="MiningBomb.TimerTrigger.ShortestDelayOption"/] seconds. The blast reaches [protodata="MiningBomb.Explosive.Radius"/] metres and deals
[protodata="MiningBomb.Explosive.Damage:total"/] damage in all: [protodata="MiningBomb.Explosive.Damage:list"/].

<ColorBox Color="#4a2328">
  <Box Margin="4">
    [bold]Stand at least [protodata="MiningBomb.Explosive.SafeDistance"/] metres away.[/bold] Behind a colleague does not count.
  </Box>
</ColorBox>

## Where these numbers come from

The shortest delay and the safe distance are written down nowhere. They are worked out from the dial and the blast
radius, by the expressions in [mono]prototypes/components.yml[/mono]. Widen the blast in [mono]prototypes/charges.yml[/mono], and the
warning steps back with it.
</Document>
