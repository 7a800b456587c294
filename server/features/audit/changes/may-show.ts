/** Quick tests of whether a number could show an edited field. They spare the matcher nearly every number. */

import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { conversionsFor } from '../match/conversions.ts';
import { fitOf, fitWeight } from '../match/fit.ts';
import type { Matcher } from '../match/matcher.ts';
import { isPointedAt } from '../match/pointers.ts';
import { isLabelled } from '../match/repeats.ts';
import { described } from '../match/scope.ts';
import { thresholds, tieWeights } from '../match/weights.ts';
import type { Holder } from '../sources/holders.ts';
import { embedded, type Mention } from '../text/mentions.ts';
import { asTyped } from '../text/units.ts';

export function mayShowOneOf(snapshot: Snapshot, mention: Mention, edited: readonly Holder[]): boolean {
  const { number, unit, direction } = mention;
  const conversions = conversionsFor(mention);
  const fits = edited.some(({ contents }) =>
    contents.fields.some((field) => {
      const quantity = asTyped(field.quantity);
      if (unit.quantity && quantity && quantity !== 'length' && quantity !== unit.quantity) return false;
      return conversions(field).some(({ apply }) => {
        const value = apply(field.value);
        const fit = fitOf(number, value);
        return fit === 'exact' || (fit !== 'differs' && fitWeight(number, value, fit, field.value) > 0);
      });
    }),
  );
  // "25% slower" compares two fields, and equals neither.
  return fits || (unit.quantity === 'share' && direction !== 0 && mayCompare(snapshot, mention, edited));
}

function mayCompare(snapshot: Snapshot, mention: Mention, edited: readonly Holder[]): boolean {
  const set = edited.filter(({ prototype, contents }) => prototype && contents.fields.some(({ isSet }) => isSet));
  return set.some(isOnPage(snapshot, mention));
}

/** Whether an edited field would weigh enough with the best tie that it could have. */
export function isPlausible(matcher: Matcher, mention: Mention, edited: readonly Holder[]): boolean {
  const isRepeated =
    isLabelled(mention) &&
    mention.page.mentions.some((other) => other.label === mention.label && other.passage !== mention.passage);
  if (isRepeated || mention.direction !== 0) return true;
  const maker = matcher.makerOf(mention);
  const isShown = isOnPage(matcher.snapshot, mention);
  return edited.some((holder) => {
    const tie = holder.prototype ? 'block' : 'described';
    const subject = { ...described(holder, tieWeights.block), tie, hops: isShown(holder) ? 0 : 1 } as const;
    return maker
      .claims(subject)
      .some((claim) => claim.fit !== 'differs' && claim.weight >= thresholds.changed && isPointedAt(mention, claim));
  });
}

/** Whether the page embeds anything with a holder's component or kind. One with no embeds may name anything. */
function isOnPage(snapshot: Snapshot, { page }: Mention): (holder: Holder) => boolean {
  const shown = [...new Set(page.passages.flatMap(({ embeds }) => embeds))].flatMap((embed) =>
    embedded(snapshot, embed),
  );
  const names = new Set(shown.flatMap((prototype) => [prototype.kind, ...componentNames(prototype)]));
  return ({ name }) => shown.length === 0 || names.has(name);
}
