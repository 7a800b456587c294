import { describe, expect, test } from 'vitest';
import { probeGame, probeText, readProbe, thing } from '../../../test/support/csharp-game.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot, nextSnapshot } from '../snapshot/build-snapshot.ts';

const declare = (...members: string[]) =>
  `- type: guidebookComponent\n  id: Probe\n  members:\n${members.map((member) => `    ${member}\n`).join('')}`;
const plain = (things: string, declarations = '') =>
  loadSnapshot(tempProject({ 'prototypes/things.yml': things, 'prototypes/declared.yml': declarations }));

describe('!guidebook', () => {
  test('tags the field on every prototype, with its type inferred', async () => {
    const tags =
      'radius: !guidebook 7.5\ncount: !guidebook 3\nlit: !guidebook true\ncode: !guidebook 007\nquoted: !guidebook "1"\nsteps: !guidebook [1, 2.5]';
    const project = await plain(thing(tags) + thing('radius: 2\ncount: 0.5', 'Other'));
    expect(project.dictionary.data().Thing?.Probe).toMatchObject({
      Radius: { type: 'float', value: 7.5 },
      Count: { type: 'int', value: 3 },
      Lit: { type: 'bool', value: true },
      Code: { type: 'string', value: '007' },
      Quoted: { type: 'string', value: '1' },
      Steps: { type: 'List<float>' },
    });
    expect(project.dictionary.data().Other?.Probe).toMatchObject({
      Radius: { type: 'float', value: 2 },
      Count: { type: 'float', value: 0.5 },
      Lit: { type: 'unknown', reason: expect.stringContaining('does not set lit') },
    });
    expect(project.loadDiagnostics()).toEqual([]);
  });

  test('a value of another kind, or with a decimal comma, is reported', async () => {
    const project = await plain(thing('radius: !guidebook 7.5\nsize: !guidebook 1,5') + thing('radius: wide', 'Other'));
    expect(project.loadDiagnostics()).toMatchObject([
      { code: 'value-comma', line: 6 },
      { code: 'value-wrong-type', line: 11 },
    ]);
  });

  test('untagged fields are members, but not in the dictionary', async () => {
    const project = await plain(thing('radius: !guidebook 1\nhidden: 2.5'));
    expect(project.components.component('Probe')?.members.get('Hidden')).toMatchObject({
      type: 'float',
      key: 'hidden',
      taggedIn: undefined,
    });
    expect(probeText(project, 'Hidden')).toBe('2.5');
    expect(project.components.tagged.get('Probe')).toEqual(['Radius']);
    const added = Buffer.from(thing('extra: 1', 'Other'));
    const next = await nextSnapshot(project, project.files.withContents(new Map([['prototypes/more.yml', added]])));
    expect(probeText(next, 'Extra', 'Other')).toBe('1');
  });

  test('in a game checkout it tags the C# member that has the key', async () => {
    const game = await probeGame('[DataField("wait")] public TimeSpan Delay;', 'wait: !guidebook 90');
    expect(game.components.component('Probe')?.members.get('Delay')?.taggedIn).toBe('yaml');
    expect(game.dictionary.data().Thing?.Probe).toEqual({ Delay: { type: 'TimeSpan', value: '900000000' } });
  });
});

