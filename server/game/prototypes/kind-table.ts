/** The prototypes of one kind, linked to their parents. An update relinks the changed ids and their descendants only. */

import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { lazy } from '../../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { ForkedMap } from '../../base/forked-map.ts';
import { digestOfContent } from '../files/content-digest.ts';
import type { YamlScalar } from '../yaml/nodes.ts';
import type { FolderLists } from './folder-lists.ts';
import { Linked, type ParentFault } from './linked.ts';
import { type Merged, mergeDefinitions } from './merge-definitions.ts';
import type { Prototype } from './prototype.ts';
import { Definition } from './prototype-file.ts';

/** Searching every id for near names is slow, and a lost root file leaves thousands of orphans. */
const mostSuggestions = 20;

/** Ids by the id of their parent, whether or not that parent exists. */
type Children = ForkedMap<ReadonlySet<string>>;

/** What each id that is to be linked stands for; undefined for one that is gone. */
type Waiting = Map<string, Merged | undefined>;

export class KindTable {
  /** Made by the first edit, since a command that only reads has no use for it. */
  private children: Children | undefined;

  constructor(
    private readonly linked = new ForkedMap<Linked>(),
    private readonly troubled = new ForkedMap<Linked>(),
    /** The definitions of each id that does not simply stand for its only one: a duplicate, partial or ignored id. */
    private readonly combined = new ForkedMap<readonly Definition[]>(),
  ) {}

  readonly all: () => readonly Prototype[] = lazy(() => sorted(this.linked));

  readonly digest: () => string = lazy(() => {
    const files = new Set(this.linked.values().flatMap((linked) => linked.files));
    return digestOfContent([...files].sort((a, b) => (a.path < b.path ? -1 : 1)));
  });

  readonly diagnostics: () => readonly Diagnostic[] = lazy(() => {
    const suggestions = new Map<string, string | undefined>();
    const suggest = (id: string): string | undefined => {
      if (!suggestions.has(id) && suggestions.size < mostSuggestions) {
        const ids = this.all().map((prototype) => prototype.id);
        suggestions.set(id, didYouMean(nearestNames(id, ids)));
      }
      return suggestions.get(id);
    };
    const describe = ({ code, parent, message }: ParentFault): Diagnostic =>
      prototypeDiagnostic(code, parent.location, `${message}.`, {
        length: parent.text.length,
        hint: code === 'parent-missing' ? suggest(parent.text) : undefined,
      });
    const troubled = sorted(this.troubled);
    return troubled.flatMap(({ merged, faults }) => [...merged.outline.diagnostics, ...faults.map(describe)]);
  });

  get(id: string): Prototype | undefined {
    return this.linked.get(id);
  }

  idsChangedSince(before: KindTable | undefined): string[] {
    return this.linked.keysChangedSince(before?.linked);
  }

  static of(definitions: readonly Definition[], lists: FolderLists): KindTable {
    const table = new KindTable();
    table.relink(
      table.merge(
        groupBy(definitions, ({ id }) => id),
        lists,
      ),
    );
    return table;
  }

  update(removed: readonly Definition[], added: readonly Definition[], lists: FolderLists): KindTable {
    const gone = new Set(removed);
    const touched = new Map<string, Definition[]>();
    for (const { id } of [...removed, ...added])
      touched.set(
        id,
        this.definitionsOf(id).filter((kept) => !gone.has(kept)),
      );
    for (const definition of added) touched.get(definition.id)?.push(definition);

    const next = new KindTable(this.linked.fork(), this.troubled.fork(), this.combined.fork());
    const waiting = next.merge(touched, lists);
    next.children = this.childrenAfter(waiting);
    for (const id of waiting.keys())
      for (const child of next.children.get(id) ?? [])
        if (!waiting.has(child)) waiting.set(child, this.linked.get(child)?.merged);
    next.relink(waiting);
    return next;
  }

