import { describe, expect, test } from 'vitest';
import { probeGame, probeText, readProbe, thing, thingsPath } from '../../../test/support/csharp-game.ts';
import { numbersIn } from '../../../test/support/numbers-in.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';
import { componentView, prototypeView } from './view.ts';

const engine = (version) => ({
  'RobustToolbox/MSBuild/Robust.Engine.Version.props': `<Project><Version>${version}.0.0</Version></Project>`,
});
const sdk = (major) => ({ 'global.json': `{ "sdk": { "version": "${major}.0.100" } }` });
const probeView = (game, id = 'Thing') => componentView(game, game.prototypes.get('entity', id), 'Probe');
const numbers = (view) => Object.fromEntries([...numbersIn(view)].map((each) => [each.path, each.number()]));
const readerParameters = (node, type) =>
  `ISerializationManager manager, ${node} node, IDependencyCollection services, SerializationHookContext hooks,
  ISerializationContext? context = null, ISerializationManager.InstantiationDelegate<${type}>? provider = null`;

describe('an inheritance handler', () => {
  const potions = (body) =>
    probeGame('', '', {
      'Content.Shared/Potion.cs': `namespace Content.Shared;
        [DataDefinition] public sealed partial class Dose { [DataField] public float Rate = 1; [DataField] public int Heals; }
        [DataDefinition] public sealed partial class Doses { [IncludeDataField] public Dictionary<string, Dose> ByOrgan = new(); }
        [Prototype] public sealed partial class PotionPrototype : IPrototype {
          [DataField, AlwaysPushInheritance] public Doses? Doses; [DataField] public int Price; }
        [TypeSerializer] public sealed class DosesHandler : ITypeInheritanceHandler<Doses, MappingDataNode> {
          public MappingDataNode PushInheritance(ISerializationManager manager, MappingDataNode child, MappingDataNode parent,
            IDependencyCollection services, ISerializationContext? context) { ${body} } }`,
      'Resources/Prototypes/potions.yml': `
- {type: potion, id: Base, price: 3, doses: {Gut: {heals: 5, rate: 2}, Skin: {heals: 1}}}
- {type: potion, id: Child, parent: Base, doses: {Gut: {rate: 4}}}
- {type: potion, id: Grandchild, parent: Child, doses: {}}`,
    });
  const potion = (game, id) => prototypeView(game, game.prototypes.get('potion', id));

  test('is run from its source, and what it copies keeps its origin', async () => {
    const game = await potions(`var joined = child.Copy();
      foreach (var (organ, dose) in parent)
        joined[organ] = joined.TryGet(organ, out MappingDataNode? own) ? manager.CombineMappings(own, (MappingDataNode) dose) : dose.Copy();
      return joined;`);
    expect(numbers(potion(game, 'Grandchild').get('doses'))).toEqual({
      '.Doses.ByOrgan.Gut.Rate': 4,
      '.Doses.ByOrgan.Gut.Heals': 5,
      '.Doses.ByOrgan.Skin.Rate': 1,
      '.Doses.ByOrgan.Skin.Heals': 1,
    });
    const origin = potion(game, 'Grandchild').get('doses').get('Gut').get('heals').origin();
    expect(origin).toMatchObject({ at: { line: 2 }, through: ['Grandchild', 'Child', 'Base'] });
    expect(potion(game, 'Base').get('doses').get('Gut').get('rate').number()).toBe(2);
  });

  test("that can't be followed makes its field unknown, in descendants too, and no other", async () => {
    const game = await potions('return Elsewhere.Join(child, parent);');
    for (const id of ['Child', 'Grandchild']) {
      expect(potion(game, id).get('doses').value().reason).toContain('the inheritance handler DosesHandler');
      expect(numbers(potion(game, id))).toEqual({ '.Price': 3 });
    }
    expect(potion(game, 'Child').get('doses').get('Gut').get('rate').number()).toBeUndefined();
    expect(potion(game, 'Base').get('doses').get('Gut').get('heals').number()).toBe(5);
  });
});

