/** The tree as readers get it, with titles in their language. */
import type { GuideTree } from '../../../shared/protocol/guide.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryTitle, sortRoots } from './entry-titles.ts';
import { type GuideEntry, guideOf } from './guide.ts';
import { offeredLanguages } from './guide-languages.ts';

export function guideTree(snapshot: Snapshot, locale: string): GuideTree {
  const { entries } = guideOf(snapshot);
  const titleOf = (entry: GuideEntry): string => entryTitle(snapshot, entry, locale);
  const parentless = [...entries.values()].filter(({ parent }) => parent === undefined);
  const top = sortRoots(parentless, titleOf);
  const inOrder: GuideTree['entries'] = [];
  const visit = (entry: GuideEntry | undefined): void => {
    if (!entry) return;
    inOrder.push({ id: entry.id, title: titleOf(entry), parent: entry.parent, children: [...entry.children] });
    for (const child of entry.children) visit(entries.get(child));
  };
  for (const root of top) visit(root);
  return {
    locale,
    locales: offeredLanguages(snapshot, locale),
    roots: top.filter(({ ruleEntry }) => !ruleEntry).map(({ id }) => id),
    rules: top.filter(({ ruleEntry }) => ruleEntry).map(({ id }) => id),
    entries: inOrder,
  };
}
