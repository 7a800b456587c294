import { describe, expect, test } from 'vitest';
import { formatLocation } from '../../../shared/source-location.ts';
import { generatorsPath, pagePath, tag } from '../../../test/support/generator-game.ts';
import { fact, heatExpression, modifiersPath, mothGame, otherPagePath } from '../../../test/support/moth-game.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { Pacer } from '../../base/pacer.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { complete } from './complete.ts';
import { definitions, hover } from './hover.ts';
import { inlayHints } from './inlay-hints.ts';
import { type OutlineEntry, outline } from './outline.ts';
import { pageFixes } from './quick-fixes.ts';
import { sourcesByValue, untiedNumberAt } from './typed-numbers.ts';

const game = (more: Files = {}) => loadSnapshot(tempProject(mothGame('', more)));

/** `|` is the cursor. */
function at(snapshot: Snapshot, marked: string) {
  const file = SourceFile.fromText(pagePath, marked.replace('|', ''));
  return [{ snapshot, file, locale: 'en-US' }, marked.indexOf('|')] as const;
}

function edited(marked: string, { start, end, text }: { start: number; end: number; text: string }): string {
  const source = marked.replace('|', '');
  return source.slice(0, start) + text + source.slice(end);
}

async function offered(snapshot: Snapshot, marked: string): Promise<string[]> {
  const { items } = await complete(...at(snapshot, marked));
  return items.map(({ label, detail }) => (detail ? `${label}: ${detail}` : label));
}

/** The text, with its cursor, once these completions are taken one after another. */
async function take(snapshot: Snapshot, marked: string, ...labels: string[]): Promise<string> {
  let text = marked;
  for (const label of labels) {
    const item = (await complete(...at(snapshot, text))).items.find((each) => each.label === label);
    if (!item) throw new Error(`${label} is not offered in ${text}`);
    const written = item.edit.text;
    text = edited(text, { ...item.edit, text: `${written.slice(0, item.cursor)}|${written.slice(item.cursor)}` });
  }
  return text;
}

describe('completion', () => {
  test('leads through markup, and leaves what is round it alone', async () => {
    const snapshot = await game();
    const cases: [string, string[], string][] = [
      [
        'It gives [pro| watts',
        ['protodata', 'Dynamo', 'Generator', 'Output', 'N0'],
        `It gives ${tag('Dynamo', 'Output', ' format="N0"')}| watts`,
      ],
      ['[protodata="Dynamo.Generator.Po|', ['Portable'], `${tag('Dynamo', 'Portable')}|`],
      [tag('Dy|namo'), ['Dynamo'], `${tag()}|`],
      ['[bo|', ['bold'], '[bold]|[/bold]'],
      ['[color=|', ['red'], '[color=red]|'],
      ['[textl|', ['textlink', 'Other'], '[textlink="Power" link="Other"/]|'],
      ['[keybind=|', ['OpenGuidebook'], '[keybind="OpenGuidebook"|'],
      ['<GuideEnt|', ['GuideEntityEmbed', 'Dynamo'], '<GuideEntityEmbed Entity="Dynamo"|/>'],
      ['<Box |>', ['Orientation', 'Vertical'], '<Box Orientation="Vertical"|>'],
      ['<Box Ori|="Vertical">', ['Orientation'], '<Box Orientation|="Vertical">'],
      ['<Document><Box></Box><Table>\n</|', ['Table'], '<Document><Box></Box><Table>\n</Table>|'],
      ['[fa|', ['fact', 'Dynamo'], '[fact="Dynamo|"][/fact]'],
      ['[fact="1 \\< Dynamo.Gen|erator.Output"]', ['Generator'], '[fact="1 \\< Dynamo.Generator|.Output"]'],
      ['[fact="a" |]', ['within'], '[fact="a" within="|"]'],
    ];
    for (const [marked, labels, expected] of cases) expect(await take(snapshot, marked, ...labels)).toBe(expected);
  });

  test('shows names and current values, and offers only what fits', async () => {
    const snapshot = await game();
    expect(await offered(snapshot, '[protodata="solar p|')).toEqual(['NFSolarPanel: solar panel']);
    expect(await offered(snapshot, '[protodata="Dynamo" comp="Generator" member="Vol|')).toEqual([
      'Voltage: 230 · int',
    ]);
    expect(await offered(snapshot, '[protodata="Dynamo.Generator.Output:N1|')).toEqual(['N1: 20,000.0']);
    expect(await offered(snapshot, '[fact="(damageModifierSet.Moth.Coefficients.Hea| - 1)"]')).toEqual([
      'Heat: 1.2 · float',
    ]);
    expect(await offered(snapshot, '<Document><Box></Box><Table></|')).toEqual(['Table', 'Document']);
    expect(await offered(snapshot, '[bold]a[/bold] [color=red][fact="1"]1[/|')).toEqual(['fact', 'color']);
    expect(await offered(snapshot, '[protodata="BaseDynamo.Generator.|')).toEqual([]);
    expect(await offered(snapshot, 'Plain wo|rds')).toEqual([]);
  });
});

