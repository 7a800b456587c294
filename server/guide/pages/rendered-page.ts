/** The one rendering of a page. `check`, `render`, `export`, search and the live reader all start from it. */

import { cached } from '../../../shared/cache.ts';
import { memoize, memoizeText } from '../../../shared/memoize.ts';
import type { Page, Problem } from '../../../shared/page/page.ts';
import type { Answers } from '../../../shared/protocol/guide.ts';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { recordedForFile } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { answerSteps } from './answers.ts';
import { pageOf } from './parsed-page.ts';
import { renderContext } from './render-context.ts';

export interface RenderedPage {
  /** Every embed, link title and key bind that the page shows. */
  readonly answers: Answers;
  /** The number of characters that a reader gets, including values and embeds. */
  readonly size: number;
  /** Where the page is cut short for being too large, if it is. */
  readonly overflow: Problem | undefined;
}

export function renderedPage(snapshot: Snapshot, page: Page, locale: string): Resumable<RenderedPage> {
  return renderings(snapshot)(page)(locale);
}

/** The part of a page's rendering that checks need. */
export const pageExtent = recordedForFile('page-extent', function* (snapshot, file) {
  const { size, overflow } = yield* renderedPage(snapshot, pageOf(snapshot, file), snapshot.cultures.locale).steps();
  return { size, overflow };
});

const renderings = cached((snapshot: Snapshot) =>
  memoize((page: Page) => memoizeText((locale) => new Resumable(render(snapshot, page, locale)))),
);

function* render(snapshot: Snapshot, page: Page, locale: string): Steps<RenderedPage> {
  const answers = yield* answerSteps(snapshot, pageLookups(page).values(), locale);
  const { size, overflow } = expandPage(page, renderContext(snapshot, page, locale, { answers }));
  return { answers, size, overflow };
}
