import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../../test/support/cli.ts';
import { generatorGame, guideEntry, guidePath, pagePath, tag } from '../../../test/support/generator-game.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { type Encoding, encodeText } from '../../game/files/encoding.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { applySafeFixes } from './apply-fixes.ts';
import { checkProject } from './check-project.ts';

const dotted = '[protodata="Dynamo.Generator.Output"/]';

async function fix(root: string) {
  const snapshot = await loadSnapshot(root);
  return applySafeFixes(snapshot.files, await checkProject(snapshot));
}

test.each([
  [dotted, tag()],
  ['[protodata="Dynamo.Generator.Output:N0"]', '[protodata="Dynamo" comp="Generator" member="Output" format="N0"]'],
  ['[protodata="Dynamo.Generator.Output:"/]', tag()],
  ['[protodata="Mk.2.Generator.Output:0\\:0"/]', tag('Mk.2', 'Output', ' format="0\\:0"')],
  [
    '[ protodata = "Dynamo.Generator.Output"\n  format="N0" note="x" /]',
    '[ protodata = "Dynamo" comp="Generator" member="Output"\n  format="N0" note="x" /]',
  ],
  ['[protodata="Big\\-One.Generator.Output"/]', tag('Big-One')],
  [`<!-- ${dotted} -->\\${dotted}`, `<!-- ${dotted} -->\\${dotted}`],
  [`${tag('Dinamo')} [color=gren]`, `${tag('Dinamo')} [color=gren]`],
])('%j becomes %j, once', async (page, fixed) => {
  const root = tempProject(generatorGame(page));
  await fix(root);
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(fixed);
  expect(await fix(root)).toEqual([]);
});

test.each<Encoding>(['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be'])(
  'every other byte of %s is kept',
  async (encoding) => {
    const page = (value: string) => encodeText(`Ток 🔌\t${value}  \r\n\n${value}\r\nend`, encoding);
    const root = tempProject(generatorGame(page(dotted)));
    expect(await fix(root)).toMatchObject([{ path: pagePath, fixes: 2, refusal: undefined }]);
    expect(readFileSync(join(root, pagePath))).toEqual(page(tag()));
    expect(readdirSync(dirname(join(root, pagePath)))).toEqual(['Power.xml']);
  },
);

test('a file in a legacy code page is left alone', async () => {
  const page = Buffer.concat([Buffer.from([0xd2, 0xee, 0xea, 0x20]), Buffer.from(dotted)]);
  const root = tempProject(generatorGame(page));
  expect(await fix(root)).toMatchObject([{ refusal: expect.stringContaining('not valid Unicode') }]);
  expect(readFileSync(join(root, pagePath))).toEqual(page);
});

test('a file that was saved meanwhile is left alone', async () => {
  const root = tempProject(generatorGame(dotted));
  const snapshot = await loadSnapshot(root);
  const diagnostics = await checkProject(snapshot);
  writeFileSync(join(root, pagePath), 'Newer.');
  expect(await applySafeFixes(snapshot.files, diagnostics)).toMatchObject([
    { refusal: expect.stringContaining('changed') },
  ]);
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe('Newer.');
});

test.each(['%s', '"%s" # why'])("a page's path gets the file's letter case in %s", async (style) => {
  const entry = (path: string) => guideEntry('Power', 'priority: 0', style.replace('%s', path));
  const root = tempProject(generatorGame('Text.', { [guidePath]: entry('/serverinfo/POWER.xml') }));
  await fix(root);
  expect(readFileSync(join(root, guidePath), 'utf8')).toBe(entry('/ServerInfo/Power.xml'));
});

test('lone CRs stay, and the rest of their page is repaired', async () => {
  const page = (value: string) => `# Power\r\rIt makes ${value}.\r- One\r`;
  const root = tempProject(generatorGame(page(dotted)));
  await fix(root);
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page(tag()));
  expect(await fix(root)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('a page that a link also leads to is repaired once', async () => {
  const root = tempProject(generatorGame(`${dotted} [fact="2"]1[/fact]`));
  const link = join(root, dirname(pagePath), 'Alias.xml');
  symlinkSync('Power.xml', link);
  const { code, stderr } = await runCli(['check', '--fix', '--root', root]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^Repaired 2 problems in \S+\n$/)]);
  expect(readFileSync(link, 'utf8')).toBe(`${tag()} [fact="2"]2[/fact]`);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

test('both ends of a range are repaired in one run', async () => {
  const page = (low: number, high: number) => `From [fact="40"]${low}[/fact] to [fact="50"]${high}[/fact].`;
  const root = tempProject(generatorGame(page(20, 30)));
  expect(await runCli(['check', '--fix', '--root', root])).toMatchObject({ code: 0 });
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page(40, 50));
});

test('--fix-only takes codes and paths, and refuses what is neither', async () => {
  const page = (markup: string, number: number) => `${markup} [fact="2"]${number}[/fact]`;
  const ownPath = 'Resources/ServerInfo/_Fork/Own.xml';
  const root = tempProject(generatorGame(page(dotted, 1), { [ownPath]: page(dotted, 1) }));
  const pagesAfter = async (...only: string[]) => {
    await runCli(['check', '--root', root, '--fix-only', ...only]);
    return [pagePath, ownPath].map((path) => readFileSync(join(root, path), 'utf8'));
  };
  expect(await pagesAfter('tag-dotted-spelling', dirname(ownPath))).toEqual([page(dotted, 1), page(tag(), 1)]);
  expect(await pagesAfter(join(root, ownPath))).toEqual([page(dotted, 1), page(tag(), 2)]);
  expect(await pagesAfter('fact-stale,guide-file-case')).toEqual([page(dotted, 2), page(tag(), 2)]);
  expect(await runCli(['check', '--root', root, '--fix-only', 'fact-stail'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('fact-stale'),
  });
});
