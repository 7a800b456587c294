/** Which languages readers are offered, in the live reader and in an exported site. */
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from './guide.ts';

/**
 * The project's languages, in their own order, without those that translate no page's title. Checkouts carry stubs of a
 * few messages, in which every page would read as it does in the fallback language.
 * @param shown The language being read, which is always listed.
 */
export function offeredLanguages(snapshot: Snapshot, shown: string): string[] {
  return snapshot.locales.available.filter(
    (locale) => locale === shown || locale === snapshot.cultures.locale || translatesATitle(snapshot, locale),
  );
}

function translatesATitle(snapshot: Snapshot, locale: string): boolean {
  const localiser = snapshot.locales.localiser(locale);
  return [...guideOf(snapshot).entries.values()].some(({ name }) => localiser.ownMessage(name) !== undefined);
}
