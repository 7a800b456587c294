import { describe, expect, test } from 'vitest';
import {
  componentPath,
  generatorComponent,
  generators,
  generatorsPath,
  modifierSets,
  pagePath,
  tag,
} from '../../../../test/support/generator-game.ts';
import { changesIn, gitProject } from '../../../../test/support/git-project.ts';
import { lamp } from '../../../../test/support/lamps.ts';
import { staleIn } from '../../../../test/support/page-changes.ts';

const embed = '<GuideEntityEmbed Entity="Dynamo"/>\n';
const stronger = { [generatorsPath]: generators.replace('20000', '30000') };
const inCSharp = (old: string, now: string) => ({ [componentPath]: generatorComponent.replace(old, now) });

test('a page that says 20 kW by hand is pointed at, with the tag to use', async () => {
  expect(await staleIn(`${embed}It is small. Its output is [color=orange]20[/color] kW.`, stronger)).toEqual([
    {
      file: pagePath,
      line: 2,
      column: 42,
      length: 2,
      number: '20 kW',
      sentence: 'Its output is 20 kW.',
      change: 'value',
      probability: expect.any(Number),
      evidence: expect.arrayContaining(["the words fit the field's name"]),
      kind: 'entity',
      prototype: 'Dynamo',
      field: 'Generator.Output',
      aggregate: null,
      old: 20000,
      new: 30000,
      cause: { file: generatorsPath, line: 6, column: 13 },
      tag: { text: tag('Dynamo', 'Output', ' format="0,.###"'), prints: '30', sameUnit: true, untaggedAt: null },
      expression: 'Dynamo.Generator.Output / 1000.0',
      value: '30',
      crossesZero: false,
      fact: null,
    },
  ]);
});

test('a number that no word ties to its field is pointed at too, with its new value', async () => {
  expect(await staleIn(`${embed}It makes 20 kW.`, stronger)).toMatchObject([{ number: '20 kW', value: '30' }]);
});

test.each([
  ['20000', '30000'],
  ['20,000 W', '30,000'],
  ['20 000 watts', '30,000'],
  ['20\u00a0000', '30,000'],
  ['20kW', '30'],
  ['20k', '30'],
  ['0.02 MW', '0.03'],
  ['twenty kilowatts', '30'],
])('%s is found, and its tag prints %s', async (number, prints) => {
  expect(await staleIn(`${embed}Output: ${number}`, stronger)).toMatchObject([{ number, tag: { prints } }]);
});

test('an untagged C# default comes with the line to tag', async () => {
  const [stale] = await staleIn(`${embed}Its efficiency is 15%.`, inCSharp('0.15f', '0.2f'));
  expect(stale).toMatchObject({ number: '15%', old: 0.15, new: 0.2, cause: { file: componentPath } });
  expect(stale!.tag).toMatchObject({ prints: '20%', untaggedAt: { file: componentPath } });
});

test.each([
  ['420', { prints: '7', sameUnit: true }],
  ['450', { prints: '00:07:30', sameUnit: false }],
])('minutes are found for seconds, and a change to %s gets a tag that tells the truth', async (seconds, offer) => {
  expect(await staleIn(`${embed}Warm-up time: 5 minutes`, inCSharp('300', seconds))).toMatchObject([
    { old: 300, tag: offer },
  ]);
});

test.each([
  ['names it', 'Hand dynamos make 20 kW.'],
  ['gives its id', 'The Dynamo makes 20 kW.'],
  ['has a tag of it', `It runs at ${tag('Dynamo', 'Voltage')} V.\n\nIts output is 20 kW.`],
  ['has the number in a caption', '<GuideEntityEmbed Entity="Dynamo" Caption="20 kW"/>'],
])('a page that %s is searched', async (_, page) => {
  expect(await staleIn(page, stronger)).toMatchObject([{ number: '20 kW' }]);
});

test('Russian names, units and decimal commas are understood', async () => {
  const russian = {
    'protodata.yml': 'locale: ru-RU\n',
    'Resources/Locale/ru-RU/a.ftl': 'ent-Dynamo = ручной генератор\n',
  };
  expect(await staleIn('Мощность ручного генератора — 0,02 МВт.', stronger, russian)).toMatchObject([
    { number: '0,02 МВт', value: '0,03' },
  ]);
});

