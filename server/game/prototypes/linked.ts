/** A prototype joined to those of its parents that can be. */

import { Cache } from '../../../shared/cache.ts';
import { limits } from '../../../shared/limits.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { ForkedMap } from '../../base/forked-map.ts';
import { digestOf } from '../../base/store/digest.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { YamlMap, YamlScalar } from '../yaml/nodes.ts';
import type { Merged } from './merge-definitions.ts';
import { readComponents } from './outline.ts';
import type { Prototype } from './prototype.ts';

export interface ParentFault {
  readonly code: 'parent-missing' | 'parent-cycle' | 'parent-depth';
  readonly parent: YamlScalar;
  readonly message: string;
}

/** Prototypes that are not linked yet. A parent that is still among them is on or below a cycle. */
type Waiting = ReadonlyMap<string, Merged | undefined>;

const noFaults: readonly ParentFault[] = [];
const noComponents: ReadonlyMap<string, YamlMap> = new Map();

export class Linked implements Prototype {
  readonly kind: string;
  readonly id: string;
  readonly abstract: boolean;
  readonly parents: readonly Linked[];
  readonly fault: string | undefined;
  /** Parents that could not be linked. */
  readonly faults: readonly ParentFault[];
  /** Infinite on or below a cycle. */
  private readonly depth: number = 0;
  private kept: Cache | undefined;
  private knownDigest: string | undefined;
  private components: ReadonlyMap<string, YamlMap> | undefined;

  constructor(
    readonly merged: Merged,
    linked: ForkedMap<Linked>,
    waiting: Waiting,
  ) {
    const { kind, id, outline } = merged;
    const parents: Linked[] = [];
    const faults: ParentFault[] = [];
    for (const parent of outline.parentIds) {
      const found = linked.get(parent.text);
      if (waiting.has(parent.text) || found?.depth === Infinity) {
        this.depth = Infinity;
        const message = `${id} is its own ancestor: its parent ${parent.text} is part of a cycle`;
        if (leadsBackTo(id, parent.text, waiting)) faults.push({ code: 'parent-cycle', parent, message });
      } else if (!found) {
        faults.push({ code: 'parent-missing', parent, message: `The parent ${parent.text} of ${id} does not exist` });
      } else if (found.depth >= limits.inheritanceDepth) {
        const message = `${id} has more than ${limits.inheritanceDepth} generations of parents`;
        faults.push({ code: 'parent-depth', parent, message });
      } else {
        parents.push(found);
        this.depth = Math.max(this.depth, found.depth + 1);
      }
    }
    this.kind = kind;
    this.id = id;
    this.abstract = outline.abstract;
    // An array filled by `push` keeps spare capacity; `slice` drops it, which saves megabytes over all prototypes.
    this.parents = parents.slice();
    this.faults = faults.length > 0 ? faults : noFaults;
    const inherited =
      this.depth === Infinity ? `The ancestors of ${id} form a cycle` : parents.find(({ fault }) => fault)?.fault;
    this.fault = outline.fault ?? faults[0]?.message ?? inherited;
  }

  /** The files that define it. There are several only for a duplicate or a partial prototype. */
  get files(): readonly SourceFile[] {
    return this.merged.files ?? [this.merged.file];
  }

  get digest(): string {
    this.knownDigest ??= digestOf(
      [
        ...this.files.flatMap(({ path, realPath, digest }) => [path, realPath, digest]),
        ...this.parents.flatMap(({ id, digest }) => [id, digest]),
        this.fault,
      ].join('\n'),
    );
    return this.knownDigest;
  }

  get ignoredBy(): SourceLocation | undefined {
    return this.merged.outline.ignoredBy;
  }

  get own(): YamlMap {
    return this.merged.node;
  }

  get ownComponents(): ReadonlyMap<string, YamlMap> {
    this.components ??= this.ownComponentNames.length > 0 ? readComponents(this.own) : noComponents;
    return this.components;
  }

  /** Made on first use, since most prototypes are never read. */
  get cache(): Cache {
    this.kept ??= new Cache();
    return this.kept;
  }

  get ownComponentNames(): readonly string[] {
    return this.merged.outline.componentNames;
  }

  release(): void {
    this.kept = undefined;
    this.components = undefined;
    this.merged.release?.();
  }
}

/** A search that outgrows the depth limit counts as a cycle: it started below one, and the time stays linear. */
function leadsBackTo(id: string, parent: string, waiting: Waiting): boolean {
  const reached = new Set([parent]);
  for (const ancestor of reached) {
    if (ancestor === id || reached.size > limits.inheritanceDepth) return true;
    for (const { text } of waiting.get(ancestor)?.outline.parentIds ?? []) if (waiting.has(text)) reached.add(text);
  }
  return false;
}