describe('guidebookComponent', () => {
  test('keys, defaults, untagged and derived members', async () => {
    const declarations = declare(
      'Delay: { type: TimeSpan, key: delaySeconds, default: 5s }',
      'Options: { type: List<TimeSpan>, tagged: false, inherit: always }',
      'Shortest: { type: float?, derived: "Options.Count == 0 ? null : Options.Min().TotalSeconds" }',
    );
    const project = await plain(
      thing('delaySeconds: 2m\noptions: [90, 1m]') + thing('', 'Bare') + thing('options: [70]', 'Child', 'Thing'),
      declarations,
    );
    expect(project.dictionary.data()).toEqual({
      Thing: { Probe: { Delay: { type: 'TimeSpan', value: '1200000000' }, Shortest: { type: 'float?', value: 60 } } },
      Child: { Probe: { Delay: { type: 'TimeSpan', value: '1200000000' }, Shortest: { type: 'float?', value: 60 } } },
      Bare: { Probe: { Delay: { type: 'TimeSpan', value: '50000000' }, Shortest: { type: 'float?', value: null } } },
    });
    expect(readProbe(project, 'Delay', 'Bare').origin()).toMatchObject({
      kind: 'default',
      at: { file: 'prototypes/declared.yml', line: 4 },
    });
    expect(readProbe(project, 'Shortest').origin()).toMatchObject({
      kind: 'expression',
      inputs: [{ name: 'Options', kind: 'yaml' }],
    });
  });

  test.each([
    ['type: int', '0'],
    ['type: string', 'NULL'],
    ['type: ulong, default: 18446744073709551615', '18446744073709551615'],
    ['type: decimal, default: 1.10', '1.10'],
    ['type: FixedPoint2, derived: FixedPoint2.New(10) / 3 + 0.5f', '3.83'],
    ['type: Vector2i, default: "1,2"', '(1, 2)'],
    ['type: ProtoId<AnyPrototype>, default: Water', 'Water'],
    ['type: LocId?', 'NULL'],
    ['type: Mode, enum: [Off, On], default: on', 'On'],
    ['type: Sides, flags: [Top, Left, Right], default: [Top, Right]', 'Top, Right'],
    ['type: Level, enum: { Low: -1, High: 9 }, derived: Level.Low + 10', 'High'],
    [
      'type: "Dictionary<string, float>", default: { a: 1 }',
      'System.Collections.Generic.Dictionary`2[System.String,System.Single]',
    ],
    ['type: DamageSpecifier, default: { types: { Cut: 1.5 }, groups: { Harm: 1 } }', 'DamageSpecifier(Cut:2; Jab:0.5)'],
  ])('{ %s }', async (member, expected) => {
    const project = await plain(
      `${thing()}- { type: damageGroup, id: Harm, damageTypes: [Cut, Jab] }`,
      declare(`A: { ${member} }`),
    );
    expect(probeText(project, 'A')).toBe(expected);
    expect(project.loadDiagnostics()).toEqual([]);
  });

  test.each([
    ['{ type: flaot }', 'no type named flaot'],
    ['{ default: 1 }', 'needs a `type`'],
    ['{ type: int, defualt: 1 }', 'no key `defualt`'],
    ['{ type: int, derived: 1 + }', 'must be a C# expression'],
    ['{ type: int, derived: "1; int X => 2" }', 'must be a C# expression'],
    ['{ type: int, derived: Nope * 2 }', 'Nope is not declared'],
    ['{ type: int, default: many }', 'not a valid int'],
    ['5', 'must be a mapping'],
  ])('reports %s, and keeps the other members', async (member, message) => {
    const project = await plain(thing(), declare('Fine: { type: int, default: 1 }', `A: ${member}`));
    expect(project.loadDiagnostics()).toMatchObject([
      { file: 'prototypes/declared.yml', line: 5, message: expect.stringContaining(message) },
    ]);
    expect(readProbe(project, 'A').value.type).toBe('unknown');
    expect(probeText(project, 'Fine')).toBe('1');
  });

  test('protodata.yml supplies what the C# leaves unknown, and other members see it', async () => {
    const members = `[DataField(customTypeSerializer: typeof(Odd)), GuidebookData] public int Read; [GuidebookData] public float Rolled = Random.Shared.Next();
      [GuidebookData] public float Sum => Read + Rolled; public int Plain = 3;`;
    const config =
      'declarations:\n- id: Probe\n  members:\n    Read: { type: int }\n    Rolled: { default: 0.5 }\n    Plain: { tagged: true }\n';
    const game = await probeGame(members, 'read: 4', { 'protodata.yml': config });
    expect(['Read', 'Rolled', 'Sum', 'Plain'].map((name) => probeText(game, name))).toEqual(['4', '0.5', '4.5', '3']);
    const taggedIn = [...(game.components.component('Probe')?.members.values() ?? [])].map((member) => member.taggedIn);
    expect(taggedIn).toEqual(['csharp', 'csharp', 'csharp', 'yaml']);
  });
});
