/** One page as readers get it: its text without comments and facts' expressions, and the answers that it needs. */
import type { MarkupTag } from '../../../shared/markup/parse-tag.ts';
import { lookupKey, tagLookup } from '../../../shared/page/lookup.ts';
import { readerSource, withoutComments } from '../../../shared/page/reader-source.ts';
import type { Answers, PagePayload } from '../../../shared/protocol/guide.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { unknownTagsIn } from './answers.ts';
import { entryTitle } from './entry-titles.ts';
import { pageOf } from './parsed-page.ts';
import type { WrittenEntry } from './read-entries.ts';
import { renderedPage } from './rendered-page.ts';

/** `forWriter` leaves facts whole. */
export function pagePayload(snapshot: Snapshot, entry: WrittenEntry, locale: string, forWriter = false): PagePayload {
  const { id, file, filterEnabled } = entry;
  const about = { id, title: entryTitle(snapshot, entry, locale), locale, filterEnabled };
  if (!file || file.readFault) return { ...about, answers: {} };
  const page = pageOf(snapshot, file);
  const { dialect } = page;
  const { answers } = renderedPage(snapshot, page, locale).result();
  if (forWriter) return { ...about, source: withoutComments(page, file.text), dialect, answers };
  const unknown = unknownTagsIn(snapshot, page);
  return { ...about, source: readerSource(page, file.text, unknown), dialect, answers: byNameAlone(answers, unknown) };
}

/** An answer's key quotes the tag that asked for it, so the keys must lose the same parameters as the source. */
function byNameAlone(answers: Answers, unknownTags: readonly MarkupTag[]): Answers {
  const lookups = unknownTags.map(tagLookup);
  const renamed = new Map(lookups.map((lookup) => [lookupKey(lookup), lookupKey({ ...lookup, arguments: [] })]));
  return Object.fromEntries(Object.entries(answers).map(([key, answer]) => [renamed.get(key) ?? key, answer]));
}
