/** Holds the manual together: its own links, and the paths to it that the code and its messages give. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';

const read = (path: string) => readFileSync(packageFile(path), 'utf8');
const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(packageFile(folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => ending.test(path))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`);
const pages = ['README.md', ...filesIn('docs', /\.md$/)];
const withoutCodeBlocks = (page: string) => read(page).replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  const headings = withoutCodeBlocks(page).match(/(?<=^#+ ).+/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** From the root, each with its anchor if it has one. */
function linksIn(page: string): string[] {
  const text = withoutCodeBlocks(page).replace(/`[^`\n]*`/g, '');
  return (text.match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).map((link) =>
    link.startsWith('#') ? page + link : posix.join(posix.dirname(page), link),
  );
}

function isDead(link: string): boolean {
  const [path = '', anchor] = link.split('#');
  return !existsSync(packageFile(path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
}

test('no link or anchor in the docs is dead', () => {
  expect(pages.flatMap((page) => linksIn(page).flatMap((link) => (isDead(link) ? `${page}: ${link}` : [])))).toEqual(
    [],
  );
});

test('the README leads to every page, and every picture is shown', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(pages.slice(1)));
  expect(pages.flatMap(linksIn)).toEqual(expect.arrayContaining(filesIn('docs', /\.png$/)));
});

test('every page that a message or a comment names exists', () => {
  const sources = ['bench', 'client', 'server', 'shared', 'tools'].flatMap((folder) =>
    filesIn(folder, /\.(tsx?|ftl)$/),
  );
  const named = [...sources, 'docker-compose.yml', 'editors/vscode/README.md'].flatMap(
    (path) => read(path).match(/\bdocs\/[\w/-]+\.md(#[\w-]+)?/g) ?? [],
  );
  expect(named).toContain('docs/pages.md');
  expect(named.filter(isDead)).toEqual([]);
});

test('the pages that released versions name in their hints are still there', () => {
  const released = ['configuration', 'declarations', 'embeds', 'pages', 'tags-and-formats'];
  expect(released.map((name) => `docs/${name}.md`).filter(isDead)).toEqual([]);
});
