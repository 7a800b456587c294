/** The one table of the units that writers put after a number, and of the words that give it a direction. */

export type Quantity =
  | 'time'
  | 'power'
  | 'pressure'
  | 'temperature'
  | 'distance'
  | 'length'
  | 'speed'
  | 'angle'
  | 'volume'
  | 'share'
  | 'factor';

export interface Unit {
  readonly quantity: Quantity | undefined;
  /** How many of the game's own unit it is: seconds, watts, kilopascals. */
  readonly scale: number;
  readonly isCelsius?: boolean;
}

function unit(quantity: Quantity | undefined, spellings: string, scale = 1, isCelsius = false): [RegExp, Unit] {
  return [new RegExp(`^(?:${spellings})(?![\\p{L}\\p{N}])`, 'u'), { quantity, scale, isCelsius }];
}

/** Power and energy share a quantity, as fields name them alike. The first row that fits wins. */
const units: readonly [RegExp, Unit][] = [
  unit('share', '%|per ?cent|процент\\p{L}*'),
  unit('speed', '(?:m|tiles?|м|тайл\\p{L}*|клет\\p{L}+)/(?:s|sec|[сc]|сек)'),
  unit('time', 'ms|milliseconds?|мс', 0.001),
  unit('time', 's|secs?|[Ss]econds?|с(?! \\p{L})|сек|секунд\\p{L}*'),
  unit('time', 'mins?|[Mm]inut\\p{L}+|мин|минут\\p{L}*', 60),
  unit('time', 'h|hrs?|[Hh]ours?|ч|час(?:а|ов)?', 3600),
  unit('power', '[WJ]|[Ww]atts?|[Jj]oules?|Вт|Дж|ватт\\p{L}*'),
  unit('power', '[kK][WwJj]|[Kk]ilo(?:watt|joule)s?|[кК](?:Вт|вт|Дж)|киловатт\\p{L}*', 1e3),
  unit('power', 'M[WwJ]|[Mm]ega(?:watt|joule)s?|М(?:Вт|Дж)|мегаватт\\p{L}*', 1e6),
  unit('power', 'G[WJ]|Г(?:Вт|Дж)', 1e9),
  unit('pressure', '[kK][Pp]a|[Kk]ilopascals?|[кК][Пп][аА]'),
  unit('pressure', 'M[Pp]a|[Mm]egapascals?|МПа', 1e3),
  unit(
    'temperature',
    '° ?[CС]|C|С(?! \\p{Script=Cyrillic})|℃|(?:degrees )?[Cc]elsius|градус\\p{L}* (?:по )?[Цц]ельси\\p{L}',
    1,
    true,
  ),
  unit('temperature', '°?[KК]|[Kk]elvins?|[Кк]ельвин\\p{L}*'),
  unit('distance', 'm|м|[Tt]iles?|met(?:er|re)s?|тайл\\p{L}*|клет\\p{L}+|плит\\p{L}+|метр\\p{L}*'),
  unit('volume', 'u|унци\\p{L}+'),
  unit(undefined, 'k|thousand|тыс\\p{L}*', 1e3),
  unit(undefined, 'million|млн|миллион\\p{L}*', 1e6),
];

/** 0 °C, in kelvins. */
export const freezingPoint = 273.15;

/** The member of a TimeSpan that gives it in a unit, by the unit's scale. */
export const timeMembers: ReadonlyMap<number, string> = new Map([
  [0.001, 'TotalMilliseconds'],
  [1, 'TotalSeconds'],
  [60, 'TotalMinutes'],
  [3600, 'TotalHours'],
]);

export const noUnit: Unit = { quantity: undefined, scale: 1 };

/** The unit that `text` starts with. */
export function unitAt(text: string): { readonly unit: Unit; readonly text: string } | undefined {
  for (const [pattern, found] of units) {
    const match = pattern.exec(text);
    if (match) return { unit: found, text: match[0] };
  }
  return undefined;
}

export interface UnitAfter {
  readonly unit: Unit;
  /** As typed. Empty where the number has no unit. */
  readonly text: string;
  /** How much of the text the unit takes, with what stands before it. */
  readonly length: number;
  /** Whether another number stands between, as in "5 to 10 seconds". */
  readonly isShared: boolean;
  /** Whether "less" or "more" follows, which makes 30% a factor of 0.7 or 1.3. */
  readonly direction: -1 | 0 | 1;
}

/** Each word for "less", with its opposite. */
const comparatives: readonly (readonly [less: string, more: string])[] = [
  ['less', 'more'],
  ['fewer', 'more'],
  ['less', 'extra'],
  ['lower', 'higher'],
  ['slower', 'faster'],
  ['smaller', 'larger'],
  ['smaller', 'greater'],
  ['weaker', 'stronger'],
  ['меньше', 'больше'],
  ['ниже', 'выше'],
  ['медленнее', 'быстрее'],
  ['слабее', 'сильнее'],
  ['реже', 'чаще'],
];
const less = new RegExp(String.raw`^\s*(?:${comparatives.map(([word]) => word).join('|')}|resist|reduc|медленн)`, 'u');
const more = new RegExp(String.raw`^\s*(?:${comparatives.map(([, word]) => word).join('|')})`, 'u');

/** "more" for "less", and so on. */
export function oppositeOf(word: string): string | undefined {
  return comparatives.find((pair) => pair.includes(word))?.find((other) => other !== word);
}

/** The unit of a number, given the text that follows it. */
export function unitAfter(after: string): UnitAfter {
  // The second number of a range has the unit for both.
  const gap = /^(?:\s?(?:[-–—]|to|до)\s?\d[\d.,]*)?(?:\s+|-)?/.exec(after)?.[0] ?? '';
  const { unit, text } = unitAt(after.slice(gap.length)) ?? { unit: noUnit, text: '' };
  const length = gap.length + text.length;
  const rest = after.slice(length);
  return { unit, text, length, isShared: /\d/.test(gap), direction: less.test(rest) ? -1 : more.test(rest) ? 1 : 0 };
}
