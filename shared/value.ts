/** A member's value as it travels in JSON. `type` is always the C# type name as declared, such as `float?`. */

/**
 * By type: `bool` is a boolean; `string`, `char`, `ProtoId<T>`, `EntProtoId` and `LocId` are strings; integers up to
 * 32 bits and `FixedPoint2` are numbers; `long`, `ulong`, `decimal` (scale kept) and `TimeSpan` (ticks) are strings.
 * `float`, `double` and `Angle` (radians) are a {@link Real}. Null, of any type, is null.
 */
export interface ScalarValue {
  readonly type: string;
  readonly kind?: undefined;
  readonly value: number | string | boolean | null | Vector | Rgba;
}

/** A float is the shortest decimal that reads back as it (263.15). What JSON lacks is a string. */
export type Real = number | 'NaN' | 'Infinity' | '-Infinity' | '-0';

export interface Vector {
  readonly x: Real;
  readonly y: Real;
}

/** Floats from 0 to 1, as the engine holds a `Color`. */
export interface Rgba {
  readonly r: Real;
  readonly g: Real;
  readonly b: Real;
  readonly a: Real;
}

export interface EnumValue {
  readonly type: string;
  readonly kind: 'enum';
  /** What the game prints by default: a name, names joined by `, `, or a number. */
  readonly value: string;
  /** The underlying integer, in decimal. */
  readonly number: string;
  /** The underlying integer type, such as `int`. */
  readonly underlying: string;
  /** The text of the `F` format, where it differs from `value`. */
  readonly flagsText?: string;
}

interface Structured {
  readonly type: string;
  /** What the game's `ToString()` gives. Absent when that can't be worked out. */
  readonly defaultText?: string;
}

export interface ListValue extends Structured {
  readonly kind: 'list';
  readonly value: readonly Value[];
}

export interface DictionaryEntry {
  readonly key: Value;
  readonly value: Value;
  /** The key's display name by locale, where it has one. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** A dictionary, or with kind `damage` the amounts of a `DamageSpecifier` by damage type. */
export interface DictionaryValue extends Structured {
  readonly kind: 'dictionary' | 'damage';
  readonly value: readonly DictionaryEntry[];
}

export interface ObjectValue extends Structured {
  readonly kind: 'object';
  readonly value: Readonly<Record<string, Value>>;
}

export interface UnknownValue {
  readonly type: 'unknown';
  readonly kind?: undefined;
  readonly reason: string;
}

export type KnownValue = ScalarValue | EnumValue | ListValue | DictionaryValue | ObjectValue;
export type Value = KnownValue | UnknownValue;

/** Prototype, component, member. Ids such as `constructor` are ordinary keys: read it with {@link valueAtPath}. */
export type Data = Readonly<Record<string, PrototypeData>>;
export type PrototypeData = Readonly<Record<string, Readonly<Record<string, Value>>>>;

export interface ValuePath {
  readonly prototype: string;
  readonly component: string;
  readonly member: string;
}

export function isUnknown(value: Value): value is UnknownValue {
  return 'reason' in value;
}

export function unknown(reason: string): UnknownValue {
  return { type: 'unknown', reason };
}

export function ownEntry<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function valueAtPath(data: Data, path: ValuePath): Value | undefined {
  return ownEntry(ownEntry(ownEntry(data, path.prototype), path.component), path.member);
}
