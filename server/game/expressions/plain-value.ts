/** A value as bare JSON, for programs that have no use for its C# type. */
import { keyText } from '../../../shared/expressions/write-path.ts';
import { plainTypeName } from '../../../shared/format/type-names.ts';
import { isUnknown, type ScalarValue, type Value } from '../../../shared/value.ts';

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

const ticksPerSecond = 1e7;
const wideNumbers = ['long', 'ulong', 'decimal'];

/** An unknown value stays `{"type": "unknown", "reason": …}`, since null and every other bare value can be real. */
export function plainValue(value: Value): Json {
  if (isUnknown(value)) return { type: value.type, reason: value.reason };
  switch (value.kind) {
    case undefined:
      return plainScalar(value);
    case 'enum':
      return value.value;
    case 'list':
      return value.value.map(plainValue);
    case 'object':
      return plainMembers(value.value);
    default: {
      // Keys that are unknown or are objects have no text to tell them apart by.
      const hasTextKeys = value.value.every(({ key }) => !isUnknown(key) && (key.kind ?? 'enum') === 'enum');
      return hasTextKeys
        ? Object.fromEntries(value.value.map((entry) => [keyText(entry.key), plainValue(entry.value)]))
        : value.value.map((entry) => ({ key: plainValue(entry.key), value: plainValue(entry.value) }));
    }
  }
}

export function plainMembers(members: Readonly<Record<string, Value>>): Record<string, Json> {
  return Object.fromEntries(Object.entries(members).map(([name, member]) => [name, plainValue(member)]));
}

/** A time is in seconds and a colour is `#RRGGBBAA`. A number that JSON can't hold exactly stays a string. */
function plainScalar(scalar: ScalarValue): Json {
  const { value } = scalar;
  const type = plainTypeName(scalar.type);
  if (value === null) return null;
  if (typeof value === 'object') return 'r' in value ? keyText(scalar) : { ...value };
  if (type === 'TimeSpan') return Number(value) / ticksPerSecond;
  const isExact =
    wideNumbers.includes(type) && String(Number(value)) === String(value).replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
  return isExact ? Number(value) : value;
}
