/** Prototype.Component.Member for every non-abstract entity. The next one reads again only the entities that changed. */

import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import { type Data, ownEntry, type PrototypeData, type Value, type ValuePath } from '../../../shared/value.ts';
import { ForkedMap } from '../../base/forked-map.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { type Entry, entryReader, type Part, partOf } from './entry.ts';
import { Serialised } from './serialised.ts';

export class Dictionary {
  readonly serialised: Serialised;
  /** What differs from the dictionary that this one was made from, which each listener to a reload asks for. */
  private readonly lastChange: { readonly from: string | undefined; readonly ids: readonly string[] };

  constructor(
    readonly entries: ForkedMap<Entry>,
    previous: Dictionary | undefined,
  ) {
    const changed = this.compareWith(previous);
    this.lastChange = { from: previous?.revision, ids: changed };
    const gone = changed.flatMap((id) => previous?.entries.get(id) ?? []);
    const added = changed.flatMap((id) => entries.get(id) ?? []);
    this.serialised =
      previous && changed.length === 0
        ? previous.serialised
        : new Serialised(entries, previous?.serialised, gone, added);
  }

  readonly data: () => Data = lazy(() => Object.fromEntries(this.entries.values().map(({ id, data }) => [id, data])));

  get revision(): string {
    return this.serialised.revision;
  }

  get(path: ValuePath): Value | undefined {
    return ownEntry(ownEntry(this.entries.get(path.prototype)?.data, path.component), path.member);
  }

  /** The new entry of each prototype with a changed value, or null for one that is gone. */
  changesSince(before: Dictionary): Record<string, PrototypeData | null> {
    return Object.fromEntries(this.changedIds(before).map((id) => [id, this.entries.get(id)?.data ?? null]));
  }

  /** `changesSince` as JSON, joined from the text that each entry has already. */
  changesAsJson(before: Dictionary): string {
    return `{${this.changedIds(before).map((id) => this.entries.get(id)?.json ?? `${JSON.stringify(id)}:null`)}}`;
  }

  changedIds(before: Dictionary): readonly string[] {
    return before.revision === this.lastChange.from ? this.lastChange.ids : this.compareWith(before);
  }

  /** Each part is listed once, however many entities inherit it. */
  parts(): Part[] {
    return [...new Set(this.entries.values().flatMap(({ parts }) => parts))];
  }

  diagnostics(): Diagnostic[] {
    return this.parts().flatMap(({ diagnostics }) => diagnostics);
  }

  private compareWith(before: Dictionary | undefined): string[] {
    const entries = before?.entries;
    return this.entries.keysChangedSince(entries).filter((id) => this.entries.get(id)?.json !== entries?.get(id)?.json);
  }
}

export function* buildDictionary(snapshot: Snapshot, previous: Snapshot | undefined): Steps<Dictionary> {
  const { prototypes, components, cultures } = snapshot;
  const sameRules = previous?.components === components && previous.cultures.locale === cultures.locale;
  const base = sameRules ? previous : undefined;
  const stale = new Set(prototypes.idsChangedSince(base?.prototypes, 'entity'));
  const hasChanged = memoize((part: Part) => !isDeepStrictEqual(part, partOf(snapshot, part.key)));
  for (const { id, parts } of base?.dictionary.entries.values() ?? []) {
    if (!stale.has(id) && parts.some((part) => part.usedContext && hasChanged(part))) stale.add(id);
  }
  if (base && stale.size === 0) return base.dictionary;

  const entries = base?.dictionary.entries.fork() ?? new ForkedMap<Entry>();
  const readEntry = entryReader(snapshot);
  for (const id of stale) {
    const entity = prototypes.get('entity', id);
    const entry = entity && readEntry(entity);
    entries.set(id, entry);
    if (entry) yield;
  }
  return new Dictionary(entries, previous?.dictionary);
}
