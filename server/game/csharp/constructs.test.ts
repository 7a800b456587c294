import { describe, expect, test } from 'vitest';
import { probeClass, probeGame, probePath, probeText } from '../../../test/support/csharp-game.ts';

const shared = (code: string) => ({ 'Content.Shared/Other.cs': `namespace Content.Shared;\n${code}` });

describe('expressions', () => {
  test.each([
    ['float arithmetic stays float', 'float', '273.15f - 10', '263.15'],
    ['a float widens with its error', 'double', '0.1f', '0.10000000149011612'],
    ['integer division', 'float', '7 / 2', '3'],
    ['a cast before division', 'float', '(float) 7 / 2', '3.5'],
    ['a narrowing cast', 'int', '(byte) (Count * 100) + (int) -2.9', '42'],
    ['the type of both branches of ?:', 'double', '(Count > 0 ? 1 : 2.5) / 2', '0.5'],
    ['?: promoted as a whole', 'double', '3000000000 * (Count > 0 ? 2 : 1)', '6000000000'],
    ['??', 'float', '(Missing ?? 5f) / 2', '2.5'],
    ['??=', 'int', '(Missing ??= 4) + Missing.Value', '8'],
    ['?. inside a sum', 'int?', '1 + Name?.Length * 2', '9'],
    ['?. on null', 'int?', 'NoName?.Trim().Length', 'NULL'],
    [
      'a switch expression',
      'string',
      'Count switch { < 0 => "a", 1 or 2 => "b", > 2 and < 9 when Name != null => "c", _ => "d" }',
      'c',
    ],
    ['a name in parentheses before a sign or index', 'int', '(Count) - 1 + (Sizes)[1]', '4'],
    ['a generic call after a cast', 'float', '(float) Enumerable.ToList<int>(Sizes).Count / 2', '1.5'],
    ['interpolation', 'string', '$"{Name,6}: {Count / 8f:P1} {{x}}" + $""', '  lamp: 37.5% {x}'],
    ['Math', 'double', 'Math.Round(2.5) + Math.Pow(10, Count) + Math.Clamp(Count, 5, 9)', '1007'],
    ['MathF', 'float', 'MathF.Round(MathF.Sqrt(2), 3)', '1.414'],
    ['LINQ', 'double', 'Sizes.Where(s => s > 1).Select(s => s * 1.5f).OrderBy(s => -s).Take(2).Average()', '4.5'],
    ['Exp, to the last digit', 'double', 'Math.Exp(7 * 0.037)', '1.2956338048280485'],
    ['Log, to the last digit', 'double', 'Math.Log(0.37)', '-0.9942522733438669'],
    ['a power that is exact', 'double', 'Math.Pow(16, 0.25) + Math.Log(1) + Math.Log2(8)', '5'],
    ['Sin and Cos', 'string', '$"{Math.Sin(Math.PI)} {Math.Cos(Math.PI)}"', '1.2246467991473532E-16 -1'],
    [
      'a large double as a decimal',
      'decimal',
      '(decimal) (double) 79228162514264337593543950m',
      '79228162514264400000000000',
    ],
    ['a name in parentheses before &&', 'bool', '1 < (Count) && Name != null', 'True'],
    ['a tuple name that is inferred and taken', 'int', '(Count, Count: 5).Count', '5'],
    ["the engine's constants", 'int', 'MapGridHelpers.CollisionGroup + DrawDepth.Default', '-2147483648'],
    ['TimeSpan', 'TimeSpan', 'TimeSpan.FromMinutes(1.5) * Count + TimeSpan.FromSeconds(1)', '00:04:31'],
    ['decimal keeps its scale', 'decimal', '1.50m * Count', '4.50'],
    ['long', 'long', 'long.MaxValue - Count', '9223372036854775804'],
    ['Vector2', 'Vector2', 'new Vector2(1, 2) * 1.5f', '<1.5, 3>'],
    ['Angle', 'Angle', 'Angle.FromDegrees(180)', '3.141592653589793 rad'],
    ['Color', 'Color', 'Color.FromHex("#f00").WithAlpha(0.5f)', '{(R, G, B, A) = (1, 0, 0, 0.5)}'],
    ['a null id', 'EntProtoId?', 'NoName', 'NULL'],
  ])('%s', async (_, type, expression, expected) => {
    const members = `public int Count = 3; public int? Missing; public string? Name = "lamp", NoName; public int[] Sizes = { 1, 2, 4 };
      public ${type} Result => ${expression};`;
    expect(probeText(await probeGame(members), 'Result')).toBe(expected);
  });

  test("interpolated strings use the game's culture", async () => {
    const manager = `public sealed class ContentLocalizationManager {
      private const string Main = "ru-RU";
      public void Initialize() { var spare = new CultureInfo("uk-UA"); _loc.LoadCulture(new CultureInfo(Main)); _loc.LoadCulture(spare); _loc.SetFallbackCulture(spare); }
    }`;
    const game = await probeGame('public string Text => $"{1.5f} " + 2.5;', '', shared(manager));
    expect(game.cultures).toMatchObject({ locale: 'ru-RU', fallbackLocale: 'uk-UA' });
    expect(probeText(game, 'Text')).toBe('1,5 2,5');
  });
});

