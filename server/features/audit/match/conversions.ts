/** The arithmetic between a field and the number that a page shows for it. */
import type { Baseline } from '../sources/baselines.ts';
import type { Field } from '../sources/fields.ts';
import type { Mention } from '../text/mentions.ts';
import { conversionWeights as weights } from './weights.ts';

export interface Conversion {
  /** Also how the evidence puts it. Empty where the value is shown as it is. */
  readonly name: string;
  readonly weight: number;
  /** The parent's field, where it reads that too. */
  readonly baseline?: Baseline;
  apply(value: number): number;
  /** @param number An expression for the field as a plain number. */
  write(number: string): string;
}

const freezing = 273.15;
const timeMembers = new Map([
  [0.001, 'TotalMilliseconds'],
  [60, 'TotalMinutes'],
  [3600, 'TotalHours'],
]);
/** A greater number is no factor or fraction. */
const largestFactor = 10;
const otherTimeUnit = ['minut', 'mins', 'hour', 'millis', 'ms'];

function conversion(name: string, weight: number, apply: Conversion['apply'], write: Conversion['write']): Conversion {
  return { name, weight, apply, write };
}

const same = (weight: number): Conversion => conversion('', weight, Number, String);
const negated = conversion(
  'without its sign',
  weights.usual,
  (x) => -x,
  (x) => `-${x}`,
);
const celsius = conversion(
  'in Celsius',
  weights.usual,
  (x) => x - freezing,
  (x) => `${x} - ${freezing}`,
);
const percent = (weight: number): Conversion =>
  conversion(
    'in percent',
    weight,
    (x) => x * 100,
    (x) => `${x} * 100`,
  );
const less = (weight: number): Conversion =>
  conversion(
    'as percent less',
    weight,
    (x) => (1 - x) * 100,
    (x) => `(1 - ${x}) * 100`,
  );
const more = (weight: number): Conversion =>
  conversion(
    'as percent more',
    weight,
    (x) => (x - 1) * 100,
    (x) => `(${x} - 1) * 100`,
  );

function scaled(scale: number, weight: number): Conversion {
  const member = timeMembers.get(scale);
  const write = (x: string): string => {
    if (member && x.endsWith('.TotalSeconds')) return x.replace(/TotalSeconds$/, member);
    return scale < 1 ? `${x} * ${1 / scale}` : `${x} / ${scale}.0`;
  };
  return conversion(scale < 1 ? `times ${1 / scale}` : `divided by ${scale}`, weight, (x) => x / scale, write);
}

/**
 * A percentage of what a parent has in the same field.
 * @param ratio Of the field to the parent's, which says whether it is more or less where the text does not.
 */
export function againstParent({ direction }: Mention, ratio: number, baseline: Baseline): Conversion {
  const { value: base, expression } = baseline;
  const { name, apply, write } = (direction || ratio - 1) > 0 ? more(0) : less(0);
  const weight = weights.againstParent + (direction === 0 ? weights.unusual : weights.directed);
  const quotient = (x: string): string => `(double)${x} / (double)${expression() ?? base}`;
  return {
    name: `${name} than its parent`,
    weight,
    baseline,
    apply: (x) => apply(x / base),
    write: (x) => write(quotient(x)),
  };
}

/** False where the parent's value had to be written as a bare number: a fact made of that would not follow the parent. */
export function followsItsSources({ baseline }: Conversion): boolean {
  return !baseline || baseline.expression() !== undefined;
}

/** Gives, for any field, the conversions that fit the mention's unit. */
export function conversionsFor(mention: Mention): (field: Field) => readonly Conversion[] {
  const { unit, direction, label, passage, number } = mention;
  const isFactor = ({ value, type }: Field): boolean => type === 'real' && value >= 0 && value <= largestFactor;
  const plain = [same(weights.usual)];
  if (unit.quantity === 'share') {
    const undirected = direction === 0 ? weights.usual : weights.unusual;
    const whole = [same(undirected)];
    const directed = [(direction < 0 ? less : more)(weights.directed)];
    const directedShare = [...directed, percent(undirected)];
    const below = [percent(weights.usual), less(weights.unusual), more(weights.unusual)];
    const above = [percent(weights.unusual), more(weights.unusual), less(weights.unusual)];
    return (field) => {
      if (!isFactor(field)) return field.quantity === 'share' ? whole : [];
      if (direction === 0) return field.value <= 1 ? below : above;
      return field.quantity === 'share' ? directedShare : field.quantity === 'factor' ? directed : [];
    };
  }
  if (unit.isCelsius) return always([celsius, same(weights.unusual)]);
  if (unit.scale !== 1) {
    const inGameUnit = [scaled(unit.scale, weights.usual)];
    if (unit.quantity !== 'time') return always([...inGameUnit, same(weights.unusual * 2)]);
    return ({ name, type }) =>
      type !== 'TimeSpan' && name.some((root) => otherTimeUnit.includes(root)) ? plain : inGameUnit;
  }
  const signed = number.value > 0 ? [negated] : plain;
  if (unit.quantity !== undefined || (label === '' && !passage.cell))
    return ({ value }) => (value < 0 ? signed : plain);
  const ofFactor = [...plain, percent(weights.unstated), less(weights.unstated)];
  const ofLarge = [...plain, scaled(1000, weights.unstated)];
  const ofTime = [...plain, scaled(60, weights.unstated)];
  const ofTemperature = [...plain, { ...celsius, weight: weights.unstated }];
  return (field) => {
    if (field.value < 0) return signed;
    if (field.quantity === 'time') return ofTime;
    if (field.quantity === 'temperature') return ofTemperature;
    return field.value >= 1000 ? ofLarge : isFactor(field) && field.value < 1 && field.isSet ? ofFactor : plain;
  };
}

function always(conversions: readonly Conversion[]): () => readonly Conversion[] {
  return () => conversions;
}

/** What a field may hold, if the number shows it: the conversions run backwards. */
export function heldValues({ number, unit, direction }: Mention): number[] {
  const values = [number].flatMap(({ value }) => {
    if (unit.isCelsius) return [value + freezing, value];
    if (unit.quantity !== 'share') return [value * unit.scale, value];
    const [share, factors] = [value / 100, [1 - value / 100, 1 + value / 100]];
    return direction === 0 ? [share, ...factors, value] : [1 + (direction * value) / 100, share];
  });
  return [...new Set(values)];
}
