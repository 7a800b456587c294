import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { limits } from '../../../shared/limits.ts';
import { runCli } from '../../../test/support/cli.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { checkProject, loadSnapshot, type PageExtensions, type Snapshot } from '../../index.ts';
import { pagePayload } from './page-payload.ts';
import { findPage } from './pages.ts';
import { searchDocuments } from './search-documents.ts';

const entry = (id: string, text: string) => `- { type: guideEntry, id: ${id}, name: a, priority: 0, text: ${text} }\n`;
const found = async (snapshot: Snapshot) => (await checkProject(snapshot)).map(({ code }) => code);

/** Windows lets only an administrator make symbolic links. */
const cannotLink = process.platform === 'win32';

describe('what a page is', () => {
  const secrets = { 'Resources/ConfigPresets/a.toml': 'SECRET', '.env': 'SECRET', 'notes/plan.xml': 'SECRET' };

  test.skipIf(cannotLink).each([
    ['/ConfigPresets/a.toml', {}],
    ['/Prototypes/guide.yml', {}],
    ['/ServerInfo/page.xml', { 'Resources/ServerInfo/page.xml': '../../.env' }],
    ['/ServerInfo/page.xml', { 'Resources/ServerInfo/page.xml': '../ConfigPresets/a.toml' }],
    ['/ServerInfo/out/plan.xml', { 'Resources/ServerInfo/out': '../../notes' }],
  ])('%s, with the links %j, is none', async (text, links) => {
    const root = tempProject({
      ...secrets,
      'Resources/Prototypes/guide.yml': `${entry('Leak', text)}# SECRET`,
      'Resources/Locale/en-US/a.ftl': 'a = A',
      'Resources/ServerInfo/.keep': '',
    });
    for (const [path, target] of Object.entries<string>(links)) symlinkSync(target, join(root, path));
    const snapshot = await loadSnapshot(root);
    expect(await checkProject(snapshot)).toMatchObject([
      { code: 'guide-file-not-page', file: 'Resources/Prototypes/guide.yml', message: expect.stringContaining('Leak') },
    ]);
    const rendered = await runCli(['render', 'Leak', '--root', root]);
    const forReaders = [
      pagePayload(snapshot, findPage(snapshot, 'Leak')!, 'en-US'),
      await searchDocuments(snapshot, 'en-US'),
    ];
    expect([rendered.code, JSON.stringify([forReaders, rendered.stdout])]).toEqual([
      1,
      expect.not.stringContaining('SECRET'),
    ]);
  });

  test.skipIf(cannotLink)(
    'links between pages, and a guidebook folder that is a link, are followed; a link out is not an entry',
    async () => {
      const root = tempProject({ 'prototypes/a.yml': '', 'docs/real.xml': 'Text', 'key.txt': 'SECRET' });
      symlinkSync('docs', join(root, 'guidebook'));
      symlinkSync('real.xml', join(root, 'docs/alias.xml'));
      symlinkSync('../key.txt', join(root, 'docs/leak.xml'));
      const snapshot = await loadSnapshot(root);
      expect((await searchDocuments(snapshot, 'en-US')).map(({ page, text }) => `${page} ${text}`)).toEqual([
        'alias Text',
        'real Text',
      ]);
      expect(await checkProject(snapshot)).toMatchObject([{ code: 'guide-file-not-page', file: 'guidebook/leak.xml' }]);
    },
  );
});

const lamp = '- { type: entity, id: Lamp, components: [{ type: Light, radius: !guidebook 7.5 }] }\n';
const wide = '[protodata="Lamp.Light.Radius:F9999"/] ';

function project(page: string, entries = 1) {
  const guide = Array.from({ length: entries }, (_, index) => entry(`P${index}`, '/guidebook/page.xml'));
  return tempProject({ 'prototypes/all.yml': lamp + guide.join(''), 'guidebook/page.xml': page });
}

