/** The prototypes of one kind, linked to their parents. An update relinks the changed ids and their descendants only. */
import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy } from '../../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { ForkedMap } from '../../base/forked-map.ts';
import type { YamlScalar } from '../yaml/nodes.ts';
import type { FolderLists } from './folder-lists.ts';
import { Linked, type ParentFault } from './linked.ts';
import { type Merged, mergeDefinitions } from './merge-definitions.ts';
import type { Prototype } from './prototype.ts';
import type { Definition } from './prototype-file.ts';

/** Searching every id for near names is slow, and a lost root file leaves thousands of orphans. */
const mostSuggestions = 20;

export class KindTable {
  constructor(
    private readonly definitions = new ForkedMap<readonly Definition[]>(),
    /** By parent id, whether or not that parent exists. */
    private readonly children = new ForkedMap<ReadonlySet<string>>(),
    private readonly linked = new ForkedMap<Linked>(),
    private readonly troubled = new ForkedMap<Linked>(),
  ) {}

  readonly all: () => readonly Prototype[] = lazy(() => sorted(this.linked));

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

  update(removed: readonly Definition[], added: readonly Definition[], lists: FolderLists): KindTable {
    const { definitions, children, linked, troubled } = this;
    const next = new KindTable(definitions.fork(), children.fork(), linked.fork(), troubled.fork());
    next.relink(next.redefine(removed, added, lists));
    return next;
  }

  /** Returns what each touched id now stands for. */
  private redefine(
    removed: readonly Definition[],
    added: readonly Definition[],
    lists: FolderLists,
  ): Map<string, Merged | undefined> {
    const gone = new Set(removed);
    const touched = new Map<string, Definition[]>();
    const remaining = (id: string): Definition[] => {
      const known = touched.get(id) ?? this.definitions.get(id)?.filter((kept) => !gone.has(kept)) ?? [];
      touched.set(id, known);
      return known;
    };
    for (const { id } of removed) remaining(id);
    for (const definition of added) remaining(definition.id).push(definition);

    const edited = new Map<string, Set<string>>();
    const childrenOf = ({ text }: YamlScalar): Set<string> => {
      const ids = edited.get(text) ?? new Set(this.children.get(text));
      edited.set(text, ids);
      return ids;
    };
    const changed = new Map<string, Merged | undefined>();
    for (const [id, unsorted] of touched) {
      const definitions = unsorted.toSorted(inFileOrder);
      this.definitions.set(id, definitions.length > 0 ? definitions : undefined);
      const merged = mergeDefinitions(definitions, lists);
      changed.set(id, merged);
      const was = this.linked.get(id)?.merged.outline.parentIds ?? [];
      const now = merged?.outline.parentIds ?? [];
      // A root parent has thousands of children, which most saves need not copy.
      if (was.length === now.length && was.every(({ text }, index) => text === now[index]?.text)) continue;
      for (const parent of was) childrenOf(parent).delete(id);
      for (const parent of now) childrenOf(parent).add(id);
    }
    for (const [parent, ids] of edited) this.children.set(parent, ids.size > 0 ? ids : undefined);
    return changed;
  }

  /** Links parents before their children. What is still waiting at the end is on or below a cycle. */
  private relink(waiting: Map<string, Merged | undefined>): void {
    const unlinkedParents = new Map<string, number>();
    for (const id of waiting.keys()) {
      for (const child of this.children.get(id) ?? []) {
        if (!waiting.has(child)) waiting.set(child, this.linked.get(child)?.merged);
        unlinkedParents.set(child, (unlinkedParents.get(child) ?? 0) + 1);
      }
    }
    const ready = [...waiting.keys()].filter((id) => !unlinkedParents.has(id));
    for (const id of ready) {
      this.link(id, waiting);
      waiting.delete(id);
      for (const child of this.children.get(id) ?? []) {
        const left = (unlinkedParents.get(child) ?? 0) - 1;
        unlinkedParents.set(child, left);
        if (left === 0) ready.push(child);
      }
    }
    for (const id of waiting.keys()) this.link(id, waiting);
  }

  private link(id: string, waiting: ReadonlyMap<string, Merged | undefined>): void {
    const merged = waiting.get(id);
    const linked = merged && new Linked(merged, this.linked, waiting);
    this.linked.set(id, linked);
    const troubled = linked && linked.faults.length + linked.merged.outline.diagnostics.length > 0;
    this.troubled.set(id, troubled ? linked : undefined);
  }
}

function inFileOrder(a: Merged, b: Merged): number {
  if (a.file !== b.file) return a.file.path < b.file.path ? -1 : 1;
  return a.offset - b.offset || (a.id < b.id ? -1 : 1);
}

function sorted(prototypes: ForkedMap<Linked>): Linked[] {
  return prototypes.values().sort((a, b) => inFileOrder(a.merged, b.merged));
}
