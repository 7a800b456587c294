/**
 * Decides how a stale number is repaired. Every command and editor that corrects a number comes through here.
 *
 * Writing the new value is easy. The work is to notice when that alone would leave a false or broken sentence:
 *
 * 1. The digits are only part of what was typed, as in "7½".
 * 2. The expression is in another unit than the text, as with 0.5 for "50%" (`missing-conversion.ts`).
 * 3. The words round the number stop being true, as in "from 40 to 30" (`meaning.ts`).
 * 4. The words round it need another form, as in "an 5-second wait" (`grammar.ts`).
 *
 * With none of these the repair is safe to make unasked, and it changes the number and nothing else. Otherwise it has a
 * doubt, and its edits are the best offer that we can make to a person. For "30% less Cold" and the value -25 of
 * `(1 - Cold) * 100`, the offer is "25% more Cold" with the expression `(Cold - 1) * 100`.
 */
import type { Span } from '../source-location.ts';
import { numberHolds, respellNumber, type TypedNumber, zeroNoise } from '../typed-number.ts';
import { unitAfter } from '../units.ts';
import { grammarChange } from './grammar.ts';
import { meaningDoubt, turnedRound } from './meaning.ts';
import { missingConversion } from './missing-conversion.ts';
import type { Doubt, Edit, NumberInText } from './repair.ts';

export interface RepairTarget {
  readonly expression: string;
  /** What the expression gives. */
  readonly value: number;
  /** Whether the expression gives a TimeSpan, whose `value` is in seconds. */
  readonly isTime?: boolean;
  readonly within?: number | undefined;
  /** Whether another number of the text has a fact of its own, which keeps it up to date. */
  readonly isTied?: ((span: Span) => boolean) | undefined;
}

export interface NumberRepair {
  /** The number as the repair leaves it. */
  readonly text: string;
  /** In the plain text, in order. With no edits and no `expression`, only rewording can help. */
  readonly edits: readonly Edit[];
  /** Set if the fact must have this expression instead. */
  readonly expression?: string;
  /** Absent if the repair is safe to make unasked. */
  readonly doubt?: Doubt;
}

/** Enough text on either side for a range with its units. */
const window = 60;

/**
 * @param text The paragraph, heading, description or message that holds the number, as a reader sees it.
 * @param number One that does not hold. Its span is in `text`.
 */
export function repairNumber(text: string, number: TypedNumber, target: RepairTarget): NumberRepair {
  const before = text.slice(Math.max(0, number.start - window), number.start);
  const after = text.slice(number.end, number.end + window);
  const place = { number, before, after, unit: unitAfter(after) };
  if (!Number.isFinite(target.value)) {
    return noRepair(place, { kind: 'wording', reason: 'Reword the sentence: no number can stand for this value.' });
  }
  if (/\d[.,/:]?$|(?<!\p{L})[xх]\.$|\(\.$/u.test(before) || /^(?:[.,/:]?\d|\s?[¼-¾⅐-⅞])/.test(after)) {
    const reason = 'The number is part of a longer one, such as a fraction or a time of day. Reword it by hand.';
    return noRepair(place, { kind: 'fragment', reason });
  }
  const conversion = missingConversion(place, target);
  if (!conversion) return writeValue(place, target);
  const { expression, value, doubt } = conversion;
  const holds = numberHolds(number, value, target.within);
  return {
    expression,
    ...(holds ? noRepair(place, doubt) : writeValue(place, { ...target, expression, value })),
    doubt,
  };
}

function writeValue(place: NumberInText, target: RepairTarget): NumberRepair {
  const { number, unit } = place;
  const value = Math.abs(target.value) < zeroNoise && Math.abs(number.value) > zeroNoise * 100 ? 0 : target.value;
  if (value === 0) {
    const reason = 'The value has reached zero, so the sentence may need other words.';
    return { ...written(place, value), doubt: { kind: 'zero', reason } };
  }
  if (value < 0 !== number.value < 0) {
    const doubt: Doubt = { kind: 'sign', reason: 'The value has crossed zero, so the sentence may need other words.' };
    const turned = value < 0 ? turnedRound(place, target.expression) : undefined;
    if (turned) {
      const { text, edits } = written(place, -value);
      return { text, edits: [...edits, turned.edit], expression: turned.expression, doubt };
    }
    // Nobody writes "-25% resistance" or "reduces it by -25%", so that is not even offered.
    const isWorded = (unit.direction !== 0 || unit.unit.quantity === 'share') && /^[\d.]/.test(number.text);
    return isWorded ? noRepair(place, doubt) : { ...written(place, value), doubt };
  }
  const repair = written(place, value);
  const doubt = meaningDoubt(place, value, target.isTied);
  return doubt ? { ...repair, doubt } : repair;
}

function written(place: NumberInText, value: number): NumberRepair {
  const { start, end } = place.number;
  const text = respellNumber(place.number, value);
  const grammar = grammarChange(place, text);
  const edits = [{ start, end, text }, ...(grammar?.edits ?? [])].sort((a, b) => a.start - b.start);
  return grammar ? { text, edits, doubt: { kind: 'grammar', reason: grammar.reason } } : { text, edits };
}

function noRepair({ number }: NumberInText, doubt: Doubt): NumberRepair {
  return { text: number.text, edits: [], doubt };
}
