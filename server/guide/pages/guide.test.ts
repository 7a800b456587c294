import { describe, expect, test } from 'vitest';
import { pageText } from '../../../shared/render/page-text.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { PageExtensions } from '../../game/snapshot/extensions.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideDiagnostics, guideOf } from './guide.ts';
import { guideTree } from './guide-tree.ts';
import { pageDiagnostics } from './page-diagnostics.ts';
import { pageHtml } from './page-html.tsx';
import { pagePayload } from './page-payload.ts';
import { findPage, pageOf, unusedPageFiles } from './pages.ts';
import { renderContext } from './render-context.ts';

const entry = (id: string, more = 'priority: 0', text = '/guidebook/page.xml') =>
  `- { type: guideEntry, id: ${id}, name: title-${id}, text: '${text}', ${more} }\n`;

const load = (entries: string[], files: Files = {}, extensions?: PageExtensions) =>
  loadSnapshot(tempProject({ 'prototypes/guide.yml': entries.join(''), 'guidebook/page.xml': 'Text', ...files }), {
    extensions,
  });

const reported = (snapshot: Snapshot) => guideDiagnostics(snapshot).map(({ code, line }) => `${line} ${code}`);

function textOf(snapshot: Snapshot, id: string, locale = 'en-US') {
  const page = pageOf(snapshot, findPage(snapshot, id)!.file!);
  return pageText(page, renderContext(snapshot, page, locale));
}

describe('the tree', () => {
  test('sorts roots by priority and title, keeps the order of children, and sets rules apart', async () => {
    const snapshot = await load(
      [
        entry('Last', 'priority: 1'),
        entry('A', 'priority: 0, children: [D, C]'),
        entry('B'),
        entry('C'),
        entry('D'),
      ].concat(entry('Rule', 'ruleEntry: true')),
      {
        'guidebook/locale/en-US/a.ftl': 'title-A = Zinc\ntitle-B = Argon\n',
        'guidebook/locale/ru-RU/a.ftl': 'title-A = Аргон\ntitle-B = Цинк\n',
      },
    );
    const tree = guideTree(snapshot, 'en-US');
    expect(tree).toMatchObject({ roots: ['B', 'A', 'Last'], rules: ['Rule'], locales: ['en-US', 'ru-RU'] });
    expect(tree.entries.map(({ title }) => title).slice(0, 4)).toEqual(['Argon', 'Zinc', 'title-D', 'title-C']);
    expect(guideTree(snapshot, 'ru-RU').roots).toEqual(['A', 'B', 'Last']);
    expect(reported(snapshot)).toContain('1 guide-title-missing');
    expect(reported(snapshot)).not.toContain('2 guide-title-missing');
  });

  test('shows an entry with two parents once, and names both', async () => {
    const snapshot = await load([
      entry('A', 'priority: 0, children: [C]'),
      entry('B', 'priority: 1, children: [C]'),
      entry('C'),
    ]);
    expect(guideTree(snapshot, 'en-US').entries.map(({ id }) => id)).toEqual(['A', 'C', 'B']);
    expect(guideDiagnostics(snapshot)).toMatchObject([
      { code: 'guide-two-parents', severity: 'warning', line: 2, message: expect.stringContaining('both A and B') },
    ]);
  });

  test('reports a cycle, a missing child and an entry that no parent lists, and keeps every entry', async () => {
    const snapshot = await load([
      entry('A', 'children: [B]'),
      entry('B', 'children: [A, Gone]'),
      entry('__proto__', ''),
    ]);
    expect(reported(snapshot)).toEqual(['2 guide-cycle', '2 guide-child-missing', '3 guide-root']);
    expect([...guideOf(snapshot).entries.keys()]).toEqual(['__proto__', 'A', 'B']);
  });

  test('inherits fields, and reports those that are missing or malformed', async () => {
    const snapshot = await load([
      entry('Base', 'abstract: true, filterEnabled: true, priority: 0'),
      '- { type: guideEntry, id: Child, parent: Base }\n',
      '- { type: guideEntry, id: Bad, name: a, priority: 0, children: Child }\n',
    ]);
    expect(guideOf(snapshot).entries.get('Child')).toMatchObject({ filterEnabled: true, name: 'title-Base' });
    expect(reported(snapshot)).toEqual(['3 guide-entry-invalid', '3 guide-entry-invalid']);
  });

  test('keeps the page of an entry that the game cannot load', async () => {
    const snapshot = await load([entry('A', 'priority: 2, parent: Gone, filterEnabled: true')]);
    expect(guideOf(snapshot).entries.get('A')).toMatchObject({ priority: 2, filterEnabled: true });
    expect(textOf(snapshot, 'A')).toBe('Text');
  });

  test('is made of the pages when there are no entries', async () => {
    const snapshot = await load([], { 'guidebook/deep/page.xml': '# Going down' });
    expect(guideTree(snapshot, 'en-US').entries).toMatchObject([
      { id: 'deep-page', title: 'Going down' },
      { id: 'page' },
    ]);
    expect(guideDiagnostics(snapshot)).toEqual([]);
  });
});

