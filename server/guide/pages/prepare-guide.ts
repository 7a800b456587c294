/** Reads, in short steps, what the first use of the guide would otherwise read all at once and stall a server for. */

import type { Steps } from '../../base/resumable.ts';
import { scanLocales } from '../../game/locale/locales.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { clientFacts } from '../dialect/client-code.ts';
import { guideOf } from './guide.ts';
import { writtenEntries } from './read-entries.ts';

/** Each result is cached by its owner, so on a snapshot that is ready this takes no time. */
export function* prepareGuide(snapshot: Snapshot, locale = snapshot.cultures.locale): Steps {
  const { cultures, locales } = snapshot;
  yield* scanLocales(locales, [locale, cultures.locale, cultures.fallbackLocale]);
  yield* clientFacts.steps(snapshot);
  yield* writtenEntries(snapshot).steps();
  guideOf(snapshot);
}
