import { describe, expect, test } from 'vitest';
import { generators, generatorsPath } from '../../../../test/support/generator-game.ts';
import { changes, kitchen, recipe } from '../../../../test/support/page-changes.ts';

const yaml = (text: string) => ({ 'Resources/Prototypes/things.yml': text });
const jobMessages = 'Resources/Locale/en-US/jobs.ftl';
const job = (name: string) => ({
  'Resources/Prototypes/jobs.yml':
    '- {type: job, id: Chief, name: job-chief}\n- {type: entity, id: Spawn, name: lab chief}',
  [jobMessages]: `job-chief = ${name}\n`,
});

describe('a name that is gone', () => {
  test('a message that was reworded is found in any letter case and number', async () => {
    const { staleNames } = await changes(
      'Ask the [bold]Lab Chiefs[/bold], or a chief.',
      job('lab chief'),
      job('head scholar'),
    );
    expect(staleNames).toMatchObject([
      {
        column: 15,
        text: 'Lab Chiefs',
        change: 'renamed',
        new: 'head scholar',
        cause: { file: 'Resources/Locale/en-US/jobs.ftl' },
      },
    ]);
  });

  test.each([
    ['removed', generators.slice(0, generators.indexOf('- type: entity\n  id: NFSolarPanel'))],
    ['swapped', generators.replace('solar panel', 'hand dynamo').replace('name: hand dynamo', 'name: solar panel')],
  ])('a name that was %s', async (change, yaml) => {
    const { staleNames } = await changes('Buy a solar panel.', {}, { [generatorsPath]: yaml });
    expect(staleNames).toMatchObject([{ text: 'solar panel', prototype: 'NFSolarPanel', change }]);
  });

  test('an ingredient that was swapped for another, but not the same word elsewhere', async () => {
    const page = `${recipe}\n\n# Trade\n<GuideEntityEmbed Entity="Dynamo"/>\nSell flour.`;
    expect((await changes(page, kitchen('Flour', 15), kitchen('Starch', 15))).staleNames).toMatchObject([
      { line: 2, text: 'flour', change: 'swapped', new: 'starch' },
    ]);
  });

  test.each([
    ['a new id', generators.replace('NFSolarPanel', 'SolarPanel'), 'Buy a solar panel.'],
    [
      'a longer name that the page has already',
      generators.replace('solar panel', 'small solar panel'),
      'Buy a small solar panel.',
    ],
  ])('%s leaves nothing stale', async (_, yaml, page) => {
    expect((await changes(page, {}, { [generatorsPath]: yaml })).staleNames).toEqual([]);
  });

  test('is found by the one word that no other name has', async () => {
    const page = 'Ask the Sawbones, or any of the raider crew.';
    const other = { 'Resources/Prototypes/boss.yml': '- {type: job, id: Boss, name: Raider crew boss}' };
    const found = await changes(page, { ...other, ...job('Raider crew sawbones') }, job('Raider crew surgeon'));
    expect(found.staleNames).toMatchObject([{ text: 'Sawbones', new: 'Raider crew surgeon', fix: null }]);
  });

  test('is not found by a word that another name spells as two', async () => {
    const shades = (name: string) =>
      yaml(`- {type: entity, id: A, name: sun glasses}\n- {type: entity, id: B, name: guard ${name}}`);
    expect((await changes('Wear Sunglasses.', shades('sunglasses'), shades('visor'))).staleNames).toEqual([]);
  });

  test.each([
    ['YAML', 'Spare cells for a solar panel.', {}],
    ['Fluent', 'other', { 'Resources/Locale/en-US/a.ftl': 'ent-Cells = cells\n    .desc = For a solar panel.\n' }],
  ])('is found in a description in %s that has no number', async (format, description, messages) => {
    const cells = { ...yaml(`- {type: entity, id: Cells, description: ${description}}`), ...messages };
    const found = await changes('Text.', cells, { [generatorsPath]: generators.replace('solar panel', 'sun sheet') });
    expect(found.staleNames).toMatchObject([
      { file: expect.stringMatching(format === 'YAML' ? /yml$/ : /ftl$/), text: 'solar panel', new: 'sun sheet' },
    ]);
  });

  test('comes first, with a fix, where the page shows its prototype', async () => {
    const page = 'Buy a solar panel.\n# Cranks\n<GuideEntityEmbed Entity="Dynamo"/>\nA hand dynamo is small.';
    const edited = generators.slice(0, generators.indexOf('- type: entity\n  id: NFSolarPanel'));
    const found = await changes(page, {}, { [generatorsPath]: edited.replace('hand dynamo', 'crank') });
    expect(found.staleNames).toMatchObject([
      { text: 'hand dynamo', fix: 'crank' },
      { text: 'solar panel', fix: null },
    ]);
  });

  test("is found as a list item's label, though its message was left behind", async () => {
    const trait = { ...yaml('- {type: trait, id: Calm, name: trait-calm}'), [jobMessages]: 'trait-calm = Placid\n' };
    const found = await changes('- Placid (you never fight)\n\nPlacid cows graze.', trait, yaml('[]'));
    expect(found.staleNames).toMatchObject([{ line: 1, text: 'Placid', change: 'removed' }]);
  });

  test('is not that of a prototype which came back as another kind, in its own description', async () => {
    const text = 'name: clear cable overlays, description: Clear cable overlays.';
    const [old, now] = ['instantAction', 'entity'].map((kind) => yaml(`- {type: ${kind}, id: Clear, ${text}}`));
    expect((await changes('Text.', old, now)).staleNames).toEqual([]);
  });

  test.each(['gas', 'food'])('is not every use of a short word like "%s"', async (name) => {
    const found = await changes(`Bring ${name}.`, yaml(`- {type: entity, id: Thing, name: ${name}}`), yaml('[]'));
    expect(found.staleNames).toEqual([]);
  });

  test.each([
    [0, 1],
    [8, 0],
  ])('with %i messages that still have the word is reported %i times', async (uses, reports) => {
    const messages = Array.from({ length: uses }, (_, n) => `tip-${n} = Engineering has ${n} doors.\n`).join('');
    const files = { ...yaml('- {type: job, id: Eng, name: engineering}'), 'Resources/Locale/en-US/a.ftl': messages };
    expect((await changes('Go to engineering.', files, yaml('[]'))).staleNames).toHaveLength(reports);
  });

  test.each([
    ['is renamed', { ...yaml('- {type: job, id: Chief, name: job-b}'), [jobMessages]: 'job-b = laboratory chief\n' }],
    ['goes missing', yaml('- {type: job, id: Chief, name: job-b}')],
  ])('is not one whose message id %s', async (_, edits) => {
    const files = { ...yaml('- {type: job, id: Chief, name: job-a}'), [jobMessages]: 'job-a = laboratory chief\n' };
    expect((await changes('Ask the Laboratory Chief.', files, edits)).staleNames).toEqual([]);
  });
});