describe('classes', () => {
  test('constants and static fields in other files, through usings and aliases', async () => {
    const game = await probeGame('', '', {
      [probePath]: `using Content.Heat; using static Content.Heat.Limits; using Cold = Content.Frost.Limits;
        ${probeClass('public float Sum = Limits.Top + Bottom + Cold.Top + Content.Frost.Limits.Inner.Step;')}`,
      'Content.Shared/Heat.cs':
        'namespace Content.Heat { static class Limits { public const float Top = 100, Bottom = Top / 10; } }',
      'Content.Shared/Frost.cs':
        'namespace Content.Frost; static class Limits { public const int Top = 1; public class Inner { public static readonly float Step = Top / 2f; } }',
    });
    expect(probeText(game, 'Sum')).toBe('111.5');
  });

  test('static initializers run in the order written', async () => {
    const game = await probeGame(
      'static readonly int Early = Late + 1; static readonly int Late = 5; public int Result => Late * 10 + Early;',
    );
    expect(probeText(game, 'Result')).toBe('51');
  });

  test('partial classes, generic base classes and virtual members', async () => {
    const game = await probeGame('', 'level: 7', {
      [probePath]: probeClass('protected override int Factor => base.Factor + Bonus;', 'Holder<int>'),
      ...shared(`public sealed partial class ProbeComponent { const int Bonus = 2; public int Half => Level / 2; }
        public abstract partial class Holder<T> : Component {
          [DataField, GuidebookData] public T Level { get; set; }
          protected virtual int Factor => 1;
          [GuidebookData] public int Scaled => Factor * 10;
        }`),
    });
    expect(game.dictionary.data().Thing?.Probe).toEqual({
      Level: { type: 'int', value: 7 },
      Scaled: { type: 'int', value: 30 },
    });
    expect(probeText(game, 'Half')).toBe('3');
  });

  test.each([
    [
      'an override of a virtual member that hides another',
      '((A) new C()).V + new C().V',
      'class A { public virtual int V => 1; } class B : A { public new virtual int V => 20; } class C : B { public override int V => 300; }',
      '301',
    ],
    [
      'a member that hides the implementation of an interface',
      '((IHas) new B()).V',
      'interface IHas { int V { get; } } class A : IHas { public int V => 4; } class B : A { public new int V => 5; }',
      '4',
    ],
    [
      'an override with only a getter',
      'new B { V = 5 }.V',
      'class A { public virtual int V { get; set; } = 1; } class B : A { public override int V => base.V * 2; }',
      '10',
    ],
    [
      "a record's inherited parameter",
      'new B(1, 2)',
      'record A(int X); record B(int X, int Y) : A(X * 2);',
      'B { X = 2, Y = 2 }',
    ],
    [
      'a partial property',
      'new A().V',
      'partial class A { public partial int V { get; } } partial class A { public partial int V => 6; }',
      '6',
    ],
    [
      'a method that only a debug build calls',
      'new A().V',
      'class A { public int V = 1; public A() { Cheat(V++); } [Conditional("DEBUG")] void Cheat(int by) { V = 99; } }',
      '1',
    ],
    [
      'a readonly struct',
      'new A().V',
      'struct S { public int N; public void Add() => N++; } class A { readonly S s; public int V { get { s.Add(); return s.N; } } }',
      '0',
    ],
    [
      'named arguments',
      'new A().V',
      'class A { int n; int Join(int tens, int ones) => tens * 10 + ones; public int V => Join(ones: ++n, tens: ++n); }',
      '21',
    ],
  ])('%s', async (_, expression, types, expected) => {
    expect(probeText(await probeGame(`public string Result => $"{${expression}}";`, '', shared(types)), 'Result')).toBe(
      expected,
    );
  });

  test('constructors run before YAML is applied', async () => {
    const members = `[DataField] public int Size = 2; public int Area; public Tank Tank = new(5);
      public ProbeComponent() : this(3) { Area += 1; }
      ProbeComponent(int factor) { Area = Size * factor; }
      public float Capacity => Tank.Capacity;`;
    const game = await probeGame(
      members,
      'size: 10',
      shared('public class Tank(float litres) { public float Capacity { get; } = litres * 2; }'),
    );
    expect(['Size', 'Area', 'Capacity'].map((name) => probeText(game, name))).toEqual(['10', '7', '10']);
  });

  test('object and collection initialisers', async () => {
    const members = `public Tank Tank = new() { Litres = 4, Marks = { 2, 3 } };
      public Dictionary<string, Tank> Spares = new() { { "a", new Tank { Litres = 1 } } }, More = new() { ["b"] = new() };
      public List<int> Extra = [5, ..new[] { 6 }];
      public float Total => Tank.Litres + Tank.Marks.Sum() + Spares["a"].Litres + More["b"].Litres + Extra.Sum();`;
    const game = await probeGame(
      members,
      '',
      shared('public class Tank { public float Litres = 100; public List<int> Marks = new() { 1 }; }'),
    );
    expect(probeText(game, 'Total')).toBe('122');
  });

  test('getters, setters and methods with statements', async () => {
    const members = `private float _rate = 1;
      [DataField] public float Rate { get { return _rate; } set { if (value > 10) { _rate = 10; return; } _rate = value; } }
      [DataField] public int Floor { get; set => field = Math.Max(value, 3); }
      public float Steps { get { var total = 0f; for (var i = 1; i <= Floor; i++) total += Scale(i); return total; } }
      private float Scale(int step, float by = 0.5f) { switch (step) { case 1: return 0; default: return step * by * Rate; } }`;
    const game = await probeGame(members, 'rate: 50\nfloor: 1', {
      'RobustToolbox/MSBuild/Robust.Engine.Version.props': '<Version>289.0.0</Version>',
    });
    expect(['Rate', 'Floor', 'Steps'].map((name) => probeText(game, name))).toEqual(['10', '3', '25']);
  });

  test('a deserialization hook that can be followed is run', async () => {
    const members =
      '[DataField] public int Low, High; void ISerializationHooks.AfterDeserialization() { if (High < Low) High = Low; }';
    const game = await probeGame('', 'low: 4', { [probePath]: probeClass(members, 'Component, ISerializationHooks') });
    expect(probeText(game, 'High')).toBe('4');
  });

  test('#if follows a release build', async () => {
    const members = `#region A
#if DEBUG
      public int Mode = 1;
#elif !TOOLS && (RELEASE || DEBUG)
      public int Mode = 2;
#else
      not even C#
#endif
      public string Text = @"
#if".Trim();
      public int Forked =
#if FORK_ONLY
        1;
#else
        2;
#endif
#endregion`;
    const game = await probeGame(members);
    expect(['Mode', 'Text'].map((name) => probeText(game, name))).toEqual(['2', '#if']);
    expect(probeText(game, 'Forked')).toContain('build symbol FORK_ONLY');
    expect(game.loadDiagnostics()).toEqual([]);
  });
});

