/** Small projects with one of each thing that an expression can name. */
import type { Files } from './temp-project.ts';

const code = `namespace Content.Shared;
public static class Physics {
  public const float Base = 100f;
  public const float Pressure = Base * 3;
  public static readonly TimeSpan Shift = TimeSpan.FromMinutes(90);
  public static readonly List<int> Levels = [1, 2, 3];
  public static int Grow() { var all = Levels; all.Add(4); return all.Count; }
  public static class Limits { private const int Most = 7; }
}
public sealed partial class Settings : CVars {
  public static readonly CVarDef<float> DockTime = CVarDef.Create("shuttle.dock_time", 180f, CVar.SERVERONLY | CVar.ARCHIVE);
}
public sealed class ShiftSystem : EntitySystem {
  public TimeSpan Countdown { get; set; } = TimeSpan.FromMinutes(10);
  private int _round = 1;
  private void Next() { _round++; }
  private int Stars(Health state) => state == Health.Dead ? 0 : 5;
}
public enum Health { Alive, Hurt, Dead }
public abstract partial class Effect { [DataField] public float Chance = 1; }
public sealed partial class Heal : Effect { [DataField] private float _amount = 2; [DataField] public float Amount; }
public sealed partial class Stun : Effect { [DataField] public int Amount = 4; [DataField] public TimeSpan? Time; }
[Prototype] public sealed partial class PotionPrototype : IPrototype {
  [IdDataField] public string ID { get; private set; }
  [DataField] public string Name = "";
  [DataField] public List<Effect> Effects = new();
  [DataField] public float Price = Physics.Pressure;
  public string LocalizedName => Loc.GetString(Name);
}
[RegisterComponent] public sealed partial class BodyComponent : Component {
  [DataField("limits")] public SortedDictionary<FixedPoint2, Health> Thresholds = new();
  [DataField] public DamageSpecifier Bite = new();
  [DataField] public ProtoId<PotionPrototype>? Blood;
  [DataField] public HashSet<string> Organs = new();
  [DataField, GuidebookData] public int Speed = 3;
  public int Luck => IoCManager.Resolve<IRobustRandom>().Next();
}
`;

const mobs = `- type: entity
  id: BaseMob
  abstract: true
  components:
  - type: Body
    limits:
      0: Alive
      100: Hurt
      200.5: Dead
- type: entity
  id: Rat
  name: rat
  parent: BaseMob
  components:
  - type: Sprite
    scale: 1, 1
  - type: Body
    blood: Tonic
    organs: [heart, lungs]
    bite:
      types:
        Blunt: 1.5
        Heat: 2
- type: entity
  id: Mk1.5
  parent: BaseMob
  components:
  - type: Body
    speed: 8
`;

const potions = `- type: potion
  id: Tonic
  name: potion-tonic
  effects:
  - !type:Heal
    amount: 0.5
  - !type:Stun
    chance: 0.25
- type: potion
  id: Water
  name: potion-water
  price: 1
`;

export const workshopGame: Files = {
  'Content.Shared/Workshop.cs': code,
  'Resources/Prototypes/mobs.yml': mobs,
  'Resources/Prototypes/potions.yml': potions,
  'Resources/Locale/en-US/potions.ftl': 'potion-tonic = tonic\npotion-water = water\n',
  'Resources/Locale/ru-RU/potions.ftl': 'potion-tonic = тоник\npotion-water = вода\nent-Rat = крыса\n',
};

export const plainWorkshop: Files = {
  'prototypes/all.yml': `- type: entity
  id: Lamp
  components:
  - type: Light
    radius: !guidebook 7.5
    modes: {dim: 1, bright: 2.5, label: night}
    stages: {10: Low, 20: High}
  - type: Item
- type: armor
  id: Base
  abstract: true
  weight: 3
- type: armor
  id: Vest
  parent: Base
  coefficients:
    Heat: 0.5
    Cold: 1
  layers:
  - thickness: 2
  - thickness: 0.5
- type: odd-kind
  id: it's
  size: 1
`,
};
