import { describe, expect, test } from 'vitest';
import {
  components,
  generatorGame,
  generators,
  generatorsPath,
  guideEntry,
  guidePath,
  modifierSets,
  pagePath,
} from '../../../../test/support/generator-game.ts';
import { changesIn, git, gitProject } from '../../../../test/support/git-project.ts';
import { changes, staleIn } from '../../../../test/support/page-changes.ts';

const embed = (id: string) => `<GuideEntityEmbed Entity="${id}"/>\n`;
const output = (kilowatts: number, id = 'Dynamo') => `${embed(id)}Generator output: ${kilowatts} kW\n\n`;
const stronger = { [generatorsPath]: generators.replace('20000', '30000') };
const yaml = (text: string) => ({ 'Resources/Prototypes/things.yml': text });

describe('a description', () => {
  const gun = (capacity: number, description: string) => ({
    ...components({ DartMagazine: ['int Capacity = 6'] }),
    ...yaml(`- type: entity
  id: DartGun
  name: dart gun
  description: ${description}
  components: [{type: DartMagazine, capacity: ${capacity}}]`),
  });
  const text = 'A quiet gun that holds 14 darts.';

  test('in YAML is pointed at when its number changes', async () => {
    expect(await staleIn('Text.', gun(18, text), gun(14, text))).toMatchObject([
      {
        file: 'Resources/Prototypes/things.yml',
        line: 4,
        number: '14',
        change: 'value',
        old: 14,
        new: 18,
        tag: null,
        fact: null,
      },
    ]);
  });

  test('in Fluent is too, though its file was not touched', async () => {
    const messages = { 'Resources/Locale/en-US/a.ftl': `ent-DartGun = dart gun\n    .desc = ${text}\n` };
    expect(await staleIn('Text.', gun(18, 'Other.'), { ...gun(14, 'Other.'), ...messages })).toMatchObject([
      { file: 'Resources/Locale/en-US/a.ftl', line: 2, value: '18' },
    ]);
  });

  test('that the change wrote is audited', async () => {
    expect(await staleIn('Text.', gun(18, 'It has a capacity of 14 darts.'))).toMatchObject([
      { change: 'typed', old: 18, new: 18 },
    ]);
  });
});

describe('a number that the change typed', () => {
  test('is reported if it is wrong, with the line that sets its source', async () => {
    expect(await staleIn('Text.', { [pagePath]: output(25) })).toMatchObject([
      {
        number: '25 kW',
        change: 'typed',
        value: '20',
        old: 20000,
        new: 20000,
        cause: { file: generatorsPath, line: 6 },
      },
    ]);
  });

  test('is reported if it was brought up to date wrongly', async () => {
    expect(await staleIn(output(20), { ...stronger, [pagePath]: output(32) })).toMatchObject([
      { change: 'typed', old: 20000, new: 30000 },
    ]);
  });

  test('is found in the copy of a block, and not in its original', async () => {
    expect(
      await staleIn(output(20), {
        [pagePath]: output(20, 'Big') + output(20),
        ...yaml('- {type: entity, id: Big, components: [{type: Generator, output: 24000}]}'),
      }),
    ).toMatchObject([{ line: 2, change: 'typed', prototype: 'Big' }]);
  });

  test.each([
    ['right', 'Text.', output(20)],
    ['wrong already, and only moved down', output(25), `# Power\nRead on.\n\n${output(25)}`],
    ['wrong already, and only reworded', output(25), output(25).replace('kW', 'kW at most')],
  ])('is not one that is %s', async (_, page, edited) => {
    expect(await staleIn(page, { [pagePath]: edited })).toEqual([]);
  });

  test('is not one whose page was moved and edited', async () => {
    const moved = 'Resources/ServerInfo/Dynamos.xml';
    const root = gitProject(generatorGame(output(25)), {
      [moved]: `${output(25)}Read on.`,
      [guidePath]: guideEntry('Dynamos', '', '/ServerInfo/Dynamos.xml'),
    });
    git(root, 'rm', pagePath);
    expect((await changesIn(root)).stale).toEqual([]);
  });
});