describe('look-ups of other prototypes', () => {
  const files = {
    ...shared(`[Prototype] public sealed partial class FuelPrototype : IPrototype {
      [IdDataField] public string ID { get; private set; } = default!;
      [DataField] public float Energy = 5; [DataField] public float Density = 2; [DataField] public LocId Name; }`),
    'Resources/Prototypes/fuel.yml': `- { type: fuel, id: Base, abstract: true, energy: 40 }
- { type: fuel, id: Coal, parent: Base, name: fuel-coal }
- { type: entity, id: Spare, components: [{ type: Probe, fuel: Gone }] }`,
    'Resources/Locale/en-US/fuel.ftl': 'fuel-coal = black coal\n',
  };
  const members = `[DataField] public ProtoId<FuelPrototype> Fuel = "Coal"; public EntProtoId Other = "Spare";
    static IPrototypeManager Prototypes => IoCManager.Resolve<IPrototypeManager>();
    public float Energy { get { var fuel = IoCManager.Resolve<IPrototypeManager>().Index(Fuel); return fuel.Energy * fuel.Density; } }
    public string Label => Prototypes.TryIndex<FuelPrototype>(Fuel.Id, out var fuel) ? $"{fuel.ID}: {Loc.GetString(fuel.Name)}" : "none";
    public string OtherFuel => Prototypes.Index(Other).TryGetComponent<ProbeComponent>(out var probe, IoCManager.Resolve<IComponentFactory>()) ? probe.Fuel : "";
    public string ByName => ((ProbeComponent) Prototypes.Index<EntityPrototype>("Spare").Components["Probe"].Component).Fuel;`;

  test('all of a kind, unless their order matters', async () => {
    const all = `static IEnumerable<FuelPrototype> All { get { IPrototypeManager? manager = null; IoCManager.Resolve(ref manager); return manager.EnumeratePrototypes<FuelPrototype>(); } }
      public float Best => All.Max(fuel => fuel.Energy); public float First => All.First().Energy;`;
    const game = await probeGame(all, '', { ...files, 'Resources/Prototypes/peat.yml': '- { type: fuel, id: Peat }' });
    expect(probeText(game, 'Best')).toBe('40');
    expect(probeText(game, 'First')).toContain('the order of EnumeratePrototypes');
  });

  test('with inheritance, defaults, messages and components', async () => {
    const game = await probeGame(members, '', files);
    expect(['Energy', 'Label', 'OtherFuel', 'ByName'].map((name) => probeText(game, name))).toEqual([
      '80',
      'Coal: black coal',
      'Gone',
      'Gone',
    ]);
    expect(probeText(game, 'Label', 'Spare')).toBe('none');
    expect(probeText(game, 'Energy', 'Spare')).toContain('there is no FuelPrototype with the id Gone');
  });
});