test('a field of a prototype that the embedded one refers to is found by the words next to it', async () => {
  const armour = (slash: number) => ({
    'Resources/Prototypes/armour.yml': `- type: entity
  id: Crab
  components: [{type: Damageable, modifiers: Chitin}]
- type: modifierSet
  id: Chitin
  coefficients: {Slash: ${slash}, Heat: 0.7}`,
  });
  const page = '<GuideEntityEmbed Entity="Crab"/>\nThey take 30% less Heat damage and\n30% less Slash damage.';
  expect(await staleIn(page, armour(0.8), { ...modifierSets, ...armour(0.7) })).toMatchObject([
    { line: 3, field: 'coefficients.Slash', tag: null },
  ]);
});

describe('a prototype that no page can show', () => {
  const rule = (output: number) => ({
    'Resources/Prototypes/rule.yml': `- type: entity\n  id: BackupRule\n  components: [{type: Generator, output: ${output}}]`,
  });

  test('is known by its words in the sentence and the heading', async () => {
    const found = await staleIn("# Backups\nTheir generator's output is 435.", rule(50), rule(435));
    expect(found).toMatchObject([{ prototype: 'BackupRule', number: '435' }]);
  });

  test('is followed to a default in C#', async () => {
    const found = await staleIn('A backup needs 5 minutes to warm.', inCSharp('300', '420'), rule(40));
    expect(found).toMatchObject([{ prototype: 'BackupRule', field: 'Generator.WarmUpTime' }]);
  });

  test('is not known by one word', async () => {
    expect(await staleIn('Their output is 40 at first.', rule(50), rule(40))).toEqual([]);
  });
});

test('a coloured first letter is not a unit', async () => {
  expect(await staleIn(`${embed}Its output is 20000 [bold]W[/bold]hirls.`, stronger)).toMatchObject([
    { number: '20000' },
  ]);
});

test('in a plain project, an untagged key is offered with its YAML line', async () => {
  const committed = {
    'prototypes/lamp.yml': lamp(7),
    'guidebook/lamp.xml': '<GuideEntityEmbed Entity="Lamp"/>\nIt lights 7 tiles.\n\nIts secret is 42.',
  };
  const { stale } = await changesIn(gitProject(committed, { 'prototypes/lamp.yml': lamp(9).replace('42', '50') }));
  expect(stale).toMatchObject([
    { number: '7 tiles', tag: { untaggedAt: null } },
    {
      number: '42',
      tag: { text: '[protodata="Lamp" comp="Light" member="Secret"/]', prints: '50', untaggedAt: { line: 6 } },
    },
  ]);
});

describe('there is no alarm for', () => {
  test.each([
    ['a page about something else', 'The reactor makes 20 kW.'],
    ['a tag', `${embed}It makes ${tag()} W.`],
    ['another number that holds the digits', `${embed}It makes 120,000 W, 20,000,000 W, 20.5 kW or 20 W.`],
    ['markup and comments', `${embed}<!-- 20000 -->[color=#20000f]a[/color]<Box Margin="20000">b</Box>`],
  ])('%s', async (_, page) => {
    expect(await staleIn(page, stronger)).toEqual([]);
  });

  test('a unit that does not fit the field', async () => {
    expect(await staleIn(`${embed}It stands 300 kPa.`, inCSharp('300', '420'))).toEqual([]);
  });

  test.each([
    ['a small number that nothing ties to the field', 'Hand dynamos come in 4 colours.', 4],
    ['a time, where nothing says that the field is one', `${embed}Wait 30 seconds.`, 30],
  ])('%s', async (_, page, value) => {
    const committed = { [generatorsPath]: generators.replace('20000', String(value)) };
    expect(await staleIn(page, stronger, committed)).toEqual([]);
  });

  test('a comparison, where the field is no factor', async () => {
    const page = `${embed}Its warm-up time is 50% more.`;
    expect(await staleIn(page, inCSharp('300', '420'), inCSharp('300', '1.5'))).toEqual([]);
  });

  test('a sentence about another prototype that still has the value', async () => {
    const both = generators.replace('750', '20000');
    const edits = { [generatorsPath]: both.replace('20000', '30000') };
    expect(await staleIn(`${embed}A solar panel makes 20 kW.`, edits, { [generatorsPath]: both })).toEqual([]);
  });

  test('a number that was brought up to date, even to the old value of another field', async () => {
    const edits = {
      [generatorsPath]: generators.replace('20000', '30000').replace('750', '20000'),
      [pagePath]: `${embed}It makes 30 kW. The other makes 20 kW.`,
    };
    expect(await staleIn(`${embed}It makes 20 kW. The other makes 0.75 kW.`, edits)).toEqual([]);
  });
});
