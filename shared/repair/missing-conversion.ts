/** Notices that a fact's expression is in another unit than its text, and writes the conversion that it lacks. */
import { asOperand } from '../expressions/as-operand.ts';
import { numberHolds } from '../typed-number.ts';
import { freezingPoint, timeMembers } from '../units.ts';
import type { Doubt, NumberInText } from './repair.ts';
import type { RepairTarget } from './repair-number.ts';

interface Converted {
  readonly expression: string;
  readonly value: number;
}

/** A number above this is not taken for a factor or a fraction. */
const maxFactor = 10;
/** A percentage that fell to less than a quarter is likelier a fraction than rebalanced. */
const minPercentLeap = 4;
/** A value this many times the typed number is likelier in another unit than rebalanced. */
const minPrefixLeap = 100;

export function missingConversion(
  place: NumberInText,
  target: RepairTarget,
): (Converted & { doubt: Doubt }) | undefined {
  const converted =
    ofTimeSpan(place, target) ?? ofPercent(place, target) ?? ofCelsius(place, target) ?? ofScale(place, target);
  if (!converted) return undefined;
  const reason = `The expression seems to be in another unit than the text. If so, it should be ${converted.expression}.`;
  return { ...converted, doubt: { kind: 'conversion', reason } };
}

/** A TimeSpan's unit is known for certain: it is seconds, unless a member such as `TotalMinutes` says otherwise. */
function ofTimeSpan({ number, unit: { unit } }: NumberInText, target: RepairTarget): Converted | undefined {
  const [, path = '', member] = /^(.*)\.(Total\w+)\s*$/s.exec(target.expression) ?? [];
  const own = target.isTime ? 1 : [...timeMembers].find(([, name]) => name === member)?.[0];
  if (own === undefined || (!target.isTime && asOperand(path) !== path.trim())) return undefined;
  const seconds = target.value * own;
  const fitting = [...timeMembers.keys()].find((size) => numberHolds(number, seconds / size, target.within));
  const wanted = unit.quantity === 'time' ? unit.scale : target.isTime ? fitting : undefined;
  if (wanted === undefined || wanted === own) return undefined;
  const time = asOperand(target.isTime ? target.expression : path);
  return { expression: `${time}.${timeMembers.get(wanted)}`, value: seconds / wanted };
}

function ofPercent({ number, unit }: NumberInText, { expression, value }: RepairTarget): Converted | undefined {
  const [size, typed] = [Math.abs(value), Math.abs(number.value)];
  if (unit.unit.quantity !== 'share' || /\b100(?!\d)|0\.01(?!\d)/.test(expression)) return undefined;
  const operand = asOperand(expression);
  const percent = { expression: `${operand} * 100`, value: value * 100 };
  const less = { expression: `(1 - ${operand}) * 100`, value: (1 - value) * 100 };
  const more = { expression: `(${operand} - 1) * 100`, value: (value - 1) * 100 };
  const likeliestFirst =
    unit.direction < 0 ? [less, percent] : unit.direction > 0 ? [more, percent] : [percent, less, more];
  const exact = likeliestFirst.find((each) => numberHolds(number, each.value));
  const isFraction = size > 0 && size <= maxFactor && typed >= 1 && (size < 1 || typed >= size * minPercentLeap);
  // A bonus of 0.3 is "30% more", and so is a factor of 1.3.
  return exact ?? (isFraction ? (unit.direction > 0 && value < 1 ? percent : likeliestFirst[0]) : undefined);
}

function ofCelsius({ number, unit }: NumberInText, { expression, value }: RepairTarget): Converted | undefined {
  if (!unit.unit.isCelsius || /\b273\b|T0C|celsius/i.test(expression)) return undefined;
  const celsius = value - freezingPoint;
  const isNearer = Math.abs(celsius - number.value) < Math.abs(value - number.value);
  return isNearer ? { expression: `${asOperand(expression)} - ${freezingPoint}`, value: celsius } : undefined;
}

/** Thousands, kilowatts, and minutes that a plain number holds as seconds. */
function ofScale({ number, after, unit }: NumberInText, { expression, value }: RepairTarget): Converted | undefined {
  const growth = Math.abs(value / number.value);
  // The table lacks some units with a prefix, such as kV.
  const prefix =
    unit.text === '' && growth >= minPrefixLeap ? /^\s?([kKкКMМ])\p{Lu}?(?!\p{L})/u.exec(after)?.[1] : undefined;
  const scale = prefix ? (/[MМ]/.test(prefix) ? 1e6 : 1e3) : unit.unit.scale;
  const [operator, factor] = scale < 1 ? ['*', 1 / scale] : ['/', scale];
  const isConverted = new RegExp(String.raw`[${operator}]\s*${factor}(?!\d)|\.Total\w`).test(expression);
  const isNearer = Math.abs(Math.log(growth / scale)) < Math.abs(Math.log(growth));
  if (isConverted || !isNearer) return undefined;
  // Without the ".0", C# would divide a whole number and drop the rest.
  return { expression: `${asOperand(expression)} ${operator} ${factor}${scale < 1 ? '' : '.0'}`, value: value / scale };
}
