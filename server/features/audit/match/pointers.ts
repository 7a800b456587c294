/** Rules that no sum of weights may overturn. */

import type { Mention } from '../text/mentions.ts';
import { asTyped } from '../text/units.ts';
import type { Claim } from './claims.ts';
import { jointRarity } from './fit.ts';
import type { RankedClaim } from './lessons.ts';
import { isBetterWorded, roleOf } from './repeats.ts';
import { agreementWeights, wordWeights } from './weights.ts';

/** A prototype holds hundreds of numbers, so that the page shows it says little: something must point at the field. */
export function isPointedAt({ unit, number }: Mention, claim: RankedClaim): boolean {
  const { subject, field, conversion, wording, wordsMet, meaning, fit } = claim;
  const isRare = (least: number): boolean => fit !== 'differs' && jointRarity(number.value, field.value) >= least;
  if (meaning || claim.isEchoed || isRare(agreementWeights.threeDigits)) return true;
  const quantity = asTyped(field.quantity);
  const hasUnit = unit.quantity !== undefined && unit.quantity === quantity;
  // One word in common is often chance, and anything may be a percentage.
  if (subject.tie === 'assumed')
    return (
      field.form !== 'count' &&
      (claim.isKeyNamed || wording >= (subject.holder.component ? wordWeights.name : wordWeights.name / 2))
    );
  if (field.form === 'count' && claim.isAdjacent) return true;
  if (subject.tie === 'described') return wordsMet + Number(hasUnit && quantity !== 'share') >= 2;
  const leastRarity = unit.quantity === undefined ? agreementWeights.oneDigit : agreementWeights.twoDigits;
  const isOwnAndRare = subject.hops === 0 && isRare(leastRarity);
  return wording >= wordWeights.stray || hasUnit || conversion.baseline !== undefined || isOwnAndRare;
}

/** "A solar panel makes 20 kW" is about the panel, whatever is embedded above it. */
export function displaces(named: Claim, shown: Claim): boolean {
  const isAlike =
    named.subject.holder.name === shown.subject.holder.name &&
    named.field.family === shown.field.family &&
    named.field.key === shown.field.key;
  return isAlike && named.subject.isNamed && !shown.subject.isNamed && !('meaning' in shown && shown.meaning);
}

/** The same field of a sibling, or a collection's only entry and its total, is no rival. */
export function isSameField(a: RankedClaim, b: RankedClaim): boolean {
  if (roleOf(a, 'field') === roleOf(b, 'field')) return true;
  const isTotal = a.field.form === 'total' || b.field.form === 'total';
  return isTotal && a.value === b.value && roleOf(a, 'family') === roleOf(b, 'family');
}

/** No repeats vouch for it, and the text names a sibling field. */
export function isOutworded(claim: RankedClaim, by: RankedClaim): boolean {
  return !claim.meaning && isBetterWorded(by, claim);
}
