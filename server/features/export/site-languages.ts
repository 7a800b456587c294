/** Which languages an exported site has. Each is a whole copy of the pages. */

import { UsageError } from '../../base/usage-error.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { offeredLanguages } from '../../guide/pages/guide-languages.ts';

/**
 * The snapshot's own language comes first. By default the others are those that the live reader offers.
 * @param asked Codes with commas between them, or `all`, or `none`.
 */
export function siteLanguages(snapshot: Snapshot, asked?: string): string[] {
  const { locale } = snapshot.cultures;
  return [...new Set([locale, ...askedLanguages(snapshot, asked)])];
}

function askedLanguages(snapshot: Snapshot, asked: string | undefined): readonly string[] {
  if (asked === undefined) return offeredLanguages(snapshot, snapshot.cultures.locale);
  if (asked === 'all') return snapshot.locales.available;
  if (asked === 'none') return [];
  return asked.split(',').map((code) => requireLanguage(snapshot, code.trim()));
}

function requireLanguage({ locales: { available } }: Snapshot, code: string): string {
  const found = available.find((locale) => locale.toLowerCase() === code.toLowerCase());
  if (found === undefined)
    throw new UsageError(`The project has no language "${code}". It has ${available.join(', ')}.`);
  return found;
}
