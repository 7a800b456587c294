/** One page as readers get it: its text without the writers' comments, and the answers that it needs. */
import type { Page } from '../../../shared/page/page.ts';
import { pageLookups } from '../../../shared/page/page-uses.ts';
import type { Answers, PagePayload } from '../../../shared/protocol/guide.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { answerLookups } from './answers.ts';
import { entryTitle } from './entry-titles.ts';
import { parsedPage } from './parsed-page.ts';
import type { WrittenEntry } from './read-entries.ts';

export function pagePayload(snapshot: Snapshot, entry: WrittenEntry, locale: string): PagePayload {
  const { id, file, filterEnabled } = entry;
  const about = { id, title: entryTitle(snapshot, entry, locale), locale, filterEnabled };
  if (!file || file.readFault) return { ...about, answers: {} };
  return { ...about, source: withoutComments(file), answers: pageAnswers(snapshot, parsedPage(file), locale) };
}

export function pageAnswers(snapshot: Snapshot, page: Page, locale: string): Answers {
  return answerLookups(snapshot, pageLookups(page).values(), locale);
}

/** Comments stay, with nothing in them: the grammar depends on where they are. */
function withoutComments(file: SourceFile): string {
  let text = '';
  for (const { start, end } of parsedPage(file).comments) {
    const inside = start + '<!--'.length;
    const closed = end - inside >= 3 && file.text.endsWith('-->', end);
    text += file.text.slice(text.length, inside);
    text += file.text.slice(inside, closed ? end - '-->'.length : end).replace(/[^\r\n]/g, ' ');
  }
  return text + file.text.slice(text.length);
}
