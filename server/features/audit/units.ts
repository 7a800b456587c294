/** The units that writers put after a number, and the quantities that a field's name suggests. */
import { stemsOf } from './words.ts';

export type Quantity = 'time' | 'power' | 'pressure' | 'temperature' | 'distance' | 'angle' | 'share' | 'factor';

export interface Unit {
  readonly quantity: Quantity | undefined;
  /** What a field may hold, given the number on the page. The game's usual unit comes first. */
  readings(typed: number): number[];
}

function unit(quantity: Quantity | undefined, spellings: string, readings: Unit['readings']): [RegExp, Unit] {
  return [new RegExp(`^(?:${spellings})(?![\\p{L}\\p{N}])`, 'u'), { quantity, readings }];
}

const times =
  (...factors: number[]): Unit['readings'] =>
  (typed) =>
    factors.map((factor) => typed * factor);
const freezing = 273.15;

/** Power and energy share a row, as fields name them alike. The game holds pressures in kPa. */
const units: readonly [RegExp, Unit][] = [
  unit('share', '%|per ?cent|процент\\p{L}*', times(0.01, 1)),
  unit('time', 'ms|milliseconds?|мс', times(0.001, 1)),
  unit('time', 's|secs?|[Ss]econds?|с(?! \\p{L})|сек\\p{L}*', times(1)),
  unit('time', 'mins?|[Mm]inutes?|мин|минут\\p{L}*', times(60, 1)),
  unit('time', 'h|hrs?|[Hh]ours?|ч|час\\p{L}{0,2}', times(3600, 60, 1)),
  unit('power', '[WJ]|[Ww]atts?|[Jj]oules?|Вт|Дж|ватт\\p{L}*', times(1)),
  unit('power', '[kK][WwJj]|[Kk]ilo(?:watt|joule)s?|[кК](?:Вт|вт|Дж)|киловатт\\p{L}*', times(1e3, 1)),
  unit('power', 'M[WwJ]|[Mm]ega(?:watt|joule)s?|М(?:Вт|Дж)|мегаватт\\p{L}*', times(1e6, 1e3, 1)),
  unit('power', 'G[WJ]|Г(?:Вт|Дж)', times(1e9, 1)),
  unit('pressure', '[kK][Pp]a|[Kk]ilopascals?|[кК][Пп]а', times(1, 1e3)),
  unit('pressure', 'M[Pp]a|[Mm]egapascals?|МПа', times(1e3, 1e6, 1)),
  unit('temperature', '°? ?[CС](?! \\p{Script=Cyrillic})|℃|(?:degrees )?[Cc]elsius', (typed) => [
    typed + freezing,
    typed,
  ]),
  unit('temperature', '°?[KК]|[Kk]elvins?|кельвин\\p{L}*', times(1)),
  unit('distance', 'tiles?|met(?:er|re)s?|тайл\\p{L}*|клет\\p{L}+|плит\\p{L}+|метр\\p{L}*', times(1)),
  unit(undefined, 'k|thousand|тыс\\p{L}*', times(1e3)),
  unit(undefined, 'million|млн|миллион\\p{L}*', times(1e6)),
];

export const noUnit: Unit = { quantity: undefined, readings: times(1) };

/** The unit that `text` starts with. */
export function unitAt(text: string): { readonly unit: Unit; readonly text: string } | undefined {
  for (const [pattern, found] of units) {
    const match = pattern.exec(text);
    if (match) return { unit: found, text: match[0] };
  }
  return undefined;
}

const fieldWords: Record<Quantity, string> = {
  time: 'time timer delay duration cooldown interval lifetime period seconds minutes accumulator timeout after',
  power: 'power supply load draw watt wattage energy joules',
  pressure: 'pressure',
  temperature: 'temp temperature',
  distance: 'range radius distance',
  angle: 'angle arc spread rotation',
  share: 'chance prob probability percent percentage fraction ratio efficiency reduction resistance bonus penalty',
  factor: 'coefficient modifier multiplier factor',
};

const quantityByStem = new Map(
  Object.entries(fieldWords).flatMap(([quantity, words]) => stemsOf(words).map((stem) => [stem, quantity as Quantity])),
);

/** The last telling word wins: a `PowerDelay` is a time. */
export function quantityNamed(name: string): Quantity | undefined {
  return stemsOf(name)
    .map((stem) => quantityByStem.get(stem))
    .findLast((quantity) => quantity !== undefined);
}