test("the checkout's serializers are run, for a type and for a field", async () => {
  const game = await probeGame(
    `[DataField] public List<Roll> Rolls = new();
    [DataField(customTypeSerializer: typeof(SlotsReader))] public float[] Slots;
    [DataField(customTypeSerializer: typeof(OnlyChecks))] public int Checked;
    [DataField(customTypeSerializer: typeof(Lost))] public int Other;`,
    'rolls: [3, {sides: 6}]\nslots: {Right: 2.5}\nchecked: 4\nother: 5',
    {
      'Content.Shared/Readers.cs': `namespace Content.Shared;
        public enum Side { Left, Right }
        [ImplicitDataDefinitionForInheritors] public abstract partial class Roll {}
        public sealed partial class Fixed(int amount) : Roll { [DataField] public int Amount = amount; }
        public sealed partial class Die : Roll { [DataField] public int Sides; }
        [TypeSerializer] public sealed class RollReader : BaseTypeSerializer, ITypeReader<Roll, ValueDataNode>, ITypeReader<Roll, MappingDataNode> {
          public Roll Read(${readerParameters('ValueDataNode', 'Roll')}) => new Fixed(int.Parse(node.Value));
          public Roll Read(${readerParameters('MappingDataNode', 'Roll')}) => (Roll) SerMan.Read(typeof(Die), node, hooks, context)!; }
        public sealed class SlotsReader : ITypeReader<float[], MappingDataNode> {
          public float[] Read(${readerParameters('MappingDataNode', 'float[]')}) {
            var slots = provider != null ? provider() : new float[2];
            foreach (var (name, amount) in node.Children) slots[(int) Enum.Parse<Side>(name)] = manager.Read<float>(amount, hooks, context);
            return slots; } }
        public sealed class OnlyChecks : ITypeValidator<int, ValueDataNode> {}
        public sealed class Lost : ITypeReader<int, ValueDataNode> { public int Read(${readerParameters('ValueDataNode', 'int')}) => Elsewhere.Read(node); }`,
    },
  );
  expect(numbers(probeView(game))).toEqual({
    '.Rolls[0].Amount': 3,
    '.Rolls[1].Sides': 6,
    '.Slots[0]': 0,
    '.Slots[1]': 2.5,
    '.Checked': 4,
  });
  expect(probeText(game, 'Other')).toMatch(/^\? .*Elsewhere/);
});

describe("the engine's types", () => {
  const members = `[DataField] public SoundSpecifier Hum = new SoundPathSpecifier("/hum.ogg", AudioParams.Default.WithVolume(-2));
    [DataField] public SoundSpecifier? Beep, Steps;
    [DataField] public SpriteSpecifier Icon, Flat;
    [DataField] public ResPath Map = new ResPath("/Maps") / "a.yml";
    [DataField] public Box2i Grid;
    [DataField, AlwaysPushInheritance] public ComponentRegistry Added = new();`;
  const fields = `beep: /beep.ogg
steps: {collection: Steps, params: {pitch: -1, variation: 0.5}}
icon: {sprite: a.rsi, state: on}
flat: /flat.png
grid: 0,1,4,2`;

  test('are read from their short and long forms, and from C#', async () => {
    const game = await probeGame(members, fields);
    const view = probeView(game);
    expect(['Hum', 'Beep', 'Steps', 'Map', 'Grid', 'Icon', 'Added'].map((name) => probeText(game, name))).toEqual([
      'SoundPathSpecifier(/hum.ogg)',
      'SoundPathSpecifier(/beep.ogg)',
      'SoundCollectionSpecifier(Steps)',
      '/Maps/a.yml',
      '(0, 1, 4, 2)',
      'Robust.Shared.Utility.SpriteSpecifier+Rsi',
      'Robust.Shared.Prototypes.ComponentRegistry',
    ]);
    expect(numbers(view)).toMatchObject({
      '.Hum.Params.Volume': -2,
      '.Hum.Params.MaxDistance': 15,
      '.Steps.Params.Pitch': 0,
      '.Steps.Params.Variation': 0.5,
    });
    expect([view.get('icon').get('state').text(), view.get('flat').member('TexturePath').text()]).toEqual([
      'on',
      '/flat.png',
    ]);
  });

  test("a default that changed between versions is unknown where the checkout doesn't tell", async () => {
    const range = async (files) => numbers(probeView(await probeGame(members, fields, files)).get('hum'));
    expect(await range(engine(210))).toMatchObject({ '.Hum.Params.MaxDistance': 20 });
    const undecided = await range(sdk(8));
    expect([undecided['.Hum.Params.MaxDistance'], undecided['.Hum.Params.Volume']]).toEqual([undefined, -2]);
  });

  test('lists of components are joined by type', async () => {
    const game = await probeGame(`${members} [DataField] public int A, B;`, '', {
      [thingsPath]:
        thing('added: [{type: Probe, a: 1, b: 1}]', 'Base') + thing('added: [{type: Probe, b: 2}]', 'Thing', 'Base'),
    });
    expect(numbers(probeView(game).get('added'))).toMatchObject({
      '.Added.Entries.Probe.Component.A': 1,
      '.Added.Entries.Probe.Component.B': 2,
    });
  });
});

