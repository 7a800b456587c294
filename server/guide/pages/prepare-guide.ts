/** Reads, in short steps, what the first use of the guide would otherwise read all at once and stall a server for. */
import type { Steps } from '../../base/resumable.ts';
import { prototypeView } from '../../game/components/view.ts';
import { entriesOf } from '../../game/locale/fluent-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { controlModels, handledTags, parserRules } from '../dialect/client-code.ts';
import { guideOf } from './guide.ts';

/** Each result is cached by its owner, so on a snapshot that is ready this takes no time. */
export function* prepareGuide(snapshot: Snapshot, locale = snapshot.cultures.locale): Steps {
  const { csharp, cultures, locales, prototypes } = snapshot;
  for (const language of new Set([locale, cultures.locale, cultures.fallbackLocale])) {
    for (const file of locales.catalogues.get(language)?.files ?? []) {
      entriesOf(file);
      yield;
    }
  }
  // The first entry brings in the C# class of all of them.
  const [entry] = prototypes.ofKind('guideEntry');
  if (entry) prototypeView(snapshot, entry).get('name').text();
  yield;
  guideOf(snapshot);
  for (const read of [parserRules, handledTags, controlModels]) {
    yield;
    read(csharp);
  }
  yield;
}
