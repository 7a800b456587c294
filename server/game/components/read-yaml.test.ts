import { describe, expect, test } from 'vitest';
import {
  probeClass,
  probeGame,
  probePath,
  probeText,
  readProbe,
  thing,
  thingsPath,
} from '../../../test/support/csharp-game.ts';

const types = {
  'Content.Shared/Types.cs': `namespace Content.Shared;
    public enum Mode { Off, Slow = 5, Fast }
    [Flags, FlagsFor(typeof(SideTag))] public enum Sides { None = 0, Top = 1, Left = 2 }
    public sealed class SideTag {}
    [DataDefinition] public sealed partial class Tank { [DataField("size")] public float Litres = 10; [DataField, AlwaysPushInheritance] public List<int> Marks = new(); }
    [ImplicitDataDefinitionForInheritors] public abstract partial class Effect { public abstract int Power { get; } }
    public sealed partial class Burn : Effect { [DataField] public int Heat = 1; public override int Power => Heat * 2; }
    [DataRecord] public partial record Span(int From, int To = 9);
    [Prototype("kit")] public sealed partial class ToolKitPrototype : IPrototype {
      [IdDataField] public string ID { get; } = default!;
      [DataField, AlwaysPushInheritance] public List<string> Tools = new();
      [DataField, NeverPushInheritance] public int Price = 3;
    }`,
};

const readAs = async (type: string, yaml: string) =>
  probeGame(`[DataField, GuidebookData] public ${type} Field;`, `field: ${yaml}`, types);

describe('YAML is read as the member’s type', () => {
  test.each([
    ['float', '377.59', '377.59'],
    ['float', '1e3', '1000'],
    ['float', '1.00000005960464477539062500001', '1.0000001'],
    ['int', '"+007"', '7'],
    ['ulong', '18446744073709551615', '18446744073709551615'],
    ['decimal', '1.50', '1.50'],
    ['bool', 'TRUE', 'True'],
    ['char', 'x', 'x'],
    ['string', '"null"', 'null'],
    ['string?', 'Null', 'NULL'],
    ['int?', '', 'NULL'],
    ['TimeSpan', '1.5', '00:00:01.5000000'],
    ['TimeSpan', '1.5M', '00:01:30'],
    ['Mode', 'fast', 'Fast'],
    ['Mode', '5', 'Slow'],
    ['Sides', '[Top, Left]', 'Top, Left'],
    ['Enum', 'enum.Mode.Slow', 'Slow'],
    ['Vector2', '0.5, 2', '<0.5, 2>'],
    ['Vector2i', '3x4', '(3, 4)'],
    ['Angle', '90', '1.5707963267948966 rad'],
    ['Angle', '2rad', '2 rad'],
    ['Color', 'Red', '{(R, G, B, A) = (1, 0, 0, 1)}'],
    ['FixedPoint2', '0.29', '0.29'],
    ['ProtoId<ToolKitPrototype>', '007', '007'],
    ['List<int>', '[1, 2]', 'System.Collections.Generic.List`1[System.Int32]'],
    ['string[]', 'one', 'System.String[]'],
    ['Tank', '{ size: 2 }', 'Content.Shared.Tank'],
    ['Span', '{ from: 2 }', 'Span { From = 2, To = 9 }'],
    ['(string, int)', '{ a: 1 }', '(a, 1)'],
  ])('%s from %s', async (type, yaml, expected) => {
    const game = await readAs(type, yaml);
    expect(probeText(game, 'Field')).toBe(expected);
    expect(game.loadDiagnostics()).toEqual([]);
  });

  test.each([
    ['int', '2.5', 'value-wrong-type'],
    ['byte', '256', 'value-wrong-type'],
    ['float', '5f', 'value-wrong-type'],
    ['float', '[1]', 'value-wrong-type'],
    ['float', 'null', 'value-wrong-type'],
    ['bool', 'yes', 'value-wrong-type'],
    ['TimeSpan', '"1:30"', 'value-wrong-type'],
    ['Mode', 'Fats', 'value-wrong-type'],
    ['List<int>', '[1, x]', 'value-wrong-type'],
    ['FixedPoint2', 'lots', 'value-wrong-type'],
    ['float', '1,5', 'value-decimal-comma'],
    ['double', '0,25', 'value-decimal-comma'],
    ['TimeSpan', '1,5s', 'value-decimal-comma'],
    ['FixedPoint2', '2,5', 'value-decimal-comma'],
  ])('%s refuses %s', async (type, yaml, code) => {
    const game = await readAs(type, yaml);
    expect(readProbe(game, 'Field').value.type).toBe('unknown');
    expect(game.loadDiagnostics()).toMatchObject([{ code, severity: 'error', file: thingsPath, line: 5 }]);
  });

  test('a thousands separator in a float is read as the game does, with a warning', async () => {
    const game = await readAs('float', '1,500');
    expect(probeText(game, 'Field')).toBe('1500');
    expect(game.loadDiagnostics()).toMatchObject([{ code: 'value-comma', severity: 'warning' }]);
  });
});

