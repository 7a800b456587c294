# What a game would say in C#: each component's members, their types and their defaults.
# Every member here can be quoted by a page, unless it says `tagged: false`.

- type: guidebookComponent
  id: FuelGenerator
  members:
    MinTargetPower:
      type: float
      default: 1000
    MaxTargetPower:
      type: float
      default: 30000
    FuelCapacity:
      type: int
      default: 30
    BrickTime:
      type: TimeSpan
      key: burnsOneBrickIn
      default: 2m
    Efficiency:
      type: float
      default: 0.6
    MaxKilowatts:
      type: float
      derived: MaxTargetPower / 1000
    RunTime:
      type: TimeSpan
      derived: TimeSpan.FromSeconds(BrickTime.TotalSeconds * FuelCapacity)
    LanternsLit:
      type: int
      derived: (int) (MaxTargetPower / 40)

- type: guidebookComponent
  id: TimerTrigger
  members:
    Delay:
      type: TimeSpan
      key: delaySeconds
      default: 5s
    DelayOptions:
      type: List<TimeSpan>
      tagged: false
    FuseSeconds:
      type: double
      derived: Delay.TotalSeconds
    ShortestDelayOption:
      type: float?
      derived: (float?) DelayOptions?.Min().TotalSeconds
    LongestDelayOption:
      type: float?
      derived: (float?) DelayOptions?.Max().TotalSeconds
    DelayOptionCount:
      type: int
      derived: DelayOptions?.Count ?? 0

- type: guidebookComponent
  id: Explosive
  members:
    Radius:
      type: float
      default: 2
    Damage:
      type: DamageSpecifier
    SafeDistance:
      type: int
      derived: (int) MathF.Ceiling(Radius * 1.5f)

- type: guidebookComponent
  id: Courier
  members:
    Speed:
      type: float
      default: 2.5
    Stops:
      type: List<string>
    Cargo:
      type: Dictionary<string, int>