describe('size', () => {
  const extensions: PageExtensions = {
    controls: { Many: () => '<More/>'.repeat(300), More: () => '<Most/>'.repeat(300), Most: () => 'word '.repeat(300) },
  };

  test.each([
    ['values', wide.repeat(1000)],
    ['values in a heading', `# ${wide.repeat(1000)}`],
    ['embeds', '<GuideEntityEmbed Entity="Lamp"/>'.repeat(11_000)],
    ['escaped brackets', '\\['.repeat(limits.pageLines)],
    ['extensions', '<Many/>'],
    ['words', `<Document>${'a '.repeat(limits.pageWords)}<!-- SECRET --></Document>`],
  ])('a page with too many %s is one error, and is cut short', async (_, page) => {
    const snapshot = await loadSnapshot(project(`Start\n\n${page}\n\nEnd`), { extensions });
    const errors = (await checkProject(snapshot)).filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ code: 'expansion-too-large', file: 'guidebook/page.xml', line: 3 }]);
    const text = JSON.stringify(await searchDocuments(snapshot, 'en-US'));
    expect([text.includes('Start'), text.length < limits.pageExpansion * 1.1]).toEqual([true, true]);
    // Readers can't mend the fault, so search does not show it to them.
    expect(text).not.toContain('left out');
    expect(pagePayload(snapshot, findPage(snapshot, 'P0')!, 'en-US').source?.includes('SECRET')).toBe(false);
  });

  test('so is a page with a few very long cards', async () => {
    const snapshot = await loadSnapshot(
      tempProject({
        'prototypes/ink.yml': `- { type: reagent, id: Ink, name: ink, desc: ${'x'.repeat(limits.pageExpansion * 0.6)} }`,
        'guidebook/page.xml': '<GuideReagentEmbed Reagent="Ink"/>\n'.repeat(2),
      }),
    );
    expect(await checkProject(snapshot)).toMatchObject([{ code: 'expansion-too-large', line: 2 }]);
  });

  test('so is a guide whose pages are each within the limit', async () => {
    const snapshot = await loadSnapshot(project(wide.repeat(190), 40));
    expect(await found(snapshot)).toEqual(['expansion-too-large']);
    const texts = (await searchDocuments(snapshot, 'en-US')).map(({ text }) => text);
    expect(texts.reduce((sum, { length }) => sum + length, 0)).toBeLessThan(limits.guideExpansion);
    expect([texts[0]?.slice(0, 4), texts.at(-1)]).toEqual(['7.50', '']);
  });
});

describe('a page that was saved or merged badly', () => {
  test('has lone CRs named as the one cause', async () => {
    const root = project('<Document>\r# Lamps\rText\r</Document>\r');
    expect(await found(await loadSnapshot(root))).toEqual(['page-line-ends']);
    expect(await found(await loadSnapshot(project('One\rline')))).toEqual([]);
  });

  test.each([
    ['<<<<<<< HEAD\r\n20\r\n=======\r\n30\r\n>>>>>>> main\r\n', 'page-syntax', 2],
    ['30\n>>>>>>> main\n', 'page-merge-marker', 3],
  ])('has the merge marker in %j named', async (conflict, code, line) => {
    expect(await checkProject(await loadSnapshot(project(`<Document>\n${conflict}</Document>`)))).toMatchObject([
      { code, line, message: expect.stringContaining('merge conflict') },
    ]);
  });
});

test('--fix adds the slash of a closing tag only where that is certain', async () => {
  const root = project('[bold]a[bold], [bold]b[bold] c\n\n[italic]d [italic]e\n\n[bold]f[bold] [bold]g');
  await runCli(['check', '--fix', '--root', root]);
  const { files } = await loadSnapshot(root);
  expect(files.get('guidebook/page.xml')?.text).toBe(
    '[bold]a[/bold], [bold]b[/bold] c\n\n[italic]d [italic]e\n\n[bold]f[bold] [bold]g',
  );
});
