/** Notices that the words round a number would stop being true with its new value. */
import { asOperand } from '../expressions/as-operand.ts';
import type { Span } from '../source-location.ts';
import { findNumbers, type TypedNumber } from '../typed-number.ts';
import { oppositeOf, unitAfter } from '../units.ts';
import type { Doubt, Edit, NumberInText } from './repair.ts';

/** The nearest number on one side, and the text between the two. */
interface Neighbour {
  readonly number: TypedNumber;
  readonly between: string;
  /** The text after the later of the two. */
  readonly rest: string;
}

const ordering = 'to|till|until|through|of|from|than|versus|vs\\.?|до|из|чем|против|вместо';
/** What joins the two ends of a range, a part and its whole, or two numbers that are compared. */
const orderedPair = new RegExp(
  String.raw`^[^.;:\n]{0,24}?(?:(?<!\p{L})(?:${ordering})\s+(?:\p{L}+\s+)?[~≈$]?|[<>≤≥→]\s*)$|^\S{0,4}\s?\p{L}{0,4}\s?(?:[-–—~/]|\.{2,3}|…)\s*$`,
  'iu',
);
const betweenPair = /^[^.;:,\n]{0,16}\s(?:and|и)\s+$/iu;

const numberWord =
  `zero one two three four five six seven eight nine ten eleven twelve [a-z]+teen twenty thirty forty fifty
  sixty seventy eighty ninety hundred thousand один одн[аоу] дв[ае] три четыре пять шесть семь восемь девять десять [а-я]+дцать`.replace(
    /\s+/g,
    '|',
  );
/** As in "two (2)" and "2 (two)". */
const speltBefore = new RegExp(String.raw`(?<!\p{L})(?:${numberWord})\s\($`, 'iu');
const speltAfter = new RegExp(String.raw`^%?\s\((?:${numberWord})(?:-\p{L}+)?\)`, 'iu');

export function meaningDoubt(place: NumberInText, value: number, isTied?: (span: Span) => boolean): Doubt | undefined {
  const { number, before, after } = place;
  if ((speltBefore.test(before) && /^%?\)/.test(after)) || speltAfter.test(after)) {
    return { kind: 'restated', reason: 'The number is also written out in words, which must change too.' };
  }
  const hasBetween = /(?<!\p{L})(?:between|между)\s/iu.test(before);
  for (const { number: other, between, rest } of neighboursOf(place)) {
    const isOrdered = orderedPair.test(between) || (hasBetween && betweenPair.test(between));
    // The two may be in different units, as in "from 30 seconds to 2 minutes".
    const [firstUnit, lastUnit] = [unitAfter(between), unitAfter(rest)];
    const [firstScale, lastScale] = [(firstUnit.text ? firstUnit : lastUnit).unit.scale, lastUnit.unit.scale];
    const limit = other.value * (other.start < number.start ? firstScale / lastScale : lastScale / firstScale);
    if (isOrdered && Math.sign(number.value - limit) !== Math.sign(value - limit)) {
      const reason = `The value has reached or passed the ${other.text} beside it, so the sentence may need other words.`;
      return { kind: 'order', reason };
    }
    const isSameQuantity = firstUnit.unit.quantity !== undefined && firstUnit.unit.quantity === lastUnit.unit.quantity;
    const isRestatement =
      isSameQuantity &&
      firstUnit.unit !== lastUnit.unit &&
      /^,?\s*(?:\(|or|или)\s*[~≈]?$/u.test(between.slice(firstUnit.length));
    if ((isRestatement || /^[^.;\n]{0,12}[=≈]\s*$/.test(between)) && !isTied?.(other)) {
      return {
        kind: 'restated',
        reason: `The ${other.text} beside it says the same in other terms, and must change too.`,
      };
    }
  }
  return ratioDoubt(place, value);
}

function neighboursOf({ number, before, after }: NumberInText): Neighbour[] {
  const text = before + number.text + after;
  const shift = number.start - before.length;
  const numbers = findNumbers(text, number.language);
  const previous = numbers.findLast(({ end }) => end <= before.length);
  const next = numbers.find(({ start }) => start >= number.end - shift);
  const placed = (found: TypedNumber): TypedNumber => ({
    ...found,
    start: found.start + shift,
    end: found.end + shift,
  });
  return [
    previous && { number: placed(previous), between: before.slice(previous.end), rest: after },
    next && { number: placed(next), between: text.slice(number.end - shift, next.start), rest: text.slice(next.end) },
  ].filter((neighbour) => neighbour !== undefined);
}

/** "0.8 times more" and "120% less" say nothing true. */
function ratioDoubt({ number, before, after, unit }: NumberInText, value: number): Doubt | undefined {
  const isFactor =
    /^[\s-]?(?:[x×х]|times|fold|раза?|крат\p{L}*)(?!\p{L})/iu.test(after) || /(?<!\p{L})[x×х]\s?$/iu.test(before);
  if (isFactor && Math.sign(number.value - 1) !== Math.sign(value - 1) && number.value !== 1) {
    return { kind: 'ratio', reason: 'The factor has reached or crossed 1, so the sentence may need other words.' };
  }
  const isWholeLoss = unit.unit.quantity === 'share' && unit.direction < 0 && value > 100 && number.value <= 100;
  return isWholeLoss ? { kind: 'ratio', reason: 'Nothing can be over 100% less: reword the sentence.' } : undefined;
}

/** For a value that has fallen below zero: "less" for "more" or the reverse, and the expression with the other sign. */
export function turnedRound(
  { number, after, unit }: NumberInText,
  expression: string,
): { readonly edit: Edit; readonly expression: string } | undefined {
  const [, space = '', word = ''] = /^(\s*)(\p{L}+)/u.exec(after.slice(unit.length)) ?? [];
  const opposite = oppositeOf(word);
  if (!opposite || unit.isShared) return undefined;
  const start = number.end + unit.length + space.length;
  return { edit: { start, end: start + word.length, text: opposite }, expression: negated(expression.trim()) };
}

function negated(expression: string): string {
  const [, left = '', right = ''] = /^\((.+?) - (.+)\) \* 100$/.exec(expression) ?? [];
  const isSimple = [left, right].every((side) => side === '1' || asOperand(side) === side);
  if (isSimple) return `(${right} - ${left}) * 100`;
  const unsigned = expression.slice(1);
  return expression.startsWith('-') && asOperand(unsigned) === unsigned ? unsigned : `-${asOperand(expression)}`;
}
