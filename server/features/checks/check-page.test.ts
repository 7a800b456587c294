import { describe, expect, test } from 'vitest';
import {
  componentPath,
  generatorGame,
  generators,
  generatorsPath,
  pagePath,
  tag,
} from '../../../test/support/generator-game.ts';
import { lamp } from '../../../test/support/lamps.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Extensions } from '../../game/snapshot/snapshot.ts';
import { withFixes } from './apply-fixes.ts';
import { checkPage } from './check-page.ts';

async function checkDraft(text: string, more: Files = {}, extensions: Extensions = {}) {
  const snapshot = await loadSnapshot(tempProject(generatorGame('Saved.', more)), { extensions });
  return checkPage(snapshot, SourceFile.fromText(pagePath, text)).map((found) => ({
    ...found,
    marked: text.split('\n')[found.line - 1]!.substr(found.column - 1, found.length),
    offers: found.fixes?.map((fix) => withFixes(text, [fix])),
  }));
}

const clientClass = (name: string, base: string, body = '') => ({
  [`Content.Client/${name}.cs`]: `namespace Content.Client;\npublic sealed class ${name} : ${base} { ${body} }\n`,
});

test('a sound page has no diagnostics', async () => {
  const page = `<Document>\n# Power\nIt makes ${tag('Dynamo', 'Output', ' format="N0"')} W.
[textlink="Again" link="Power"] or [keybind="OpenGuidebook"].\n<Box><GuideEntityEmbed Entity="Dynamo"/></Box>\n</Document>`;
  expect(await checkDraft(page)).toEqual([]);
});

test.each([
  [tag('Dinamo'), 'tag-unknown-prototype', 'Dinamo', tag()],
  [tag('BaseDynamo'), 'tag-abstract-prototype', 'BaseDynamo', tag()],
  [tag().replace('Generator', 'Generater'), 'tag-missing-component', 'Generater', tag()],
  [tag('Dynamo', 'output'), 'tag-unknown-member', 'output', tag()],
  [tag('Dynamo', 'Output', ' format="D2"'), 'tag-format-refused', 'D2', tag()],
  ['[textlink="x" link="Powr"]', 'link-dead', 'Powr', '[textlink="x" link="Power"]'],
  ['<Bxo>a</Bxo>', 'control-unknown', 'Bxo', '<Box>a</Box>'],
])('%s is an error with a quick fix', async (page, code, marked, fixed) => {
  const [found, ...others] = await checkDraft(page);
  expect(others).toEqual([]);
  expect(found).toMatchObject({ code, severity: 'error', marked });
  expect(found!.offers![0]).toBe(fixed);
  expect(found!.fixes![0]!.safe).toBe(false);
});

test.each([
  [tag('Dynamo', 'Portable', ' format="N0"'), 'tag-format-ignored'],
  [tag('Dynamo', 'Luck'), 'tag-value-unknown'],
  ['[keybind="OpenGuidbook"]', 'keybind-unknown'],
  ['Press [Enter] now.', 'markup-unknown-tag'],
  ['[color=gren]a[/color]', 'markup-color'],
])('%s is a warning', async (page, code) => {
  expect(await checkDraft(page)).toMatchObject([{ code, severity: 'warning' }]);
});

test('a less-than sign in prose is told how to be escaped, and is offered no control', async () => {
  const found = (await checkDraft('Keep a < b.')).find(({ code }) => code === 'control-unknown');
  expect(found).toMatchObject({ hint: expect.stringContaining('\\<'), offers: undefined });
});

describe('faults that people have reported', () => {
  test("a tag that lacks the fork's prefix is offered the prototype that has it", async () => {
    expect(await checkDraft(`Panels give\n  ${tag('SolarPanel')} W.`)).toMatchObject([
      {
        code: 'tag-unknown-prototype',
        severity: 'error',
        line: 2,
        marked: 'SolarPanel',
        hint: 'Did you mean NFSolarPanel?',
      },
    ]);
  });

  test('an untagged member gives the line to tag and the value that it would have', async () => {
    const [found] = await checkDraft(tag('Dynamo', 'Efficiency'));
    expect(found).toMatchObject({ code: 'tag-untagged-member', severity: 'error' });
    expect(found!.message).toContain('0.15');
    expect(found!.hint).toMatch(new RegExp(`${componentPath}:[89]\\b`));
  });

  test('a comment of two lines before the text is fine', async () => {
    expect(await checkDraft('<!-- one - - >\ntwo -->Text.')).toEqual([]);
  });

  test('a comment that comes first in a box is an error', async () => {
    expect(await checkDraft('<Box>\n<!-- why -->\nText.</Box>')).toMatchObject([
      { code: 'page-misplaced-comment', severity: 'error', line: 2 },
    ]);
  });

  test.each(['[italic]a[italic]', '[color=yellow]b[/click]'])('%s is only a warning', async (page) => {
    const found = await checkDraft(page);
    expect(new Set(found.map(({ code, severity }) => `${severity} ${code}`))).toEqual(
      new Set(['warning markup-unbalanced']),
    );
  });

  test('a page that ends in an opening tag names the line of the first', async () => {
    const errors = await checkDraft('<Document>\nText.\n<Document>');
    expect(errors).toContainEqual(
      expect.objectContaining({
        severity: 'error',
        message: expect.stringContaining('Document opened at line 1 is not closed'),
      }),
    );
  });

  test('an embed of a missing entity with dots in its id is an error at the embed', async () => {
    expect(await checkDraft('Before.\n<GuideEntityEmbed Entity="Mk.2.Dynamo"/>\nAfter.')).toMatchObject([
      { code: 'embed-target-missing', severity: 'error', line: 2, marked: 'Mk.2.Dynamo' },
    ]);
  });
});

