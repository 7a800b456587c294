/** What full-text search looks through: each section of each entry's page, with its values and embeds spelt out. */
import type { SearchDocument } from '../../../shared/protocol/guide.ts';
import { pageSections, type Section } from '../../../shared/render/page-text.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryTitle } from './entry-titles.ts';
import { guideOf } from './guide.ts';
import { pageOf } from './parsed-page.ts';
import { renderContext } from './render-context.ts';

/** It builds every embed, so it steps aside for requests as it goes. */
export async function searchDocuments(snapshot: Snapshot, locale: string): Promise<SearchDocument[]> {
  const pacer = new Pacer();
  const documents: SearchDocument[] = [];
  for (const entry of guideOf(snapshot).entries.values()) {
    const page = entry.file && pageOf(snapshot, entry.file);
    const sections = page ? pageSections(page, renderContext(snapshot, page, locale)) : [];
    for (const found of entryDocuments(entry.id, entryTitle(snapshot, entry, locale), sections)) documents.push(found);
    await pacer.pause();
  }
  return documents;
}

/** An entry with no text is still found by its title. */
export function entryDocuments(page: string, title: string, sections: readonly Section[]): SearchDocument[] {
  const searched = sections.length > 0 ? sections : [{ heading: '', headingId: '', text: '' }];
  return searched.map((section) => ({ page, title, ...section }));
}
