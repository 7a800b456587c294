/** The units that writers put after a number, and the quantity that a field's name suggests. */
import { rootsOf } from './words.ts';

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

export const noUnit: Unit = { quantity: undefined, scale: 1 };

/** The unit that `text` starts with. */
export function unitAt(text: string): { readonly unit: Unit; readonly text: string } | undefined {
  for (const [pattern, found] of units) {
    const match = pattern.exec(text);
    if (match) return { unit: found, text: match[0] };
  }
  return undefined;
}

const fieldWords: Record<Quantity, string> = {
  time: 'time timer delay duration cooldown interval lifetime period seconds minutes accumulator timeout',
  power: 'power supply load draw watt wattage energy joules charge',
  pressure: 'pressure atmosphere kpa',
  temperature: 'temp temperature',
  distance: 'range radius distance',
  length: 'length',
  speed: 'speed velocity',
  angle: 'angle arc spread rotation',
  volume: 'volume vol quantity',
  share: 'chance prob probability percent percentage fraction ratio efficiency reduction resistance bonus penalty',
  factor: 'coefficient modifier multiplier factor',
};

const quantityByRoot = new Map(
  Object.entries(fieldWords).flatMap(([quantity, words]) => rootsOf(words).map((root) => [root, quantity as Quantity])),
);

/** The last telling word wins: a `PowerDelay` is a time. */
export function quantityNamed(roots: readonly string[]): Quantity | undefined {
  return roots.map((root) => quantityByRoot.get(root)).findLast((quantity) => quantity !== undefined);
}

/** As a page gives it: a factor is typed as a percentage. */
export function asTyped(quantity: Quantity | undefined): Quantity | undefined {
  return quantity === 'factor' ? 'share' : quantity;
}