  private definitionsOf(id: string): readonly Definition[] {
    const merged = this.linked.get(id)?.merged;
    return this.combined.get(id) ?? (merged instanceof Definition ? [merged] : []);
  }

  private merge(definitionsById: ReadonlyMap<string, Definition[]>, lists: FolderLists): Waiting {
    const waiting: Waiting = new Map();
    for (const [id, definitions] of definitionsById) {
      if (definitions.length > 1) definitions.sort(inFileOrder);
      const merged = mergeDefinitions(definitions, lists);
      this.combined.set(id, definitions.length > 1 || merged !== definitions[0] ? definitions : undefined);
      waiting.set(id, merged);
    }
    return waiting;
  }

  private childrenAfter(changed: Waiting): Children {
    this.children ??= indexChildren(this.linked.values());
    const children = this.children.fork();
    const edited = new Map<string, Set<string>>();
    const childrenOf = ({ text }: YamlScalar): Set<string> => {
      const ids = edited.get(text) ?? new Set(children.get(text));
      edited.set(text, ids);
      return ids;
    };
    for (const [id, merged] of changed) {
      const was = this.linked.get(id)?.merged.outline.parentIds ?? [];
      const now = merged?.outline.parentIds ?? [];
      // A root parent has thousands of children, which most saves need not copy.
      if (was.length === now.length && was.every(({ text }, index) => text === now[index]?.text)) continue;
      for (const parent of was) childrenOf(parent).delete(id);
      for (const parent of now) childrenOf(parent).add(id);
    }
    for (const [parent, ids] of edited) children.set(parent, ids.size > 0 ? ids : undefined);
    return children;
  }

  /** Links parents before their children, depth first. What is still waiting at the end is on or below a cycle. */
  private relink(waiting: Waiting): void {
    const visited = new Set<string>();
    const isWaiting = ({ text }: YamlScalar): boolean => waiting.has(text);
    const isUnvisited = ({ text }: YamlScalar): boolean => waiting.has(text) && !visited.has(text);
    // An explicit stack, since a chain of parents can be longer than the call stack.
    const stack = [...waiting.keys()].reverse();
    for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
      if (!waiting.has(id)) continue;
      const parents = waiting.get(id)?.outline.parentIds ?? [];
      if (!parents.some(isWaiting)) {
        this.link(id, waiting);
        waiting.delete(id);
      } else if (!visited.has(id)) {
        visited.add(id);
        stack.push(id);
        for (const parent of parents) if (isUnvisited(parent)) stack.push(parent.text);
      }
    }
    for (const id of waiting.keys()) this.link(id, waiting);
  }

  private link(id: string, waiting: Waiting): void {
    const merged = waiting.get(id);
    const linked = merged && new Linked(merged, this.linked, waiting);
    this.linked.set(id, linked);
    const troubled = linked && linked.faults.length + linked.merged.outline.diagnostics.length > 0;
    this.troubled.set(id, troubled ? linked : undefined);
  }
}

function indexChildren(prototypes: readonly Linked[]): Children {
  const byParent = new Map<string, Set<string>>();
  for (const { id, merged } of prototypes)
    for (const { text } of merged.outline.parentIds)
      byParent.set(text, (byParent.get(text) ?? new Set<string>()).add(id));
  const children: Children = new ForkedMap();
  for (const [parent, ids] of byParent) children.set(parent, ids);
  return children;
}

export function inFileOrder(a: Merged, b: Merged): number {
  if (a.file !== b.file) return a.file.path < b.file.path ? -1 : 1;
  return a.offset - b.offset || (a.id < b.id ? -1 : 1);
}

function sorted(prototypes: ForkedMap<Linked>): Linked[] {
  const byOrder = (a: Linked, b: Linked): number => inFileOrder(a.merged, b.merged);
  // Paths are slow to compare, so each file takes part once.
  const files = [...groupBy(prototypes.values(), ({ merged }) => merged.file)];
  return files.sort(([a], [b]) => (a.path < b.path ? -1 : 1)).flatMap(([, inFile]) => inFile.sort(byOrder));
}
