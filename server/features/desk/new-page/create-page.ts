/**
 * Starts a new page: its file, its guide entry under a parent, and its title. Each goes where the neighbouring pages
 * have theirs. The edits are tried on the project in memory first, and then all the files are written or none.
 */
import { posix } from 'node:path';
import type { NewPage, NewPageRequest } from '../../../../shared/protocol/desk.ts';
import { encodeText } from '../../../game/files/encoding.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { entryTitle } from '../../../guide/pages/entry-titles.ts';
import { type GuideEntry, guideOf } from '../../../guide/pages/guide.ts';
import { encodingRefusal } from '../page-source.ts';
import { Refusal } from '../refusal.ts';
import { addChild, addEntry } from './entry-yaml.ts';
import { type Insertion, lineEndOf, textWith } from './insertion.ts';
import { kebabCase, titleMessage } from './title-message.ts';
import { type FileChange, newPageFile, writeChanges } from './write-changes.ts';

export async function createPage(snapshot: Snapshot, request: NewPageRequest): Promise<NewPage> {
  const changes = planChanges(snapshot, request);
  const files = changes.map(({ path, expected }) => ({ path, isNew: expected === undefined }));
  if (request.dryRun) return { id: request.id, files };
  const id = await tryInMemory(snapshot, request, changes);
  await writeChanges(snapshot, changes);
  return { id, files };
}

/** The page comes first and the YAML last, so that a crash between two files leaves no entry that names nothing. */
function planChanges(snapshot: Snapshot, request: NewPageRequest): FileChange[] {
  const { id, title } = request;
  const { entries } = guideOf(snapshot);
  const parent = request.parent === undefined ? undefined : entries.get(request.parent);
  if (request.parent !== undefined && !parent)
    throw new Refusal('missing', `There is no guide entry ${request.parent}.`);
  if (entries.has(id) || snapshot.prototypes.get('guideEntry', id))
    throw new Refusal('conflict', `There is a guide entry ${id} already.`);
  const siblings = [...entries.values()].filter((entry) => entry.parent === parent?.id && (parent || !entry.ruleEntry));
  const neighbours = [...siblings.toReversed(), ...(parent ? [parent] : []), ...entries.values()];
  const model = neighbours.find(({ file }) => file)?.file;
  const text = ['<Document>', `# ${title}`, '', '', '</Document>', ''].join(lineEndOf(model));
  const page = newPageFile(snapshot, pagePath(snapshot, model, id), text);
  // In a project with no guide entries, each page is an entry by itself.
  const modelEntry = (parent ?? neighbours[0])?.prototype?.own;
  if (!modelEntry) return [page];
  const { name, insertion } = titleMessage(snapshot, neighbours, id, title);
  const fromResources = `/${posix.relative(`/${snapshot.project.folders.resources}`, `/${page.path}`)}`;
  const priority = parent ? undefined : Math.max(-1, ...siblings.map((root) => root.priority ?? 0)) + 1;
  const insertions = [
    ...(insertion ? [insertion] : []),
    ...(parent ? [addChild(modelEntry, childrenOf(parent), id)] : []),
    addEntry(modelEntry, { id, name, text: fromResources, priority }),
  ];
  return [page, ...[...new Set(insertions.map(({ file }) => file))].map((file) => editedFile(file, insertions))];
}

/** The new file goes beside `model`, and is named in lower case if `model` is. */
function pagePath({ project }: Snapshot, model: SourceFile | undefined, id: string): string {
  if (!model) return posix.join(project.folders.guidebook, `${id}.xml`);
  const { dir, name } = posix.parse(model.path);
  return posix.join(dir, `${name === name.toLowerCase() ? kebabCase(id) : id}.xml`);
}

function childrenOf({ listed }: GuideEntry): string[] {
  return listed.map(({ text }) => text);
}

function editedFile(file: SourceFile, insertions: readonly Insertion[]): FileChange {
  const refusal = encodingRefusal(file);
  if (refusal) throw new Refusal('unwritable', refusal);
  return { path: file.path, bytes: encodeText(textWith(file, insertions), file.encoding), expected: file.bytes };
}

/** Gives the new entry's id. YAML can be written in many ways, so this makes sure that the edits mean what they should. */
async function tryInMemory(before: Snapshot, request: NewPageRequest, changes: readonly FileChange[]): Promise<string> {
  const after = await nextSnapshot(
    before,
    before.files.withContents(new Map(changes.map(({ path, bytes }) => [path, bytes]))),
  );
  const [old, { entries }] = [guideOf(before).entries, guideOf(after)];
  const added = [...entries.values()].find(({ file }) => file?.path === changes[0]?.path);
  if (added && !added.prototype) return added.id;
  const isAsAsked =
    added?.id === request.id && added.parent === request.parent && entryTitle(after, added) === request.title;
  const keepsChildren = (entry: GuideEntry): boolean => {
    const now = entries.get(entry.id);
    const expected = [...childrenOf(entry), ...(entry.id === request.parent ? [request.id] : [])];
    return now !== undefined && childrenOf(now).join() === expected.join();
  };
  if (isAsAsked && [...old.values()].every(keepsChildren)) return request.id;
  const paths = changes.flatMap(({ path, expected }) => (expected ? path : [])).join(' or ');
  throw new Refusal(
    'unwritable',
    `Nothing was changed: ${paths} has a mistake, or is written in a way that cannot be added to safely. Add the entry by hand, or choose another parent.`,
  );
}