describe('data fields', () => {
  test('keys, forwarding, includes and the known serializers', async () => {
    const members = `const string Key = "named"; [DataField(Key)] public int Renamed; public int NotData = 1; [DataField] public string Type = "own";
      [IncludeDataField] public Tank Tank = new(); public float Litres => Tank.Litres;
      Tank inner = new(); [DataField] public float Forwarded { get => inner.Litres; set => inner.Litres = value; }
      [DataField(customTypeSerializer: typeof(TimeOffsetSerializer))] public TimeSpan Next;
      [DataField(customTypeSerializer: typeof(FlagSerializer<SideTag>))] public int Mask;`;
    const game = await probeGame(
      members,
      'named: 2\nrenamed: 9\nnotData: 9\nsize: 3\nforwarded: 4\nnext: 9\nmask: [Top, Left]',
      types,
    );
    const names = ['Renamed', 'NotData', 'Type', 'Litres', 'Forwarded', 'Next', 'Mask'];
    expect(names.map((name) => probeText(game, name))).toEqual(['2', '1', 'own', '3', '4', '00:00:00', '3']);
  });

  test.each([
    [
      '[DataDefinition] partial struct Band { [DataField] public int Top = 8; public Band(int top) { Top = top; } }',
      '8',
    ],
    ['[DataDefinition] partial record struct Band([property: DataField] int Top = 8);', '8'],
    ['[DataRecord] partial record struct Band(EngineThing Other, int Top = 8);', '8'],
    ['[DataRecord] partial record Band(string Top = "high");', expect.stringContaining('versions of the engine')],
  ])('the engine constructs %s', async (band, expected) => {
    const members = '[DataField] public Band Band; public string Top => $"{Band.Top}";';
    expect(probeText(await probeGame(members, 'band: {}', { 'Content.Shared/Band.cs': band }), 'Top')).toEqual(
      expected,
    );
  });

  test('the key of a member named ID is id', async () => {
    expect(probeText(await probeGame('[DataField] public int ID;', 'id: 4'), 'ID')).toBe('4');
  });

  test('setters run by priority', async () => {
    const members = `public string Log = "";
      [DataField] public int A { get => 0; set => Log += $"a{Plain}"; }
      [DataField(priority: 2)] public int B { get => 0; set => Log += $"b{Plain}"; }
      [DataField] public int Plain;`;
    expect(probeText(await probeGame(members, 'a: 1\nb: 1\nplain: 7'), 'Log')).toBe('b0a7');
  });

  test('a value on which versions of the engine disagree is unknown', async () => {
    const members = `int charge; public bool WasSet; [DataField] public int Cap = 10;
      [DataField] public int Charge { get => charge; set { charge = Math.Min(value, Cap); WasSet = true; } }`;
    const disagreed = expect.stringContaining('versions of the engine');
    const textsFor = async (fields: string) => {
      const game = await probeGame(members, fields);
      return ['Charge', 'WasSet', 'Cap'].map((name) => probeText(game, name));
    };
    expect(await textsFor('charge: 5\ncap: 20')).toEqual(['5', 'True', '20']);
    expect(await textsFor('charge: 15\ncap: 20')).toEqual([disagreed, 'True', '20']);
    expect(await textsFor('charge: 0')).toEqual(['0', disagreed, '10']);
  });

  test('YAML reaches the setter that an override inherits', async () => {
    const game = await probeGame('', 'power: 4', {
      [probePath]: `${probeClass('public override int Power => base.Power * 2;', 'Powered')}
        public abstract partial class Powered : Component { [DataField] public virtual int Power { get; set; } = 1; }`,
    });
    expect(probeText(game, 'Power')).toBe('8');
  });

  test('a wrong or missing value spoils only its own member', async () => {
    const members = `Tank inner = new(); [DataField(required: true)] public int Needed;
      [DataField] public float A { get => inner.Litres; set => inner.Litres = value; } public int Marks => inner.Marks.Count;`;
    const game = await probeGame(members, 'a: oops', types);
    expect(readProbe(game, 'A').diagnostics).toMatchObject([{ code: 'value-wrong-type', line: 5 }]);
    expect(readProbe(game, 'Needed').diagnostics).toMatchObject([{ code: 'value-required', line: 4 }]);
    expect(probeText(game, 'Marks')).toBe('0');
  });

  test('!type: picks a subclass, and one that is not at hand keeps its place', async () => {
    const members =
      '[DataField] public List<Effect> Effects = new(); public int First => Effects[0].Power; public int Burns => Effects.Count(e => e is Burn);';
    const game = await probeGame(
      members,
      'effects:\n- !type:Burn\n  heat: 4\n- !type:Burn\n- !type:Elsewhere {}',
      types,
    );
    expect(probeText(game, 'First')).toBe('8');
    expect(probeText(game, 'Burns')).toContain('!type:Elsewhere');
    expect(readProbe(game, 'Effects').value).toMatchObject({
      kind: 'list',
      value: [
        { type: 'Burn', value: { Heat: { value: 4 } } },
        { type: 'Burn', value: { Heat: { value: 1 } } },
        { type: 'unknown' },
      ],
    });
  });

  test("a type with the checkout's own serializer is unknown", async () => {
    const serializer = '[TypeSerializer] class TankSerializer : ITypeReader<Content.Shared.Tank, MappingDataNode> {}';
    const game = await probeGame('[DataField] public Tank Tank;', 'tank: { size: 1 }', {
      ...types,
      'Content.Shared/S.cs': serializer,
    });
    expect(probeText(game, 'Tank')).toContain('custom serializer TankSerializer');
  });
});

