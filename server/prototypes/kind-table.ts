/** The prototypes of one kind, linked to their parents. An update relinks the changed ids and their descendants only. */
import { prototypeDiagnostic } from '../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../shared/diagnostic.ts';
import { limits } from '../../shared/limits.ts';
import { lazy } from '../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../shared/nearest-names.ts';
import type { YamlScalar } from '../yaml/nodes.ts';
import type { FolderLists } from './folder-lists.ts';
import { ForkedMap } from './forked-map.ts';
import { type Merged, mergeDefinitions } from './merge-definitions.ts';
import type { Prototype } from './prototype.ts';
import type { Definition } from './prototype-file.ts';

interface Linked extends Prototype {
  readonly merged: Merged;
  /** Infinite on or below a cycle. */
  readonly depth: number;
  /** Parents that could not be linked. */
  readonly faults: readonly ParentFault[];
}

interface ParentFault {
  readonly code: 'parent-missing' | 'parent-cycle' | 'parent-depth';
  readonly parent: YamlScalar;
  readonly message: string;
}

/** Searching every id for near names is slow, and a lost root file leaves thousands of orphans. */
const mostSuggestions = 20;

export class KindTable {
  constructor(
    private readonly kind: string,
    private readonly definitions = new ForkedMap<readonly Definition[]>(),
    /** By parent id, whether or not that parent exists. */
    private readonly children = new ForkedMap<ReadonlySet<string>>(),
    private readonly linked = new ForkedMap<Linked>(),
    private readonly troubled = new ForkedMap<Linked>(),
  ) {}

  readonly all: () => readonly Prototype[] = lazy(() => this.linked.values().sort(inFileOrder));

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
    const troubled = this.troubled.values().sort(inFileOrder);
    return troubled.flatMap(({ merged, faults }) => [...merged.diagnostics, ...faults.map(describe)]);
  });

  get(id: string): Prototype | undefined {
    return this.linked.get(id);
  }

  idsChangedSince(before: KindTable | undefined): string[] {
    return this.linked.keysChangedSince(before?.linked);
  }

  update(removed: readonly Definition[], added: readonly Definition[], lists: FolderLists): KindTable {
    const { kind, definitions, children, linked, troubled } = this;
    const next = new KindTable(kind, definitions.fork(), children.fork(), linked.fork(), troubled.fork());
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
    for (const [id, definitions] of touched) {
      definitions.sort((a, b) => inFileOrder({ id, own: a.node }, { id, own: b.node }));
      this.definitions.set(id, definitions.length > 0 ? definitions : undefined);
      const merged = mergeDefinitions(definitions, lists);
      for (const parent of this.linked.get(id)?.merged.parentIds ?? []) childrenOf(parent).delete(id);
      for (const parent of merged?.parentIds ?? []) childrenOf(parent).add(id);
      changed.set(id, merged);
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
    const linked = merged && this.withParents(id, merged, waiting);
    this.linked.set(id, linked);
    const troubled = linked && linked.faults.length + linked.merged.diagnostics.length > 0;
    this.troubled.set(id, troubled ? linked : undefined);
  }

  private withParents(id: string, merged: Merged, waiting: ReadonlyMap<string, Merged | undefined>): Linked {
    const parents: Linked[] = [];
    const faults: ParentFault[] = [];
    let depth = 0;
    for (const parent of merged.parentIds) {
      const found = this.linked.get(parent.text);
      if (waiting.has(parent.text) || found?.depth === Infinity) {
        depth = Infinity;
        const message = `${id} is its own ancestor: its parent ${parent.text} is part of a cycle`;
        if (leadsBackTo(id, parent.text, waiting)) faults.push({ code: 'parent-cycle', parent, message });
      } else if (!found) {
        faults.push({ code: 'parent-missing', parent, message: `The parent ${parent.text} of ${id} does not exist` });
      } else if (found.depth >= limits.inheritanceDepth) {
        const message = `${id} has more than ${limits.inheritanceDepth} generations of parents`;
        faults.push({ code: 'parent-depth', parent, message });
      } else {
        parents.push(found);
        depth = Math.max(depth, found.depth + 1);
      }
    }
    const fault =
      merged.fault ??
      faults[0]?.message ??
      (depth === Infinity ? `The ancestors of ${id} form a cycle` : parents.find((parent) => parent.fault)?.fault);
    const { own, abstract, ownComponents } = merged;
    return { kind: this.kind, id, abstract, own, parents, ownComponents, fault, merged, depth, faults };
  }
}

/** A search that outgrows the depth limit counts as a cycle: it started above one, and the time stays linear. */
function leadsBackTo(id: string, parent: string, waiting: ReadonlyMap<string, Merged | undefined>): boolean {
  const reached = new Set([parent]);
  for (const ancestor of reached) {
    if (ancestor === id || reached.size > limits.inheritanceDepth) return true;
    for (const { text } of waiting.get(ancestor)?.parentIds ?? []) if (waiting.has(text)) reached.add(text);
  }
  return false;
}

function inFileOrder(a: Pick<Prototype, 'id' | 'own'>, b: Pick<Prototype, 'id' | 'own'>): number {
  if (a.own.file !== b.own.file) return a.own.file.path < b.own.file.path ? -1 : 1;
  return a.own.offset - b.own.offset || (a.id < b.id ? -1 : 1);
}