describe('a source that is gone', () => {
  const dynamo = (component: string) => yaml(`- {type: entity, id: Crank, components: [{type: ${component}}]}`);
  const committed = { ...components({ PowerGenerator: ['float Output'] }), ...dynamo('Generator, output: 20000') };

  test('is no alarm where the value only moved', async () => {
    expect(await staleIn(output(20, 'Crank'), dynamo('PowerGenerator, output: 20000'), committed)).toEqual([]);
  });

  test('is one where its component was taken away, and nothing else has the value', async () => {
    expect(await staleIn(output(20, 'Crank'), dynamo('Ornament'), committed)).toMatchObject([
      { field: 'Generator.Output', old: 20000, new: null },
    ]);
  });

  test('is one where it moved and changed', async () => {
    expect(await staleIn(output(20, 'Crank'), dynamo('PowerGenerator, output: 24000'), committed)).toMatchObject([
      { change: 'source', field: 'PowerGenerator.Output', value: '24' },
    ]);
  });

  test('may be one whose embed was replaced, with no edit to the data', async () => {
    const big = yaml('- {type: entity, id: Big, components: [{type: Generator, output: 24000}]}');
    expect(await staleIn(output(20), { [pagePath]: output(20, 'Big') }, big)).toMatchObject([
      { change: 'source', prototype: 'Big' },
    ]);
  });

  const crab = (set: string, chitin: string) =>
    yaml(`- {type: entity, id: Crab, components: [{type: Damageable, modifiers: ${set}}]}
- {type: modifierSet, id: Chitin, coefficients: {${chitin}}}
- {type: modifierSet, id: Shell, coefficients: {Slash: 0.8}}`);
  const page = `${embed('Crab')}They take 30% less Slash damage.`;
  const armoured = { ...modifierSets, ...crab('Chitin', 'Slash: 0.7, Heat: 0.5') };

  test('may be one that the subject no longer refers to', async () => {
    expect(await staleIn(page, crab('Shell', 'Slash: 0.7, Heat: 0.5'), armoured)).toMatchObject([
      { change: 'source', prototype: 'Shell', value: '20' },
    ]);
  });

  test('may be an entry that was taken out', async () => {
    expect(await staleIn(page, crab('Chitin', 'Heat: 0.5'), armoured)).toMatchObject([
      { old: 0.7, new: 1, crossesZero: true, fact: null },
    ]);
  });

  test('may be a key that was taken out, where no C# gives it a default', async () => {
    expect(await staleIn(output(20, 'Crank'), dynamo('Engine'), dynamo('Engine, output: 20000'))).toMatchObject([
      { old: 20000, new: null, fact: null },
    ]);
  });
});

test.each([
  [
    'a sign',
    'Costs 40 essence.',
    '{type: Spell, essenceCost: -40}',
    '{type: Spell, essenceCost: 40}',
    '{type: Spell, essenceCost: -45}',
  ],
  [
    "a list's item that is split",
    'Includes 16 pizzas.',
    '{type: Fill, contents: [{id: Pizza, amount: 16}]}',
    '{type: Fill, contents: [{id: Pizza, amount: 15}, {id: SpicyPizza, amount: 1}]}',
    '{type: Fill, contents: [{id: Pizza, amount: 15}, {id: SpicyPizza, amount: 3}]}',
  ],
])('data that is only written another way, by %s, is no change', async (_, description, old, rewritten, altered) => {
  const thing = (component: string) =>
    yaml(`- {type: entity, id: Thing, description: ${description}, components: [${component}]}`);
  expect(await staleIn('Text.', thing(rewritten), thing(old))).toEqual([]);
  expect(await staleIn('Text.', thing(altered), thing(old))).toHaveLength(1);
});

test('a number that is the product of two fields is found when either changes', async () => {
  const crate = (stacks: number, sheets: number) => ({
    ...components({ StorageFill: ['List<Entry> Contents = new()'], Stack: ['int Count = 1'] }),
    'Content.Shared/Entry.cs':
      '[DataDefinition] public sealed partial class Entry { [DataField] public EntProtoId Id; [DataField] public int Amount = 1; }',
    ...yaml(`- {type: entity, id: Sheet, name: steel sheet, components: [{type: Stack, count: ${sheets}}]}
- type: entity
  id: Crate
  description: Contains 75 steel sheets.
  components: [{type: StorageFill, contents: [{id: Sheet, amount: ${stacks}}]}]`),
  });
  expect(await staleIn('Text.', crate(4, 25), crate(3, 25))).toMatchObject([{ number: '75', value: '100' }]);
  expect(await staleIn('Text.', crate(3, 20), crate(3, 25))).toMatchObject([{ number: '75', value: '60' }]);
});

test('a count in words is not held to a prototype that the page never brings up', async () => {
  const jammer = (settings: string) =>
    yaml(`- {type: entity, id: Heater, name: space heater, components: [{type: Heater}]}
- {type: entity, id: Jammer, name: radio jammer, components: [{type: Jammer, powerSettings: [${settings}]}]}`);
  const page = `# Heaters\n${embed('Heater')}It has three power settings.`;
  expect(await staleIn(page, jammer('low, high'), jammer('low, medium, high'))).toEqual([]);
});

test('a fact is left to check', async () => {
  const page = output(20).replace('20', '[fact="Dynamo.Generator.Output / 1000"]20[/fact]');
  expect(await changes(page, {}, stronger)).toMatchObject({
    stale: [],
    broken: [{ code: 'fact-stale' }],
  });
});

describe('with one doubtful number and one plain one', () => {
  const page = `${embed('Dynamo')}It makes 20 kW.\n\n# Details\n${output(20)}`;

  test('the likeliest comes first, and only a sure one has a fix', async () => {
    const stale = await staleIn(page, stronger);
    expect(stale.map(({ line, tag }) => [line, tag !== null])).toEqual([
      [6, true],
      [2, false],
    ]);
  });

  test.each([
    ['C#', { 'Content.Shared/Other.cs': 'namespace Content.Shared;\npublic static class Other { }' }],
    ['YAML', yaml(Array.from({ length: 200 }, (_, n) => `- {type: entity, id: Thing${n}}`).join('\n'))],
  ])('more edits, in %s, alter nothing', async (_, edits) => {
    expect(await staleIn(page, { ...stronger, ...edits })).toEqual(await staleIn(page, stronger));
  });
});
