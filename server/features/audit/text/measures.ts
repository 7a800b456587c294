/** Reads the numbers of one sentence with their units, and tells those that state no quantity. */
import { findNumbers, type TypedNumber } from '../../../../shared/typed-number.ts';
import { type Unit, unitAfter } from '../../../../shared/units.ts';

export interface Measure {
  /** Its span is in the sentence. */
  readonly number: TypedNumber;
  readonly unit: Unit;
  /** Where the unit ends, or the number if it has none of its own. */
  readonly unitEnd: number;
  /** Whether "less" or "more" goes with it, which makes 30% a factor of 0.7 or 1.3. */
  readonly direction: -1 | 0 | 1;
  /** Numbering, an ordinal, or part of a name such as `O2` or "Station 14". */
  readonly isName: boolean;
  /** Written in words, as "twenty" is. */
  readonly isSpelt: boolean;
}

const numerals = 'two three four five six seven eight nine ten eleven twelve'.split(' ');
const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const spelt = new Map([
  ...numerals.map((word, index) => [word, index + 2] as const),
  ...tens.map((word, index) => [word, (index + 2) * 10] as const),
  ['fifteen', 15],
]);
const speltPattern = new RegExp(
  String.raw`(?<!\p{L}-)\b(?:${[...spelt.keys()].join('|')})\b(?!-(?:one|${numerals.join('|')}))`,
  'giu',
);
/** Enough text on either side for a unit or a name. */
const window = 40;

/** A quick test, which passes every text that has a number in digits or in words. */
export function mayHaveNumber(text: string): boolean {
  return /\d/.test(text) || text.search(speltPattern) >= 0;
}

export function measuresIn(sentence: string, language: string): Measure[] {
  const numbers = [...findNumbers(sentence, language), ...speltNumbers(sentence, language)].sort(
    (a, b) => a.start - b.start,
  );
  return numbers.map((number) => {
    const before = sentence.slice(Math.max(0, number.start - window), number.start);
    const after = sentence.slice(number.end, number.end + window);
    const { unit, text, length, isShared, direction } = unitAfter(after);
    const found = text !== '';
    return {
      number,
      unit,
      unitEnd: number.end + (found && !isShared ? length : 0),
      direction: direction || (unit.quantity === 'share' ? directionBefore(before) : 0),
      isName: !found && (/\p{L}[-#]?$/u.test(before) ? !/(?:^|\s)[xх]$/u.test(before) : isLabel(before, number, after)),
      isSpelt: !/\d/.test(number.text),
    };
  });
}

/** As in "+20%", "raises its speed by 20%" and "slows them by 20%". */
function directionBefore(before: string): Measure['direction'] {
  if (/\+$|(?:increas|boost|rais|увелич|повыш|ускор)[^,;\d]* (?:by|на) $/iu.test(before)) return 1;
  return /(?:decreas|reduc|lower|slow|сниж|уменьш|замедл)[^,;\d]* (?:by|на) $/iu.test(before) ? -1 : 0;
}

function speltNumbers(sentence: string, language: string): TypedNumber[] {
  return Array.from(sentence.matchAll(speltPattern), ({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    text,
    value: spelt.get(text.toLowerCase()) ?? 0,
    decimals: 0,
    decimalMark: '.',
    groupMark: '',
    language,
  }));
}

function isLabel(before: string, { text }: TypedNumber, after: string): boolean {
  const isOrdinal = /^(?:st|nd|rd|th|-?(?:й|я|го|му|ый|ой|ая))(?!\p{L})/u.test(after);
  const isNumbering = before.trim() === '' && /^[.):](?:\s|$)/.test(after);
  const isCalibre = /^\.\d\d/.test(text) || /^[- ]?(?:gauge|calib|калибр)/iu.test(after);
  const isNumbered = /[#№]\s?$|(?<!\p{L})(?:law|rule|step|mk|mark|version|закон|правило|шаг|верси\p{L}) $/iu.test(
    before,
  );
  const endsTitle = /\p{Lu}\p{L}+ \p{Lu}\p{L}+ $/u.test(before) && /^\d\d?$/.test(text);
  return isOrdinal || isNumbering || isCalibre || isNumbered || endsTitle;
}
