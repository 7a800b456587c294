/** The arithmetic between a field and the number that a text shows for it. */
import { freezingPoint, timeMembers } from '../../../../shared/units.ts';
import type { Mention } from '../text/mentions.ts';
import type { Baseline } from './baselines.ts';
import type { Field } from './fields.ts';

export interface Conversion {
  readonly kind:
    | 'same'
    | 'negated'
    | 'celsius'
    | 'scaled'
    | 'percent'
    | 'less'
    | 'more'
    | 'inverse'
    | 'relative'
    | 'product';
  /** Whether the text's unit and words ask for it, as "30% less" asks for one minus a factor. */
  readonly isStated: boolean;
  /** The field that it is compared with, where it reads that too. */
  readonly baseline?: Baseline;
  apply(value: number): number;
  /** @param number An expression for the field as a plain number. */
  write(number: string): string;
}

type Arithmetic = Omit<Conversion, 'isStated'>;

/** A number above this is not taken for a factor or a fraction. */
const maxFactor = 10;
const otherTimeUnit = ['minut', 'mins', 'hour', 'millis', 'ms'];

const same: Arithmetic = { kind: 'same', apply: Number, write: String };
const negated: Arithmetic = { kind: 'negated', apply: (x) => -x, write: (x) => `-${x}` };
const celsius: Arithmetic = {
  kind: 'celsius',
  apply: (x) => x - freezingPoint,
  write: (x) => `${x} - ${freezingPoint}`,
};
const percent: Arithmetic = { kind: 'percent', apply: (x) => x * 100, write: (x) => `${x} * 100` };
const less: Arithmetic = { kind: 'less', apply: (x) => (1 - x) * 100, write: (x) => `(1 - ${x}) * 100` };
const more: Arithmetic = { kind: 'more', apply: (x) => (x - 1) * 100, write: (x) => `(${x} - 1) * 100` };
/** What takes 0.8 of the time is 25% faster. */
const inverse: Arithmetic = { kind: 'inverse', apply: (x) => (1 / x - 1) * 100, write: (x) => `(1 / ${x} - 1) * 100` };

function scaled(scale: number): Arithmetic {
  const member = timeMembers.get(scale);
  const write = (x: string): string => {
    if (member && x.endsWith('.TotalSeconds')) return x.replace(/TotalSeconds$/, member);
    return scale < 1 ? `${x} * ${1 / scale}` : `${x} / ${scale}.0`;
  };
  return { kind: 'scaled', apply: (x) => x / scale, write };
}

const stated = (arithmetic: Arithmetic): Conversion => ({ ...arithmetic, isStated: true });
const unstated = (arithmetic: Arithmetic): Conversion => ({ ...arithmetic, isStated: false });

/** A field as so many percent more or less than a baseline, or as so many times it. */
export function relativeTo({ direction, unit }: Mention, value: number, baseline: Baseline): Conversion {
  const isMore = (direction || value / baseline.value - 1) > 0;
  const { apply, write } = unit.quantity !== 'share' ? same : isMore ? more : less;
  return {
    kind: 'relative',
    isStated: direction !== 0,
    baseline,
    apply: (x) => apply(x / baseline.value),
    write: (x) => write(`(double)${x} / (double)${baseline.expression() ?? baseline.value}`),
  };
}

/** A field times another, whose expression and value are given. */
export function timesField(expression: string, factor: number): Conversion {
  return { kind: 'product', isStated: true, apply: (x) => x * factor, write: (x) => `${x} * ${expression}` };
}

/** False where the baseline had to be written as a bare number: a fact made of that would not follow it. */
export function followsItsSources({ baseline }: Conversion): boolean {
  return !baseline || baseline.expression() !== undefined;
}

/** All of a mention that decides its conversions. */
export interface Convertible extends Pick<Mention, 'unit' | 'direction' | 'label' | 'number'> {
  readonly passage: { readonly cell?: unknown };
}

/** Gives, for any field, the conversions that fit the mention's unit. */
export function conversionsFor({
  unit,
  direction,
  label,
  passage,
  number,
}: Convertible): (field: Field) => readonly Conversion[] {
  const isFactor = ({ value, type }: Field): boolean => type === 'real' && value >= 0 && value <= maxFactor;
  const plain = [stated(same)];
  if (unit.quantity === 'share') {
    const whole = [unstated(same)];
    const undirected = [percent, less, more].map(unstated);
    const directed = [
      stated(direction < 0 ? less : more),
      unstated(percent),
      ...(direction > 0 ? [unstated(inverse)] : []),
    ];
    return (field) =>
      isFactor(field) ? (direction === 0 ? undirected : directed) : field.quantity === 'share' ? whole : [];
  }
  if (unit.isCelsius) return always([stated(celsius), unstated(same)]);
  if (unit.scale !== 1) {
    const inGameUnit = [stated(scaled(unit.scale))];
    if (unit.quantity !== 'time') return always([...inGameUnit, unstated(same)]);
    return ({ name, type }) =>
      type !== 'TimeSpan' && name.some((root) => otherTimeUnit.includes(root)) ? plain : inGameUnit;
  }
  const signed = number.value > 0 ? [stated(negated)] : plain;
  if (unit.quantity !== undefined || (label === '' && !passage.cell))
    return ({ value }) => (value < 0 ? signed : plain);
  // A table may give its unit once, in the column's heading.
  const besides = (...others: Arithmetic[]): Conversion[] => [...plain, ...others.map(unstated)];
  const [ofFactor, ofLarge, ofTime, ofHeat] = [
    besides(percent, less),
    besides(scaled(1000)),
    besides(scaled(60)),
    besides(celsius),
  ];
  return (field) => {
    if (field.value < 0) return signed;
    if (field.quantity === 'time') return ofTime;
    if (field.quantity === 'temperature') return ofHeat;
    return field.value >= 1000 ? ofLarge : isFactor(field) && field.value < 1 && field.isSet ? ofFactor : plain;
  };
}

function always(conversions: readonly Conversion[]): () => readonly Conversion[] {
  return () => conversions;
}

/** What a field may hold, if the number shows it: the conversions run backwards. */
export function heldValues({ number: { value }, unit, direction }: Mention): number[] {
  const share = value / 100;
  const ofShare = direction === 0 ? [share, 1 - share, 1 + share, value] : [1 + direction * share, share];
  const values = unit.isCelsius
    ? [value + freezingPoint, value]
    : unit.quantity === 'share'
      ? ofShare
      : [value * unit.scale, value];
  return [...new Set(values.map((each) => Number(each.toPrecision(12))))];
}