test("completion follows the checkout's dialect", async () => {
  const config =
    'dialect:\n  tags: { mono: false }\n  controls:\n    Gauge: { arguments: { Side: [Left, Right] }, required: [Side] }\n';
  const [usual, fork] = [await game(), await game({ 'protodata.yml': config })];
  expect([await offered(usual, '[mon|'), await offered(fork, '[mon|')]).toEqual([['mono'], []]);
  expect(await take(fork, '<Gau|', 'Gauge', 'Right')).toBe('<Gauge Side="Right"|/>');
});

test('hover and definition give a value with every line behind it, a link its page, and an embed its prototype', async () => {
  const snapshot = await game();
  const places = (marked: string) =>
    definitions(...at(snapshot, marked)).map((place) => formatLocation(place).replace(/:\d+$/, ''));
  expect(hover(...at(snapshot, tag('Dyn|amo', 'Output', ' format="N0"')))).toMatchObject({
    name: 'hand dynamo',
    value: '20,000',
    type: 'float',
    origins: [{ source: 'output: 20000', through: ['Dynamo', 'BaseDynamo'] }],
  });
  expect(hover(...at(snapshot, fact(heatExpression, '2|0')))).toMatchObject({ verdict: 'holds', value: '20' });
  expect(hover(...at(snapshot, fact(heatExpression, '3|0')))).toMatchObject({ verdict: 'stale', value: '20' });
  expect(hover(...at(snapshot, fact('Dynamo.Generator.Luck', '|3')))).toMatchObject({
    verdict: 'unknown',
    value: undefined,
  });
  expect(hover(...at(snapshot, tag('Dyn|amp')))).toMatchObject({
    verdict: 'invalid',
    reason: expect.stringContaining('Dynamp'),
  });
  expect(hover(...at(snapshot, 'wo|rds'))).toBeUndefined();
  expect(places(fact(heatExpression, '2|0'))).toEqual([`${modifiersPath}:5`]);
  expect(places(tag('Dyn|amo', 'Voltage'))).toContain('Content.Shared/Grid.cs:4');
  expect(places('[textlink="a" link="Ot|her"]')).toEqual([`${otherPagePath}:1`]);
  expect(places('<GuideEntityEmbed Entity="Dy|namo"/>')).toEqual([`${generatorsPath}:9`]);
});

test('inlay hints say what tags print, and what a stale fact should', async () => {
  const text = `${tag()} ${tag('Nothing')} [keybind="OpenGuidebook"] ${fact(heatExpression, '20')} ${fact(heatExpression, '30')}`;
  const [document] = at(await game(), text);
  const hints = inlayHints(document, { start: 0, end: text.length });
  expect(hints.map(({ label }) => label)).toEqual(['20000', '???', 'F1', 'now 20']);
  expect(inlayHints(document, { start: 0, end: tag().length })).toEqual([{ offset: tag().length, label: '20000' }]);
});

test('the outline nests sections, with their embeds', async () => {
  const text = '<Document>\n# A\n## B\n<Box><GuideEntityEmbed Entity="Dynamo"/></Box>\nText\n\n# C\n</Document>';
  const names = ({ name, children }: OutlineEntry): unknown =>
    children.length > 0 ? { [name]: children.map(names) } : name;
  const entries = outline(at(await game(), text)[0]);
  expect(entries.map(names)).toEqual([{ A: [{ B: ['Dynamo'] }] }, 'C']);
  expect(text.slice(entries[0]!.start, entries[0]!.end)).toMatch(/^# A\n.*Text$/s);
});

test('quick fixes mend a stale fact, a misspelt name and an unbalanced tag', async () => {
  const snapshot = await game();
  const fixed = (marked: string) => {
    const [document, offset] = at(snapshot, marked);
    return edited(marked, pageFixes(document, { start: offset, end: offset })[0]!.edits.get(pagePath)![0]!);
  };
  expect(fixed(`|They take ${fact(heatExpression, '30')}%`)).toBe(`They take ${fact(heatExpression, '20')}%`);
  expect(fixed(tag('Dyn|amp'))).toBe(tag());
  expect(fixed('[bold]x[bo|ld]')).toBe('[bold]x[/bold]');
});

test('a typed number offers its source or a search, and can be tied or ruled out', async () => {
  const snapshot = await game();
  const page = (number: string) => `<GuideEntityEmbed Entity="NFSolarPanel"/>\nIts output is ${number} W.`;
  const numberAt = (marked: string) => untiedNumberAt(...at(snapshot, marked), new Pacer());
  const { sources, ruleOut } = (await numberAt(page('7|50')))!;
  expect(edited(page('750'), sources[0]!.edit!)).toBe(page(fact('NFSolarPanel.Generator.Output', '750')));
  expect(await numberAt(edited(page('750'), ruleOut!).replace('750', '7|50'))).toMatchObject({
    ruledOut: true,
    sources: [],
  });
  expect(await numberAt(page(fact('1', '|1')))).toBeUndefined();
  expect(await numberAt('# Up to 7|50 W')).toMatchObject({ refusal: expect.stringContaining('heading') });
  const found = await sourcesByValue(...at(snapshot, 'About 20 0|00 of something.'), 'dynamo', new Pacer());
  expect(found[0]).toMatchObject({ expression: 'Dynamo.Generator.Output', agrees: true });
});
