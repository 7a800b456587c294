/** Tells a check that a page is well within the size limit, without writing its cards in full. */

import { cached } from '../../../shared/cache.ts';
import { limits } from '../../../shared/limits.ts';
import { memoize, memoizeText } from '../../../shared/memoize.ts';
import { controlLookup, lookupKey } from '../../../shared/page/lookup.ts';
import type { Page } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { embedFor } from '../embeds/embeds.ts';
import { answerSteps, extensionFor } from './answers.ts';
import { renderContext } from './render-context.ts';

/** In characters, for a card's recipes, sources and effects: several times the average in a real game. */
const detailsAllowance = 3000;

/**
 * A generous estimate of `expandPage`'s size. Where it passes a limit, only the real size can say whether the page
 * does. On the way it prepares what the problems of the page's embeds need.
 */
export function estimatedSize(snapshot: Snapshot, page: Page, locale: string): Steps<number> {
  return estimatesOf(snapshot)(page)(locale).steps();
}

const estimatesOf = cached((snapshot: Snapshot) =>
  memoize((page: Page) => memoizeText((locale) => new Resumable(estimateSize(snapshot, page, locale)))),
);

function* estimateSize(snapshot: Snapshot, page: Page, locale: string): Steps<number> {
  const lookups = pageLookups(page);
  let allowed = 0;
  for (const control of pageControls(page)) {
    const lookup = controlLookup(control);
    const embed = embedFor(snapshot, control.name);
    // An extension's markup may hold any number of cards.
    if (!embed && extensionFor(snapshot, 'control', control.name)) return Infinity;
    if (!embed?.subjects || !embed.draftSize) continue;
    const args = new Map(lookup.arguments);
    allowed += Math.max((yield* embed.subjects(args, snapshot)).length, 1) * detailsAllowance;
    if (allowed > limits.pageExpansion) return Infinity;
    allowed += yield* embed.draftSize(args, snapshot, locale);
    lookups.delete(lookupKey(lookup));
  }
  const answers = yield* answerSteps(snapshot, lookups.values(), locale);
  const { size, overflow } = expandPage(page, renderContext(snapshot, page, locale, { answers }));
  return overflow ? Infinity : size + allowed;
}
