/** After each tag that prints something not written in it, what it prints. After a stale fact, its value. After a fact that only the facts file shows, a tick. */

import { tagLookup } from '../../../shared/page/lookup.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { pageTags } from '../../../shared/page/page-uses.ts';
import type { Span } from '../../../shared/source-location.ts';
import { answerLookup } from '../../guide/pages/answers.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { citationsOf } from './citations.ts';
import type { PageDocument } from './page-document.ts';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

export function inlayHints(document: PageDocument, within: Span): InlayHint[] {
  const { snapshot, file, locale } = document;
  const values = citationsOf(document).flatMap(({ kind, verdict, valueText, end, entry }) => {
    if (kind === 'tag') return { offset: end, label: valueText };
    if (entry && verdict === 'holds') return { offset: end, label: '✓' };
    return verdict === 'stale' ? { offset: end, label: `now ${valueText}` } : [];
  });
  const tags = isDescriptionFile(file) ? [] : pageTags(pageOf(snapshot, file));
  const keys = tags.flatMap(({ tag }) => {
    const answer = tag.name === 'keybind' ? answerLookup(snapshot, tagLookup(tag), locale) : undefined;
    return answer?.kind === 'text' ? { offset: tag.end, label: answer.text } : [];
  });
  return [...values, ...keys]
    .filter(({ offset, label }) => within.start <= offset && offset <= within.end && label.trim() !== '')
    .map(({ offset, label }) => ({ offset, label: excerpt(label) }))
    .sort((a, b) => a.offset - b.offset);
}
