/** Brings a file's audit up to date without matching its numbers again, which is slow. */
import type { AuditedNumber, NumberSource } from '../../../shared/audit.ts';
import { isSettled } from '../../../shared/settled-share.ts';
import { numberHolds, respellNumber } from '../../../shared/typed-number.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { evaluatedNumber } from '../audit/number-source.ts';
import { type Mention, readPage } from '../audit/text/mentions.ts';
import { placeOf, settledNumber, taggedNumbers } from '../audit/tied-numbers.ts';

/**
 * Each number that is still open keeps its source, and is compared with that source's value as it is now.
 * @param earlier The audit of this file before decisions were made in it.
 * @returns Undefined if the file must be matched again: numbers came or went, or one that was settled is open again.
 */
export function carryVerdicts(
  snapshot: Snapshot,
  file: SourceFile,
  earlier: readonly AuditedNumber[],
): AuditedNumber[] | undefined {
  const page = readPage(snapshot, file);
  const places = [...taggedNumbers(snapshot, page), ...page.mentions.filter(({ isSpelt }) => !isSpelt)];
  if (places.length !== earlier.length) return undefined;
  const numbers = places
    .sort((a, b) => a.start - b.start)
    .map((place, index) => ('verdict' in place ? place : carried(snapshot, place, earlier[index] as AuditedNumber)));
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

function carried(snapshot: Snapshot, mention: Mention, earlier: AuditedNumber): AuditedNumber | undefined {
  const settled = settledNumber(snapshot, mention);
  if (settled || isSettled(earlier)) return settled;
  const moved = { ...earlier, ...placeOf(mention) };
  const source = earlier.source && comparedSource(snapshot, mention, earlier.source);
  if (source?.value === earlier.source?.value && moved.text === earlier.text) return moved;
  const verdict = !source ? 'unknown' : source.agrees ? 'agrees' : 'stale';
  return { ...moved, verdict, source, confident: false, correctable: false };
}

/** Adds the expression's value, and whether the number agrees with it. Undefined if that value is no number. */
export function comparedSource(
  snapshot: Snapshot,
  { number }: Mention,
  source: Omit<NumberSource, 'value' | 'valueText' | 'agrees'>,
): NumberSource | undefined {
  const value = evaluatedNumber(snapshot, source.expression);
  if (value === undefined) return undefined;
  const valueText = numberHolds(number, value) ? number.text : respellNumber(number, value);
  const agrees = numberHolds(number, value, source.within);
  return { ...source, value, valueText, agrees, within: agrees ? source.within : undefined };
}
