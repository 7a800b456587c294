/** How the other commands, the API and the language server treat a page that a template writes. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../server/testing/write-files.ts';
import { runCli } from './support/cli.ts';
import { commitAll, git, gitProject } from './support/git-project.ts';
import { openEditor } from './support/lsp-client.ts';
import { type Files, tempProject } from './support/temp-project.ts';
import { testPair } from './support/test-pair.ts';

const gun = (id: string, rate: number) =>
  `- { type: entity, id: ${id}, name: ${id.toLowerCase()}, components: [{ type: Gun, rate: ${rate} }] }\n`;
const loop = (row: string) => `{% assign guns = "entity" | value %}{% for gun in guns %}${row}\n{% endfor %}`;
const template = `Keep 3 spare.\n${loop('- The {{ gun.Name }} fires {{ gun.Gun.Rate }} shots.')}`;
const page = 'guidebook/guns.xml';
const pageText = 'Keep 3 spare.\n- The pistol fires 6 shots.\n';
const files = {
  'prototypes/guns.yml': gun('Pistol', 6),
  'prototypes/guide.yml': `- { type: guideEntry, id: Guns, name: guns, text: /${page} }`,
  'guidebook/locale/en-US/guide.ftl': 'guns = Guns',
  'protodata.yml': `generate:\n- { template: guns.liquid, output: ${page} }\n- { template: csv.liquid, output: guns.csv }`,
  'protodata.generated.txt': `${page}\nguns.csv\n`,
  'guns.liquid': template,
  'csv.liquid': loop('{{ gun }},{{ gun.Gun.Rate }}'),
  [page]: pageText,
  'guns.csv': 'Pistol,6\n',
};
const withRifle = { 'prototypes/guns.yml': gun('Pistol', 7) + gun('Rifle', 9) };

function project(edits: Files = {}) {
  const root = gitProject(files, edits);
  const run = (...parameters: string[]) => runCli([...parameters, '--root', root]);
  const codes = async (...flags: string[]) =>
    JSON.parse((await run('check', '--reporter', 'json', ...flags)).stdout)
      .diagnostics.filter(({ severity }: Record<string, string>) => severity !== 'note')
      .map(({ code, file }: Record<string, string>) => `${code} ${file}`);
  return { root, run, codes, read: (path: string) => readFileSync(join(root, path), 'utf8') };
}

test('a new gun fails check until --fix adds its row', async () => {
  const { root, run, codes, read } = project();
  expect(await codes()).toEqual([]);
  writeFiles(root, { ...withRifle, 'guns.csv': null });
  expect(await codes()).toEqual([`generated-stale ${page}`, 'generated-stale protodata.yml']);
  expect(await run('check')).toMatchObject({ code: 1, stderr: expect.stringContaining('--fix to repair 2') });
  expect(await codes('--fix-only', page)).toEqual(['generated-stale protodata.yml']);
  expect((await run('check', '--fix')).code).toBe(0);
  expect(read(page)).toContain('7 shots.\n- The rifle fires 9 shots.');
  expect(read('guns.csv')).toBe('Pistol,7\nRifle,9\n');
});

test('--fix leaves alone a file that we did not write, and never repairs the text of one that we did', async () => {
  const foreign = project({ ...withRifle, 'protodata.generated.txt': null });
  expect(await foreign.run('check', '--fix')).toMatchObject({ code: 1, stdout: expect.stringContaining('--force') });
  expect(foreign.read(page)).toBe(pageText);

  const typed = 'It fires [fact="Pistol.Gun.Rate"]5[/fact] shots.';
  const { codes, read } = project({ 'guns.liquid': typed });
  expect(await codes('--fix')).toEqual([`fact-stale ${page}`]);
  expect(read(page)).toBe(typed);
});

test('--since and --staged see an output that an edited template made stale', async () => {
  const { root, codes, read } = project({ 'csv.liquid': loop('{{ gun }}') });
  expect(await codes('--since', 'HEAD')).toEqual(['generated-stale guns.csv']);
  expect(await codes('--staged')).toEqual([]);
  git(root, 'add', 'csv.liquid');
  expect(await codes('--staged', '--fix')).toEqual(['generated-stale guns.csv']);
  expect(read('guns.csv')).toBe('Pistol\n');
  expect(await codes('--staged')).toEqual(['generated-stale guns.csv']);
  commitAll(root);
  expect(await codes()).toEqual([]);
});

test('diff shows readers the same changes before and after the outputs are generated', async () => {
  const { run, read } = project(withRifle);
  const diff = async () => JSON.parse((await run('diff', 'HEAD', '--reporter', 'json')).stdout);
  const before = await diff();
  expect(before.sentences).toMatchObject([
    { file: page, old: 'The pistol fires 6 shots.', new: 'The pistol fires 7 shots.' },
    { file: page, old: null, new: 'The rifle fires 9 shots.' },
  ]);
  expect(before.notes.join('\n')).toMatch(/out of date.*guns\.xml.*guns\.csv.*Lines added: 2; removed: 1/s);
  expect([before.broken.length, before.stale, read(page)]).toEqual([2, [], pageText]);
  await run('generate');
  expect(await diff()).toMatchObject({ sentences: before.sentences, broken: [], stale: [] });
});

test('audit counts what a template prints as tied, and what is typed in it as typed', async () => {
  const { root, run, codes, read } = project({
    'protodata.yml': `${files['protodata.yml']}\nseverities: { number-unchecked: warning }`,
  });
  const verdicts = async () =>
    JSON.parse((await run('audit', '--reporter', 'json')).stdout).numbers.map(
      ({ text, verdict }: Record<string, string>) => `${text} ${verdict}`,
    );
  expect(await verdicts()).toEqual(['3 unknown', '6 tied']);
  expect(await codes()).toEqual([`number-unchecked ${page}`]);
  expect((await run('tie', `${page}:2:20`, 'Pistol.Gun.Rate')).stderr).toContain('guns.liquid prints it');
  expect((await run('tie', `${page}:1:6`, 'Pistol.Gun.Rate', '--correct')).stderr).toContain('Change the template');
  // A tag in the page would be lost, so the fact goes beside it.
  expect((await run('tie', `${page}:1:6`, 'Pistol.Gun.Rate / 2')).code).toBe(0);
  expect([read(page), await codes()]).toEqual([pageText, []]);
  writeFiles(root, withRifle);
  expect(await verdicts()).toEqual(['3 tied', '6 tied']);
});

test('the language server points from a generated page to its template, and checks that as it is typed', async () => {
  const editor = await openEditor(tempProject(files));
  await editor.open(page);
  await editor.expectProblems(page).toEqual(['page-generated Keep 3 spare.']);
  await editor.open('guns.liquid');
  await editor.replace('guns.liquid', 'Gun.Rate', 'Gun.Rate | times: 100');
  expect((await editor.ask('protodata/preview', 'guns.liquid')).html).toContain('fires 600 shots');
  await editor.replace('guns.liquid', 'times', 'tims');
  await editor.expectProblems('guns.liquid').toEqual([expect.stringMatching(/^template-invalid /)]);
});

test('the API saves neither a generated page nor a "template" that is some other file', async () => {
  const entries = ['protodata.yml', 'link.liquid'].map(
    (name, index) => `\n- { template: ${name}, output: ${index}.txt }`,
  );
  const { server, root } = await testPair({
    files: { ...files, 'protodata.yml': files['protodata.yml'] + entries.join('') },
  });
  symlinkSync('protodata.yml', join(root, 'link.liquid'));
  const put = async (path: string) => {
    const headers = { 'content-type': 'text/plain', 'if-match': '*' };
    return (await fetch(`${server.url}/api/v1/${path}/source`, { method: 'PUT', headers, body: 'x' })).status;
  };
  const paths = ['pages/Guns', ...['0.txt', '1.txt', 'none.txt', 'guns.csv'].map((name) => `desk/templates/${name}`)];
  expect(await Promise.all(paths.map(put))).toEqual([403, 403, 403, 404, 204]);
});
