/** One page as readers get it: its text without comments and facts' expressions, and the answers that it needs. */
import { readerSource, withoutComments } from '../../../shared/page/reader-source.ts';
import type { PagePayload } from '../../../shared/protocol/guide.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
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
  const source = forWriter ? withoutComments(page, file.text) : readerSource(page, file.text);
  return { ...about, source, dialect: page.dialect, answers: renderedPage(snapshot, page, locale).result().answers };
}
