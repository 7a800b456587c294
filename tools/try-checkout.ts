/** `npm run test:checkout -- DIR`: tries a real checkout, and holds each fast path to the plain one on it. */
import { resolve } from 'node:path';
import { nextSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { pageFiles, pageOf } from '../server/guide/pages/pages.ts';
import { renderContext } from '../server/guide/pages/render-context.ts';
import { checkProject, loadSnapshot, type Snapshot } from '../server/index.ts';
import { pageText } from '../shared/render/page-text.ts';
import { isUnknown } from '../shared/value.ts';
import { compareParsers } from '../test/support/compare-parsers.ts';

function report(what: string, failures: readonly string[]): void {
  console.log(`${failures.length === 0 ? 'ok    ' : 'FAILED'} ${what}`);
  for (const failure of failures.slice(0, 20)) console.log(`         ${failure}`);
  if (failures.length > 0) process.exitCode = 1;
}

function tryValues({ dictionary, components }: Snapshot): void {
  const values = Object.entries(dictionary.data()).flatMap(([prototype, data]) =>
    Object.entries(data).flatMap(([component, members]) =>
      Object.entries(members).map(([member, value]) => ({ path: `${prototype}.${component}.${member}`, value })),
    ),
  );
  const unknowns = values.flatMap(({ path, value }) => (isUnknown(value) ? [`${path}: ${value.reason}`] : []));
  const members = [...components.tagged.values()].flat().length;
  report(
    `${values.length} values of ${members} tagged members are known`,
    values.length > 0 ? unknowns : ['There are none.'],
  );
}

function tryParsers({ files, project }: Snapshot): void {
  const results = files
    .list(project.folders.prototypes, '.yml')
    .map((file) => ({ file, result: compareParsers(file) }));
  const quick = results.filter(({ result }) => result !== 'left to the full parser');
  const different = results.filter(({ result }) => result === 'different').map(({ file }) => file.path);
  report(`the quick parser takes ${quick.length} of ${results.length} files, and agrees with yaml on them`, different);
}

/** Takes every seventh file away and puts it back, in memory, and compares with the fresh scan. */
async function tryReload(fresh: Snapshot): Promise<void> {
  const code = fresh.csharp.folders.flatMap(({ files }) => files);
  const failures: string[] = [];
  for (const files of [fresh.files.list(fresh.project.folders.prototypes, '.yml'), code]) {
    const some = files.filter((_, index) => index % 7 === 0);
    const without = await nextSnapshot(fresh, fresh.files.withContents(new Map(some.map(({ path }) => [path, null]))));
    const again = await nextSnapshot(
      without,
      without.files.withContents(new Map(some.map(({ path, bytes }) => [path, bytes]))),
    );
    if (again.dictionary.revision !== fresh.dictionary.revision)
      failures.push(`It differs after files such as ${some[0]?.path}.`);
  }
  report('reloading gives the same dictionary as a fresh scan', failures);
}

function tryPages(snapshot: Snapshot): void {
  const files = pageFiles(snapshot);
  const failures = files.flatMap((file) => {
    const page = pageOf(snapshot, file);
    const text = pageText(page, renderContext(snapshot, page, snapshot.cultures.locale));
    return page.blocks.length > 0 && /\[protodata=/.test(text) && !file.text.includes('\\[protodata=')
      ? [file.path]
      : [];
  });
  report(`${files.length} pages render with their tags expanded`, failures);
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a game checkout: npm run test:checkout -- DIR');
  process.exit(2);
}
const snapshot = await loadSnapshot(resolve(process.env.INIT_CWD ?? '.', folder));
const loadErrors = snapshot.loadDiagnostics().filter(({ severity }) => severity === 'error');
report(
  `${snapshot.prototypes.ofKind('entity').length} entities load`,
  loadErrors.map(({ file, message }) => `${file}: ${message}`),
);
tryValues(snapshot);
tryParsers(snapshot);
await tryReload(snapshot);
tryPages(snapshot);
const errors = (await checkProject(snapshot)).filter(({ severity }) => severity === 'error');
console.log(`"protodata check" finds ${errors.length} error(s) in the checkout's own content.`);
