/** The guide entries that readers find under another title, or in another place in the tree. */
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryTitle } from '../../guide/pages/entry-titles.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import type { Comparison } from '../compare/comparison.ts';

export interface EntryPlace {
  readonly title: string;
  /** The id of the entry above. Null for a root. */
  readonly parent: string | null;
}

export interface EntryChange {
  readonly id: string;
  /** Null where there was no such entry, or is none now. */
  readonly old: EntryPlace | null;
  readonly new: EntryPlace | null;
}

export function entryChanges({ before, after }: Comparison): EntryChange[] {
  const [then, now] = [placesIn(before), placesIn(after)];
  return [...new Set([...now.keys(), ...then.keys()])]
    .map((id) => ({ id, old: then.get(id) ?? null, new: now.get(id) ?? null }))
    .filter((change) => change.old?.title !== change.new?.title || change.old?.parent !== change.new?.parent);
}

function placesIn(snapshot: Snapshot): Map<string, EntryPlace> {
  // An entry with no prototype only stands in for a page, whose changes are listed already.
  const entries = [...guideOf(snapshot).entries.values()].filter(({ prototype }) => prototype);
  return new Map(
    entries.map((entry) => [entry.id, { title: entryTitle(snapshot, entry), parent: entry.parent ?? null }]),
  );
}