describe("what depends on the engine's version", () => {
  const members = `[DataField] public int Capped { get; set => field = Math.Min(value, 10); }
    [DataField] public Dial Dial;
    public int Level => Dial.Level;
    [DataField] public float Zero = 0;
    [DataField] public decimal Scale = 1.0m;`;
  const dial = `namespace Content.Shared;
    public class Knob { public virtual int Level { get; set; } }
    [DataDefinition] public sealed partial class Dial : Knob { int _level = 1; [DataField] public override int Level { get => _level; set => _level = value; } }`;

  test.each([
    ['275', engine(275), ['50', '1', '0', '1.0']],
    ['.NET 9', sdk(9), ['50', '1', '0', '1.0']],
    ['289', engine(289), ['10', '7', '-0', '1.00']],
    ['not told', sdk(10), Array(4).fill(expect.stringContaining('differs between versions of the engine'))],
  ])('%s', async (_, files, expected) => {
    const game = await probeGame(members, 'capped: 50\ndial: {level: 7}\nzero: -0.0\nscale: 1.00', {
      'Content.Shared/Dial.cs': dial,
      ...files,
    });
    expect(['Capped', 'Level', 'Zero', 'Scale'].map((name) => probeText(game, name))).toEqual(expected);
  });
});

describe('a key that misses its member', () => {
  test('keeps the default, with a warning where the member is shown', async () => {
    const game = await probeGame(
      '[DataField, GuidebookData] public int Power = 3; [DataField] public int Hidden; [DataField("heat")] public int Warmth;',
      'Power: 7\nHidden: 1\nwarmth: 2',
    );
    expect(probeText(game, 'Power')).toBe('3');
    expect(game.loadDiagnostics()).toMatchObject([{ code: 'value-key-ignored', line: 5, hint: 'Write power.' }]);
    expect(readProbe(game, 'Warmth').diagnostics).toMatchObject([{ line: 7, hint: 'Write heat.' }]);
  });

  test('in a plain project too, whichever comes first', async () => {
    const yaml = thing('Power: 7') + thing('power: !guidebook 3', 'Other');
    const project = await loadSnapshot(tempProject({ 'prototypes/a.yml': yaml }));
    expect(probeText(project, 'Power', 'Other')).toBe('3');
    expect(project.loadDiagnostics()).toMatchObject([{ code: 'value-key-ignored', line: 5 }]);
  });
});

test('a parent that is listed twice is refused, and an ignored file says why it is abstract', async () => {
  const game = await probeGame('[DataField] public int Power;', '', {
    [thingsPath]: thing('', 'Base') + thing('', 'Thing', '[Base, Base]'),
    'Resources/Prototypes/Old/old.yml': thing('', 'Old'),
    'Resources/IgnoredPrototypes/list.yml': '# Retired\n- /Prototypes/Old\n',
  });
  expect(game.loadDiagnostics()).toMatchObject([
    { code: 'prototype-invalid', message: expect.stringContaining('twice') },
  ]);
  expect(probeText(game, 'Power')).toMatch(/^\? .*twice/);
  expect(game.prototypes.get('entity', 'Old').ignoredBy).toMatchObject({
    file: 'Resources/IgnoredPrototypes/list.yml',
    line: 2,
  });
});