describe('what a prototype no longer uses', () => {
  const box = (group: string) =>
    yaml(`- {type: entity, id: Box, name: feeder, components: [{type: Wiring, nodes: {input: {group: ${group}}}}]}`);

  test("is found by the word that sets an enum's value apart, under that prototype only", async () => {
    const embed = (id: string) => `# Part\n<GuideEntityEmbed Entity="${id}"/>\nLay an HV cable for power.\n\n`;
    expect((await changes(embed('Box') + embed('Dynamo'), box('HVPower'), box('MVPower'))).staleNames).toMatchObject([
      { line: 3, text: 'HV', change: 'swapped', old: 'HVPower', new: 'MVPower', usedBy: 'entity.Box' },
    ]);
  });

  test('is not an item that left a table, beside another item of that table', async () => {
    const loot = (items: string) => yaml(`- {type: entityTable, id: Loot, table: {children: [${items}]}}`);
    const page = '<GuideEntityEmbed Entity="Dynamo"/>\nIt beats a solar panel.';
    const found = await changes(page, loot('{id: Dynamo}, {id: NFSolarPanel}'), loot('{id: Dynamo}'));
    expect(found.staleNames).toEqual([]);
  });

  test.each([
    ['power bundle', 1],
    ['hand dynamo', 0],
  ])('is found beside the name of a listing called "%s" %i times, as an entity comes first', async (name, reports) => {
    const shop = (category: string) =>
      yaml(`- {type: listing, id: Offer, name: ${name}, category: ${category}}
- {type: storeCategory, id: Tools, name: tools}\n- {type: storeCategory, id: Toys, name: toys}`);
    expect((await changes(`The ${name} is among the tools.`, shop('Tools'), shop('Toys'))).staleNames).toHaveLength(
      reports,
    );
  });

  test('is not a parent that it lost', async () => {
    const lamp = (rest: string) => yaml(`- {type: entity, id: Lamp, name: reading lamp${rest}}`);
    const page = '<GuideEntityEmbed Entity="Lamp"/>\nThe reading lamp is no hand dynamo.';
    expect((await changes(page, lamp(', parent: Dynamo'), lamp(''))).staleNames).toEqual([]);
  });
});

describe('a typed recipe whose reaction gains an ingredient', () => {
  const [plain, richer] = [kitchen('Flour', 15), kitchen('Starch: {amount: 5}, Flour', 15)];

  test.each([recipe, '- Cake batter = 15 flour', '# Cake batter\n- 15 flour'])(
    'is told what it needs: %j',
    async (page) => {
      expect((await changes(page, plain, richer)).staleNames).toMatchObject([
        { change: 'added', new: 'starch', needs: '5 starch, 15 flour', usedBy: 'reaction.MakeBatter' },
      ]);
    },
  );

  test.each([`${recipe}, 5 starch`, 'Cake batter is mostly flour.'])('is not %j', async (page) => {
    expect((await changes(page, plain, richer)).staleNames).toEqual([]);
  });
});
