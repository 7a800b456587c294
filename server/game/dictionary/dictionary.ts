/** Prototype.Component.Member for every non-abstract entity. The next one reads again only the entities that changed. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy } from '../../../shared/memoize.ts';
import { type Data, ownEntry, type PrototypeData, type Value, type ValuePath } from '../../../shared/value.ts';
import { ForkedMap } from '../../base/forked-map.ts';
import type { Pacer } from '../../base/pacer.ts';
import type { ComponentModel, ReadContext } from '../components/component-model.ts';
import type { PrototypeStore } from '../prototypes/prototype-store.ts';
import { stillHold } from './dependencies.ts';
import { type Entry, entryReader } from './entry.ts';
import { Serialised } from './serialised.ts';

export interface DictionarySources {
  readonly prototypes: PrototypeStore;
  readonly components: ComponentModel;
  readonly readContext: ReadContext;
}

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

  /** A fault in a parent's YAML is listed once for each descendant. */
  diagnostics(): Diagnostic[] {
    return this.entries.values().flatMap((entry) => entry.diagnostics);
  }

  private compareWith(before: Dictionary | undefined): string[] {
    const entries = before?.entries;
    return this.entries.keysChangedSince(entries).filter((id) => this.entries.get(id)?.json !== entries?.get(id)?.json);
  }
}

export async function buildDictionary(
  { prototypes, components, readContext }: DictionarySources,
  previous: (DictionarySources & { readonly dictionary: Dictionary }) | undefined,
  pacer: Pacer,
): Promise<Dictionary> {
  const sameRules = previous?.components === components && previous.readContext.locale === readContext.locale;
  const base = sameRules ? previous : undefined;
  const stale = new Set(prototypes.idsChangedSince(base?.prototypes, 'entity'));
  for (const { id, dependencies } of base?.dictionary.entries.values() ?? []) {
    if (!stillHold(dependencies, readContext)) stale.add(id);
  }
  if (base && stale.size === 0) return base.dictionary;

  const entries = base?.dictionary.entries.fork() ?? new ForkedMap<Entry>();
  const readEntry = entryReader(components, readContext);
  for (const id of stale) {
    const entity = prototypes.get('entity', id);
    const entry = entity && readEntry(entity);
    entries.set(id, entry);
    if (entry) await pacer.pause();
  }
  return new Dictionary(entries, previous?.dictionary);
}
