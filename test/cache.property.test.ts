/** A stale answer is the worst fault that the cache can have, so every warm answer is held to one that reuses nothing. */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { digestOf } from '../server/base/store/digest.ts';
import { saveStores } from '../server/base/store/store.ts';
import { nextSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { guideOf } from '../server/guide/pages/guide.ts';
import { pagePayload } from '../server/guide/pages/page-payload.ts';
import { searchDocuments } from '../server/guide/pages/search-documents.ts';
import { auditGuide, checkProject, loadSnapshot, type Snapshot } from '../server/index.ts';
import { runCli } from './support/cli.ts';
import { git, gitProject } from './support/git-project.ts';
import { propertyRuns } from './support/property.ts';
import { Editor, randomEdit } from './support/random-edits.ts';
import { stationGame } from './support/station-game.ts';
import { type Files, tempProject } from './support/temp-project.ts';
import { sampleStation } from './support/test-pair.ts';

/** With extensions, even none, no result is recorded or stored, in memory or on disk. */
const reusingNothing = { extensions: {} };

const steps = (count: number) =>
  fc.array(fc.array(randomEdit, { minLength: 1, maxLength: 4 }), { minLength: count, maxLength: count });

const projects: [string, () => Files][] = [
  ['a game checkout', stationGame],
  ['a plain project', sampleStation],
];

/** What a server can be asked. */
async function answersOf(snapshot: Snapshot): Promise<unknown> {
  const entries = [...guideOf(snapshot).entries.values()];
  const answers = {
    data: snapshot.dictionary.serialised.body(),
    problems: await checkProject(snapshot),
    pages: ['en-US', 'ru-RU'].map((locale) => entries.map((entry) => pagePayload(snapshot, entry, locale))),
    search: await searchDocuments(snapshot, 'en-US'),
    numbers: (await auditGuide(snapshot)).map(({ file, numbers }) => [file.path, numbers]),
  };
  return JSON.parse(JSON.stringify(answers));
}

test.each(projects)('in %s, a start from the cache and a reload answer as if nothing were reused', async (_, make) => {
  const files = make();
  const property = fc.asyncProperty(steps(6), async (run) => {
    const [root, cacheFolder] = [tempProject(files), tempProject({})];
    const editor = new Editor(root);
    let [live, plain] = [await loadSnapshot(root), await loadSnapshot(root, reusingNothing)];
    for (const edits of [[], ...run]) {
      const paths = edits.flatMap((edit) => editor.apply(edit));
      // A reload keeps the last good content of a broken file, so it has a counterpart of its own.
      live = await nextSnapshot(live, live.files.reread(paths));
      plain = await nextSnapshot(plain, plain.files.reread(paths));
      expect(await answersOf(live), `a reload of ${paths}`).toEqual(await answersOf(plain));
      const warm = await answersOf(await loadSnapshot(root, { cacheFolder }));
      saveStores();
      expect(warm, `a start after ${paths}`).toEqual(await answersOf(await loadSnapshot(root, reusingNothing)));
    }
  });
  await fc.assert(property, { ...propertyRuns(2), endOnFailure: true });
});

function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => !path.startsWith('.git'));
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, digestOf(readFileSync(join(folder, path)))]));
}

const reading = [
  ['dump'],
  ['dump', '--kind', 'reagent'],
  ['get', 'Tank.Tank.Worth', '--explain'],
  ['eval', 'potion.Water.Price', 'entity.Count()', '--explain'],
  ['expand', 'Resources/ServerInfo/workshop.xml'],
  ['render', 'Workshop'],
  ['render', 'Chemistry', '--as', 'html', '--locale', 'ru-RU'],
  ['check', '--reporter', 'json'],
  ['check', '--since', 'main', '--reporter', 'github'],
  ['audit', '--reporter', 'json'],
  ['diff', 'main', '--reporter', 'json'],
  ['export', 'site'],
];
const writing = [
  ['generate'],
  ['check', '--fix'],
  ['audit', '--fix'],
  ['tie', 'Resources/ServerInfo/workshop.xml:4:20', 'Rat.Body.Bite.Blunt', '--correct'],
];

test('every command prints and writes the same from the cache, through edits and branch switches', async () => {
  const files = stationGame();
  const extensions = join(tempProject({ 'none.mjs': 'export default {};' }), 'none.mjs');
  const property = fc.asyncProperty(steps(3), async (run) => {
    vi.stubEnv('PROTODATA_CACHE', tempProject({}));
    const root = gitProject(files);
    git(root, 'branch', '-M', 'main');
    const editor = new Editor(root);

    /** Leaves the project as it was. */
    const outcome = async (parameters: string[], writes: boolean): Promise<unknown> => {
      const { code, stdout, stderr } = await runCli(parameters, { cwd: root });
      saveStores();
      const written = writes || parameters[0] === 'export' ? filesIn(root) : undefined;
      rmSync(join(root, 'site'), { recursive: true, force: true });
      if (writes) for (const undoing of ['checkout -- .', 'clean -fdq']) git(root, ...undoing.split(' '));
      return { code, stdout, stderr, written };
    };
    const compare = async (): Promise<void> => {
      for (const parameters of [...reading, ...writing]) {
        const writes = writing.includes(parameters);
        if (writes) git(root, 'add', '--all');
        const cold = await outcome([...parameters, '--extensions', extensions], writes);
        expect(await outcome(parameters, writes), parameters.join(' ')).toEqual(cold);
      }
    };

    for (const parameters of reading) await outcome(parameters, false);
    for (const [index, edits] of run.entries()) {
      // Each step starts from main again, so a switch of branch takes back the edits before it.
      git(root, 'checkout', '--quiet', '-b', `work-${index}`, 'main');
      for (const edit of edits) editor.apply(edit);
      await compare();
      git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Edit');
    }
  });
  await fc.assert(property, { ...propertyRuns(1), endOnFailure: true });
});
