/** Which languages an exported site has. Each is a whole copy of the pages. */

import { UsageError } from '../../base/usage-error.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';

/**
 * The snapshot's own language comes first. By default one that translates no title is left out: checkouts carry stubs
 * of a few messages, whose pages would all read the same.
 * @param asked Codes with commas between them, or `all`, or `none`.
 */
export function siteLanguages(snapshot: Snapshot, asked?: string): string[] {
  const { locale } = snapshot.cultures;
  const others = snapshot.locales.available.filter((other) => other !== locale);
  if (asked === undefined) return [locale, ...others.filter((other) => translatesATitle(snapshot, other))];
  if (asked === 'all') return [locale, ...others];
  if (asked === 'none') return [locale];
  return [...new Set([locale, ...asked.split(',').map((code) => requireLanguage(snapshot, code.trim()))])];
}

function translatesATitle(snapshot: Snapshot, locale: string): boolean {
  const localiser = snapshot.locales.localiser(locale);
  return [...guideOf(snapshot).entries.values()].some(({ name }) => localiser.ownMessage(name) !== undefined);
}

function requireLanguage({ locales: { available } }: Snapshot, code: string): string {
  const found = available.find((locale) => locale.toLowerCase() === code.toLowerCase());
  if (found === undefined)
    throw new UsageError(`The project has no language "${code}". It has ${available.join(', ')}.`);
  return found;
}
