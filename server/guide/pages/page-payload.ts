/** One page as readers get it: its text without comments and facts' expressions, and the answers that it needs. */
import type { Page } from '../../../shared/page/page.ts';
import { readerSource, withoutComments } from '../../../shared/page/reader-source.ts';
import type { Answers, PagePayload } from '../../../shared/protocol/guide.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { answerLookups } from './answers.ts';
import { entryTitle } from './entry-titles.ts';
import { pageOf } from './parsed-page.ts';
import type { WrittenEntry } from './read-entries.ts';

/** `forWriter` leaves facts whole. */
export function pagePayload(snapshot: Snapshot, entry: WrittenEntry, locale: string, forWriter = false): PagePayload {
  const { id, file, filterEnabled } = entry;
  const about = { id, title: entryTitle(snapshot, entry, locale), locale, filterEnabled };
  if (!file || file.readFault) return { ...about, answers: {} };
  const page = pageOf(snapshot, file);
  const source = forWriter ? withoutComments(page, file.text) : readerSource(page, file.text);
  return { ...about, source, dialect: page.dialect, answers: pageAnswers(snapshot, page, locale) };
}

export function pageAnswers(snapshot: Snapshot, page: Page, locale: string): Answers {
  return answerLookups(snapshot, pageLookups(page).values(), locale);
}
