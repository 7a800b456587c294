/** What the frame's parts need from their host: the live reader, or `export`. */
import { Cache, type CacheOwner, cached } from '../cache.ts';
import type { GuideTree, GuideTreeEntry } from '../protocol/guide.ts';
import type { Translate } from './translate.ts';

/** The tree, with room for the indexes that are made of it. */
export type SiteTree = GuideTree & CacheOwner;

export interface Site {
  readonly tree: SiteTree;
  readonly t: Translate;
  readonly homeUrl: string;
  linkTo(entryId: string): string;
}

export function siteTree(tree: GuideTree): SiteTree {
  return { ...tree, cache: new Cache() };
}

export const entriesById: (tree: SiteTree) => ReadonlyMap<string, GuideTreeEntry> = cached(
  (tree: SiteTree) => new Map(tree.entries.map((entry) => [entry.id, entry])),
);

export function entriesOf(tree: SiteTree, ids: readonly string[]): GuideTreeEntry[] {
  return ids.flatMap((id) => entriesById(tree).get(id) ?? []);
}

/** From the root down to the entry itself. Empty for an id that is no entry. */
export function trailTo(tree: SiteTree, id: string | undefined): GuideTreeEntry[] {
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
