/** What full-text search looks through: each section of each entry's page, with its values and embeds spelt out. */
import type { SearchDocument } from '../../shared/protocol/guide.ts';
import { pageSections } from '../../shared/render/page-text.ts';
import { Pacer } from '../pacer.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { entryTitle } from './entry-titles.ts';
import { guideOf } from './guide.ts';
import { parsedPage } from './parsed-page.ts';
import { renderContext } from './render-context.ts';

/** It builds every embed, so it steps aside for requests as it goes. */
export async function searchDocuments(snapshot: Snapshot, locale: string): Promise<SearchDocument[]> {
  const pacer = new Pacer();
  const documents: SearchDocument[] = [];
  for (const entry of guideOf(snapshot).entries.values()) {
    const about = { page: entry.id, title: entryTitle(snapshot, entry, locale) };
    const page = entry.file && parsedPage(entry.file);
    const sections = page ? pageSections(page, renderContext(snapshot, page, locale)) : [];
    if (sections.length === 0) sections.push({ heading: '', headingId: '', text: '' });
    for (const section of sections) documents.push({ ...about, ...section });
    await pacer.pause();
  }
  return documents;
}
