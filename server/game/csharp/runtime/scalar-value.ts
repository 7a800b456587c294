/** Turns a value of a type that the formatter knows into the form in which it travels. */
import { cached } from '../../../../shared/cache.ts';
import { enumValue } from '../../../../shared/format/enum-names.ts';
import { doubleToReal, floatToReal } from '../../../../shared/format/real.ts';
import type { EnumValue, ScalarValue } from '../../../../shared/value.ts';
import type { Type } from '../types/type.ts';
import { type Datum, Instance } from './data.ts';
import { isNumeric } from './numbers.ts';
import { fieldsOf, storedMembers } from './objects.ts';
import { PureResults } from './pure-results.ts';
import type { Run } from './run.ts';
import { textOf } from './text.ts';
import { notFollowed } from './unknown.ts';

/** Undefined for any other type. `datum` is neither null nor boxed. */
export function scalarValue(datum: Datum, declared: Type, run: Run): ScalarValue | EnumValue | undefined {
  const type = declared.underlying;
  if (type.kind === 'enum') {
    const flags = type.definition.attribute('Flags') !== undefined;
    const description = {
      type: declared.display,
      underlying: type.enumBase.display,
      flags,
      members: run.compiler.enumMembers(type),
    };
    return enumValue(description, BigInt(datum as number | bigint));
  }
  const value = datum instanceof Instance ? structPayload(datum, run) : primitivePayload(datum, type.builtin);
  return value === undefined ? undefined : { type: declared.display, value };
}

const scalarStructs = new Set<string | undefined>([
  'ProtoId',
  'EntProtoId',
  'LocId',
  'Angle',
  'Vector2',
  'Vector2i',
  'Color',
]);

/** The engine's structs that only wrap a string. */
const textStructs = new Set(['ResPath', 'CompName']);

/** Whether its objects travel as one scalar, and not member by member. */
export function isScalarStruct(type: Type): boolean {
  return type.name === 'FixedPoint2' || textStructs.has(type.name) || scalarStructs.has(type.builtin);
}

function primitivePayload(datum: Datum, kind: string | undefined): ScalarValue['value'] | undefined {
  if (typeof datum === 'string' || typeof datum === 'boolean') return datum;
  if (typeof datum !== 'number') return isNumeric(kind) || kind === 'TimeSpan' ? String(datum) : undefined;
  if (kind === 'float') return floatToReal(datum);
  if (kind === 'double') return doubleToReal(datum);
  return kind === 'char' ? String.fromCharCode(datum) : datum;
}

const amountTexts = cached((_type: Type) => new PureResults<string>());

/** The usual kind holds one integer, which alone decides its text. */
function amountText(amount: Instance, run: Run): string {
  const { type, slots } = amount;
  const [only, second] = storedMembers(type);
  const isUsual = only && !second && (only.type.builtin === 'int' || only.type.builtin === 'long') && amount.isFlat;
  const held = isUsual ? slots.get(only.syntax) : undefined;
  const print = (within: Run): string => textOf(amount.copy(), type, within);
  return (held !== undefined && amountTexts(type).get(String(held), run, print)) || textOf(amount, type, run);
}

function structPayload(instance: Instance, run: Run): ScalarValue['value'] | undefined {
  const { type } = instance;
  const numbers = (): number[] => fieldsOf(instance, run).map(Number);
  if (type.name === 'FixedPoint2') {
    // Its own code says what it holds, since forks change its width and precision.
    const text = amountText(instance, run);
    if (String(Number(text)) !== text) throw notFollowed(`a FixedPoint2 that prints as ${text}`);
    return Number(text);
  }
  if (textStructs.has(type.name)) return textOf(instance, type, run);
  switch (type.builtin) {
    case 'ProtoId':
    case 'EntProtoId':
    case 'LocId':
      return textOf(instance, type, run);
    case 'Angle':
      return doubleToReal(numbers()[0] ?? 0);
    case 'Vector2':
    case 'Vector2i': {
      const [x = 0, y = 0] = type.builtin === 'Vector2' ? numbers().map(floatToReal) : numbers();
      return { x, y };
    }
    case 'Color': {
      const [r = 0, g = 0, b = 0, a = 0] = numbers().map(floatToReal);
      return { r, g, b, a };
    }
    default:
      return undefined;
  }
}
