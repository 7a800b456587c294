/** The rules of docs/architecture.md that the linter has no way to say. */
import { posix } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { FileSet } from '../server/game/files/file-set.ts';

const files = FileSet.open(packageFile(''));
const modules = ['server', 'shared', 'client']
  .flatMap((folder) => files.list(folder, ''))
  .filter(({ path }) => /(?<!\.test)\.tsx?$/.test(path))
  .map(({ path, text }) => ({ path, body: parseAst(text, { lang: path.endsWith('x') ? 'tsx' : 'ts' }).body }));

/** Pairs of paths, leaving out imports of types alone. */
const imports = modules.flatMap(({ path, body }) =>
  body
    .filter((node) => node.source?.value.startsWith('.') && (node.importKind ?? node.exportKind) !== 'type')
    .map((node) => [path, posix.join(path, '..', node.source.value)]),
);

test('the server has at most six folders', () => {
  expect(files.folderNames('server').length).toBeLessThanOrEqual(6);
});

test.each([2, 3, 4])('no two folders import each other at run time, %i levels down', (depth) => {
  const folderOf = (path: string) => posix.dirname(path).split('/').slice(0, depth).join('/');
  const edges = new Set(
    imports
      // The package's entry point stands above every folder.
      .filter(([from]) => !from.startsWith('client/') && from !== 'server/index.ts')
      .map((paths) => paths.map(folderOf))
      .filter(([from, to]) => from !== to)
      .map((folders) => folders.join(' → ')),
  );
  expect(edges.size).toBeGreaterThan(10);
  expect([...edges].filter((edge) => edges.has(edge.split(' → ').reverse().join(' → ')))).toEqual([]);
});

test('no module holds a cache of its own', () => {
  const isCache = (value) => ['memoize', 'WeakMap', 'WeakSet'].includes(value?.callee?.name);
  const found = modules.flatMap(({ path, body }) =>
    body
      .flatMap((node) => (node.declaration ?? node).declarations ?? [])
      .filter(({ init }) => isCache(init))
      .map(({ id }) => `${path}: ${id.name}`),
  );
  expect(found).toEqual([]);
});
