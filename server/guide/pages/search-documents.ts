/** What full-text search looks through: each section of each entry's page, with its values and embeds spelt out. */
import type { SearchDocument } from '../../../shared/protocol/guide.ts';
import { pageSections, type Section } from '../../../shared/render/page-text.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryTitle } from './entry-titles.ts';
import { guideOf } from './guide.ts';
import { GuideBudget } from './guide-budget.ts';
import { renderContext } from './render-context.ts';

/** It builds every embed, so it steps aside for requests as it goes. */
export function searchDocuments(snapshot: Snapshot, locale: string, pacer = new Pacer()): Promise<SearchDocument[]> {
  return pacer.run(collectDocuments(snapshot, locale));
}

function* collectDocuments(snapshot: Snapshot, locale: string): Steps<SearchDocument[]> {
  const documents: SearchDocument[] = [];
  const budget = new GuideBudget(snapshot, locale);
  for (const entry of guideOf(snapshot).entries.values()) {
    const taken = yield* budget.take(entry);
    yield;
    const sections = taken
      ? pageSections(
          taken.page,
          renderContext(snapshot, taken.page, locale, { answers: taken.answers, quietErrors: true }),
        )
      : [];
    for (const found of entryDocuments(entry.id, entryTitle(snapshot, entry, locale), sections)) documents.push(found);
  }
  return documents;
}

/** An entry with no text is still found by its title. */
export function entryDocuments(page: string, title: string, sections: readonly Section[]): SearchDocument[] {
  const searched = sections.length > 0 ? sections : [{ heading: '', headingId: '', text: '' }];
  return searched.map((section) => ({ page, title, ...section }));
}
