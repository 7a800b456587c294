/** Every prototype of the project. The next store is built from the previous one and the files that differ. */

import { posix } from 'node:path';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { lazy } from '../../../shared/memoize.ts';
import { ForkedMap } from '../../base/forked-map.ts';
import type { Steps } from '../../base/resumable.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Project } from '../project/project.ts';
import { type FolderLists, readFolderLists } from './folder-lists.ts';
import { inFileOrder, KindTable } from './kind-table.ts';
import type { Prototype, PrototypeLookup } from './prototype.ts';
import { type Definition, type PrototypeFile, readPrototypeFile } from './prototype-file.ts';

interface Sources {
  /** Everything in the prototypes folder, in order. */
  readonly listing: readonly SourceFile[];
  readonly lists: FolderLists;
  /** The content in use, by path: a broken file's is its last good one. */
  readonly contents: ForkedMap<PrototypeFile>;
  readonly diagnostics: ForkedMap<readonly Diagnostic[]>;
  readonly inlineTagged: ForkedMap<PrototypeFile>;
}

const none: readonly Prototype[] = [];

export class PrototypeStore implements PrototypeLookup {
  /** Entities from files that hold a `!guidebook` tag, in file order. The same array until one of them changes. */
  readonly withInlineTags: readonly Prototype[];

  constructor(
    readonly sources: Sources,
    readonly tables: ReadonlyMap<string, KindTable>,
    previous: PrototypeStore | undefined,
  ) {
    const definitions = sources.inlineTagged.values().flatMap((file) => file.definitions);
    const ids = new Set(definitions.sort(inFileOrder).flatMap(({ kind, id }) => (kind === 'entity' ? id : [])));
    const tagged = [...ids].flatMap((id) => this.get('entity', id) ?? []);
    const before = previous?.withInlineTags;
    this.withInlineTags = before?.length === tagged.length && tagged.every((p, i) => p === before[i]) ? before : tagged;
  }

  readonly diagnostics: () => readonly Diagnostic[] = lazy(() => [
    ...this.sources.lists.ignored.diagnostics,
    ...this.sources.lists.partial.diagnostics,
    ...this.sources.diagnostics.values().flat(),
    ...[...this.tables.values()].flatMap((table) => table.diagnostics()),
  ]);

  /** The names of the components that any entity lists. */
  readonly usedComponents: () => ReadonlySet<string> = lazy(
    () => new Set(this.ofKind('entity').flatMap((entity) => entity.ownComponentNames)),
  );

  get(kind: string, id: string): Prototype | undefined {
    return this.tables.get(kind)?.get(id);
  }

  ofKind(kind: string): readonly Prototype[] {
    return this.tables.get(kind)?.all() ?? none;
  }

  /** It changes with any file that defines a prototype of this kind. */
  digestOfKind(kind: string): string {
    return this.tables.get(kind)?.digest() ?? '';
  }

  kinds(): string[] {
    return [...this.tables.keys()].filter((kind) => this.ofKind(kind).length > 0).sort();
  }

  /** Ids that were added or removed since `before`, or whose own or inherited YAML was read again. */
  idsChangedSince(before: PrototypeStore | undefined, kind: string): string[] {
    return (this.tables.get(kind) ?? new KindTable()).idsChangedSince(before?.tables.get(kind));
  }
}

export function* loadPrototypes(project: Project, files: FileSet, previous?: PrototypeStore): Steps<PrototypeStore> {
  const listing = files.list(project.folders.prototypes, '');
  const lists = readFolderLists(project.folders, files, previous?.sources.lists);
  const before = previous?.sources;
  const sameLists = before?.lists.ignored === lists.ignored && before.lists.partial === lists.partial;
  if (previous && sameLists && before.listing === listing) return previous;

  const sources: Sources = {
    listing,
    lists,
    contents: before?.contents.fork() ?? new ForkedMap(),
    diagnostics: before?.diagnostics.fork() ?? new ForkedMap(),
    inlineTagged: before?.inlineTagged.fork() ?? new ForkedMap(),
  };
  for (const [path, file] of changedFiles(before?.listing ?? [], listing)) {
    takeFile(sources, path, file);
    yield;
  }

  // The lists bear on every prototype, so a change to them links everything anew.
  const base = sameLists ? previous : undefined;
  const paths = sources.contents.keysChangedSince(base?.sources.contents);
  const removed = definitionsByKind(paths, base?.sources);
  const added = definitionsByKind(paths, sources);
  const tables = new Map(base?.tables);
  for (const kind of new Set([...removed.keys(), ...added.keys()])) {
    const definitions = added.get(kind) ?? [];
    tables.set(
      kind,
      tables.get(kind)?.update(removed.get(kind) ?? [], definitions, lists) ?? KindTable.of(definitions, lists),
    );
    yield;
  }
  return new PrototypeStore(sources, tables, previous);
}

/** By path: the new version of each file that differs, or undefined for one that is gone. */
function changedFiles(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
): Map<string, SourceFile | undefined> {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  const old = new Set(before.slice(head, before.length - tail));
  const fresh = after.slice(head, after.length - tail).filter((file) => !old.delete(file));
  const changed = new Map<string, SourceFile | undefined>();
  for (const file of old) changed.set(file.path, undefined);
  for (const file of fresh) changed.set(file.path, file);
  return changed;
}

function takeFile(sources: Sources, path: string, file: SourceFile | undefined): void {
  const name = file && !posix.basename(path).startsWith('.') ? path : '';
  const content = file && name.endsWith('.yml') ? readPrototypeFile(file) : undefined;
  const diagnostics = content?.diagnostics ?? (file && /\.ya?ml$/i.test(name) ? [wrongEnding(file)] : []);
  sources.diagnostics.set(path, diagnostics.length > 0 ? diagnostics : undefined);
  if (content?.broken) return;
  sources.contents.set(path, content);
  sources.inlineTagged.set(path, content?.hasInlineTags ? content : undefined);
}

function wrongEnding({ path }: SourceFile): Diagnostic {
  const message = `The game loads only files that end in .yml, so it skips this ${posix.extname(path)} file.`;
  return fileDiagnostic('file-extension', { file: path, line: 1, column: 1 }, message);
}

function definitionsByKind(paths: readonly string[], sources: Sources | undefined): Map<string, Definition[]> {
  const definitions = paths.flatMap((path) => sources?.contents.get(path)?.definitions ?? []);
  return groupBy(definitions, ({ kind }) => kind);
}
