/** Plain data as one line of text: JSON, with a way round the few values that JSON lacks. */

/** The same type, unless it holds a function, a `Map` or a class with methods. */
export type Plain<Value> = unknown extends Value
  ? Value
  : // biome-ignore lint/suspicious/noConfusingVoidType: a function that takes no key has a key of this type.
    Value extends string | number | boolean | null | undefined | void
    ? Value
    : Value extends bigint | symbol | ((...parameters: never[]) => unknown)
      ? never
      : { readonly [Key in keyof Value]: Plain<Value[Key]> };

/** The type of a table's name, which makes a call fail to compile unless the data is plain. */
export type NameIfPlain<Data> = [Data] extends [Plain<Data>] ? string : { error: 'This is not plain data.' };

/** Starts a text in which every string has a prefix: `s` for a real one, `n` for a number such as NaN, `u` for undefined. */
const prefixedMark = '!';

/** Undefined where `parsePlain` would not give the same back, as for an instance of a class. */
export function plainText(value: unknown): string | undefined {
  if (value === undefined) return '';
  const found = { needsPrefixes: false };
  if (!isPlain(value, found)) return undefined;
  return found.needsPrefixes ? prefixedMark + JSON.stringify(value, addPrefix) : JSON.stringify(value);
}

export function parsePlain<Value>(text: string): Value {
  if (text === '') return undefined as Value;
  return text.startsWith(prefixedMark) ? (removePrefixes(JSON.parse(text.slice(1))) as Value) : JSON.parse(text);
}

/** A property that is undefined passes, since leaving it out means the same. */
function isPlain(value: unknown, found: { needsPrefixes: boolean }): boolean {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  if (typeof value === 'number') {
    found.needsPrefixes ||= isOdd(value);
    return true;
  }
  if (typeof value !== 'object') return false;
  if (Array.isArray(value)) {
    for (const item of value) {
      if (item === undefined) found.needsPrefixes = true;
      else if (!isPlain(item, found)) return false;
    }
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    const part = (value as Record<string, unknown>)[key];
    if (part !== undefined && !isPlain(part, found)) return false;
  }
  return true;
}

function isOdd(number: number): boolean {
  return !Number.isFinite(number) || Object.is(number, -0);
}

function addPrefix(this: unknown, _key: string, value: unknown): unknown {
  if (value === undefined && Array.isArray(this)) return 'u';
  if (typeof value === 'number' && isOdd(value)) return value === 0 ? 'n-0' : `n${value}`;
  return typeof value === 'string' ? `s${value}` : value;
}

function removePrefixes(value: unknown): unknown {
  if (typeof value === 'string')
    return value[0] === 's' ? value.slice(1) : value === 'u' ? undefined : Number(value.slice(1));
  if (typeof value !== 'object' || value === null) return value;
  const parts = value as Record<string, unknown>;
  for (const key in parts) parts[key] = removePrefixes(parts[key]);
  return parts;
}
