/** What the frame's parts need from their host: the live reader, or `export`. */
import { memoize } from '../memoize.ts';
import type { GuideTree, GuideTreeEntry } from '../protocol/guide.ts';
import type { Translate } from './translate.ts';

export interface Site {
  readonly tree: GuideTree;
  readonly t: Translate;
  readonly homeUrl: string;
  linkTo(entryId: string): string;
}

export const entriesById: (tree: GuideTree) => ReadonlyMap<string, GuideTreeEntry> = memoize(
  (tree: GuideTree) => new Map(tree.entries.map((entry) => [entry.id, entry])),
);

export function entriesOf(tree: GuideTree, ids: readonly string[]): GuideTreeEntry[] {
  return ids.flatMap((id) => entriesById(tree).get(id) ?? []);
}

/** From the root down to the entry itself. Empty for an id that is no entry. */
export function trailTo(tree: GuideTree, id: string | undefined): GuideTreeEntry[] {
  const entry = id === undefined ? undefined : entriesById(tree).get(id);
  return entry ? [...trailTo(tree, entry.parent), entry] : [];
}

/** A tree this small fits whole, so all its branches start open. */
export function startsOpen({ entries }: GuideTree): boolean {
  return entries.length <= 20;
}

/** Where a reader starts. */
export function firstEntryId({ roots, rules }: GuideTree): string | undefined {
  return roots[0] ?? rules[0];
}