describe("an entry's path", () => {
  test.each([
    ['/guidebook/gone.xml', 'guide-file-missing', undefined],
    ['/Guidebook/Page.xml', 'guide-file-case', 'Text'],
    ['/../guidebook/page.xml', 'guide-file-missing', undefined],
    ['/.env', 'guide-file-missing', undefined],
  ])('%s is %s', async (path, code, source) => {
    const snapshot = await load([entry('A', 'priority: 0', path)], { '.env': 'secret' });
    expect(reported(snapshot)).toEqual([`1 ${code}`]);
    expect(pagePayload(snapshot, findPage(snapshot, 'A')!, 'en-US').source).toBe(source);
  });

  test('is not needed to find a page', async () => {
    const snapshot = await load([entry('A')], { 'guidebook/draft.xml': 'Draft' });
    expect(unusedPageFiles(snapshot).map(({ path }) => path)).toEqual(['guidebook/draft.xml']);
    expect(textOf(snapshot, 'guidebook/draft.xml')).toBe('Draft');
    expect(findPage(snapshot, '/guidebook/page.xml')?.id).toBe('A');
    expect(findPage(snapshot, '../guidebook/../../page.xml')).toBeUndefined();
  });
});

test('key binds and buttons show their default keys and labels', async () => {
  const snapshot = await load([entry('A')], {
    'guidebook/page.xml':
      '[keybind="Throw"], [keybind="Chat"], [keybind="None"]\n<CommandButton Text="open" Command="x"/>',
    'guidebook/locale/en-US/a.ftl': 'open = Open the options\n',
    'guidebook/keybinds.yml': `binds:
- { function: Throw, key: MouseLeft, mod1: Alt, mod2: Control }
- { function: Throw, key: Q }
- { function: Chat, key: SemiColon }`,
  });
  expect(textOf(snapshot, 'A')).toBe('Control+Alt+Mouse Left, ;, None\n\nOpen the options');
});

test("a page's payload holds neither its comments nor its path", async () => {
  const source = '<!-- secret\r\n -->Text<!-- secret';
  const snapshot = await load([entry('A')], { 'guidebook/page.xml': source });
  const payload = pagePayload(snapshot, findPage(snapshot, 'A')!, 'en-US');
  expect(payload.source).toBe(source.replaceAll('secret', '      '));
  expect(JSON.stringify(payload)).not.toContain('page.xml');
});

test('an embed of a missing entity is an error at its id, and the rest of the page is shown', async () => {
  const snapshot = await load([entry('A')], {
    'guidebook/page.xml': 'Above\n<GuideEntityEmbed Entity="No.Such"/>\nBelow',
  });
  const { file } = findPage(snapshot, 'A')!;
  expect(pageDiagnostics(snapshot, file!)).toMatchObject([{ severity: 'error', line: 2, column: 27, length: 7 }]);
  expect(textOf(snapshot, 'A')).toMatch(/^Above\n\n\(Error: .*No\.Such.*\)\n\nBelow$/);
});

describe('extensions', () => {
  const extensions: PageExtensions = {
    controls: {
      Notice: (call) => ({ before: `<ColorBox>## ${call.arguments.get('Title')}\n[shout]Mind`, after: '</ColorBox>' }),
      Loop: () => '<Loop/>',
      Broken: () => {
        throw new Error('no data');
      },
    },
    tags: {
      shout: () => ({ before: '[bold]', after: '![/bold]' }),
      see: ({ value, locale }) => `[textlink="${locale}" link="${value}"]`,
    },
  };
  const withPage = (page: string) => load([entry('A')], { 'guidebook/page.xml': page }, extensions);

  test('go round what they enclose, and may use other controls and tags', async () => {
    const snapshot = await withPage('<Notice Title="Hot">[shout]Run[/shout] to [see="A"/]</Notice>');
    expect(textOf(snapshot, 'A', 'de-DE')).toBe('Hot\n---\n\nMind\n\nRun! to de-DE');
    const page = pageOf(snapshot, findPage(snapshot, 'A')!.file!);
    expect(pageHtml('', page, renderContext(snapshot, page, 'en-US'))).toMatch(
      /class="pd-panel">.*<strong>Run!<\/strong> to <a [^>]*href="A.html"/,
    );
  });

  test('that throw or never end are errors in the page', async () => {
    const snapshot = await withPage('<Broken/><Loop/><toString/>Rest');
    expect(textOf(snapshot, 'A')).toMatch(/Broken failed\..*Loop is more than 4.*toString is shown only.*Rest/s);
    expect(pageDiagnostics(snapshot, findPage(snapshot, 'A')!.file!)[0]).toMatchObject({
      code: 'extension-failed',
      message: 'Broken failed: no data',
    });
  });
});