describe('what works here but not in the game', () => {
  const yamlTagged = { [generatorsPath]: `${generators}    efficiency: !guidebook 0.5\n` };

  test.each([
    ['[protodata="Dynamo.Generator.Output"/]', 'tag-dotted-spelling'],
    [tag('Dynamo', 'Settings', ' format="list"'), 'tag-format-extra'],
    [tag('Dynamo', 'Efficiency'), 'tag-yaml-only'],
    [`# Up to ${tag()} W`, 'tag-in-heading'],
  ])('%s is an error in a game checkout', async (page, code) => {
    expect(await checkDraft(page, yamlTagged)).toMatchObject([{ code, severity: 'error' }]);
  });

  test('a tag on a client-only component is an error that says so', async () => {
    const found = await checkDraft('[protodata="NFSolarPanel" comp="Glint" member="Size"/]', {
      [generatorsPath]: `${generators}  - type: Glint\n`,
      'Content.Client/Glint.cs':
        '[RegisterComponent] public sealed partial class GlintComponent : Component { [DataField, GuidebookData] public int Size = 3; }',
    });
    expect(found).toMatchObject([{ severity: 'error', message: expect.stringContaining('only on the client') }]);
  });

  test('none of it is reported in a plain project', async () => {
    const snapshot = await loadSnapshot(tempProject({ 'prototypes/lamp.yml': lamp(7) }));
    const draft = SourceFile.fromText('guidebook/new.xml', '# Reach: [protodata="Lamp.Light.Radius"/]');
    expect(checkPage(snapshot, draft)).toEqual([]);
  });
});

describe("a fork's own", () => {
  test('control and tag, defined in its C#, are known', async () => {
    const more = {
      ...clientClass('ShipEmbed', 'BoxContainer, IDocumentTag'),
      ...clientClass('ShinyTag', 'IMarkupTagHandler', 'public string Name => "Shiny";'),
    };
    expect(await checkDraft('<ShipEmbed Ship="A"/>\n[shiny]a[/shiny]', more)).toEqual([]);
  });

  test('client has the last word on a control that only we define', async () => {
    const client = Object.assign(
      {},
      ...['Document', 'Box', 'GuideEntityEmbed'].map((name) => clientClass(name, 'IDocumentTag')),
    );
    expect(await checkDraft('<Box><ColorBox>a</ColorBox></Box>', client)).toMatchObject([
      { code: 'control-unknown', marked: 'ColorBox' },
    ]);
  });

  test('extensions are known', async () => {
    expect(
      await checkDraft('<Lore/>[ship/]', {}, { controls: { Lore: () => 'a' }, tags: { ship: () => 'b' } }),
    ).toEqual([]);
  });

  test('check runs with its own code, and takes its severity from protodata.yml', async () => {
    const checks: Extensions['checks'] = {
      'fork/no-lore': {
        severity: 'note',
        summary: 'Lore belongs on the wiki.',
        hint: 'Move it.',
        page: ({ file }) =>
          [...file.text.matchAll(/lore/g)].map(({ index }) => ({ start: index, end: index + 4, message: 'Lore.' })),
      },
    };
    const config = { 'protodata.yml': 'severities:\n  fork/no-lore: error\n' };
    expect(await checkDraft('Some\nold lore.', config, { checks })).toMatchObject([
      { code: 'fork/no-lore', severity: 'error', line: 2, column: 5, marked: 'lore', hint: 'Move it.' },
    ]);
  });

  test('check that throws is reported, and the others still run', async () => {
    const page = () => {
      throw new Error('Out of lore');
    };
    const found = await checkDraft(
      tag('Dinamo'),
      {},
      { checks: { 'fork/x': { severity: 'note', summary: '', hint: '', page } } },
    );
    expect(found.map(({ code }) => code)).toEqual(['check-failed', 'tag-unknown-prototype']);
    expect(found[0]!.message).toBe('The check fork/x failed: Out of lore');
  });
});

test('names such as __proto__ are ordinary', async () => {
  const found = await checkDraft(`${tag('__proto__')} [constructor] [textlink="a" link="toString"]<constructor/>`);
  expect(found.map(({ code }) => code)).toEqual([
    'tag-unknown-prototype',
    'markup-unknown-tag',
    'link-dead',
    'control-unknown',
  ]);
});

test('a page of thousands of distinct faults reports each', async () => {
  const page = Array.from({ length: 3000 }, (_, n) => `${tag(`Dynamo${n}`)} [textlink="a" link="Power${n}"]`).join(
    '\n',
  );
  expect(await checkDraft(page)).toHaveLength(6000);
});