describe('inheritance', () => {
  test('always- and never-pushed fields, at any depth', async () => {
    const members = `[DataField] public List<string> Replaced = new(); [DataField, AlwaysPushInheritance] public List<string> Joined = new();
      [DataField, NeverPushInheritance] public int Own = 1; [DataField, AlwaysPushInheritance] public Tank Tank = new();
      public string Inner => $"{Tank.Litres} {string.Join("+", Tank.Marks)}";`;
    const parent = thing('replaced: [A]\njoined: [A]\nown: 5\ntank: { size: 2, marks: [1] }', 'Base');
    const child = thing('replaced: [B]\njoined: [B]\ntank: { marks: [2] }', 'Thing', 'Base');
    const game = await probeGame(members, '', { ...types, [thingsPath]: parent + child });
    expect(['Replaced:list', 'Joined:list', 'Own', 'Inner'].map((tag) => probeText(game, tag))).toEqual([
      'B',
      'B, A',
      '1',
      '2 2+1',
    ]);
  });

  test('other kinds follow their class, and are read with their defaults', async () => {
    const kits =
      '- { type: kit, id: Base, tools: [saw], price: 9 }\n- { type: kit, id: Big, parent: Base, tools: [axe] }';
    const game = await probeGame('', '', { ...types, 'Resources/Prototypes/kits.yml': kits });
    expect(game.components.readPrototype(game.prototypes.get('kit', 'Big')!, game.readContext)).toMatchObject({
      type: 'ToolKitPrototype',
      value: { ID: { value: 'Big' }, Tools: { value: [{ value: 'axe' }, { value: 'saw' }] }, Price: { value: 3 } },
    });
    expect(game.components.readAs('Tank', undefined, game.readContext)).toMatchObject({
      value: { Litres: { value: 10 } },
    });
  });
});

test("damage groups are spread by the checkout's own DamageSpecifier", async () => {
  const game = await probeGame(
    '[DataField, GuidebookData] public DamageSpecifier Damage = new();',
    'damage: { types: { Cut: 1 }, groups: { Harm: 10 } }',
    {
      'Content.Shared/Damage.cs': `namespace Content.Shared; [DataDefinition] public sealed partial class DamageSpecifier {
      [IncludeDataField(customTypeSerializer: typeof(DamageSpecifierDictionarySerializer))] public Dictionary<string, FixedPoint2> DamageDict = new();
      public override string ToString() => string.Join("/", DamageDict.Values); }`,
      'Resources/Prototypes/damage.yml':
        '- { type: damageGroup, id: Harm, damageTypes: [Bump, Cut, Jab] }\n- { type: damageType, id: Cut, name: cut-name }',
      'Resources/Locale/en-US/damage.ftl': 'cut-name = Slice\n',
    },
  );
  expect(['Damage', 'Damage:list', 'Damage:total'].map((tag) => probeText(game, tag))).toEqual([
    '4.33/3.33/3.34',
    '4.33 Slice, 3.33 Bump, 3.34 Jab',
    '11',
  ]);
});

test('an origin names the line, the parent it came through, and what an expression read', async () => {
  const members = `[DataField] public float Size; public float Rate = Limits.Top;\npublic float Flow => Size * Rate;
    public int Made = 1; public ProbeComponent() { Made = 2; }`;
  const game = await probeGame(members, '', {
    [thingsPath]: thing('size: 4', 'Base') + thing('', 'Thing', 'Base'),
    'Content.Shared/Limits.cs': 'static class Limits { public const int Top = 5; }',
  });
  const size = { kind: 'yaml', at: { file: thingsPath, line: 5 }, source: 'size: 4', through: ['Thing', 'Base'] };
  expect(readProbe(game, 'Size').origin()).toMatchObject(size);
  expect(readProbe(game, 'Flow').origin()).toMatchObject({
    kind: 'expression',
    at: { line: 3 },
    source: 'float Flow => Size * Rate;',
    inputs: [
      { name: 'Size', ...size },
      { name: 'Rate', kind: 'default' },
      { name: 'Limits.Top', source: 'int Top = 5;' },
    ],
  });
  expect(readProbe(game, 'Made').origin()).toMatchObject({
    kind: 'expression',
    source: 'ProbeComponent() { Made = 2; }',
  });
});
