/** `string` and `StringBuilder`. */
import { itemsOf } from '../runtime/collections.ts';
import { type Boxed, type Datum, List, type NativeCall, notNull } from '../runtime/data.ts';
import { aligned, textOf } from '../runtime/text.ts';
import { notFollowed, thrown } from '../runtime/unknown.ts';
import type { Native } from '../syntax/ast.ts';
import { localeOf } from './core.ts';
import { builtin, type LibraryType } from './library.ts';

const stringCode = `
  static string Empty => "";
  static bool IsNullOrEmpty(string value) => value == null || value.Length == 0;
  static bool IsNullOrWhiteSpace(string value) => value == null || value.Trim().Length == 0;
  static string Concat(params object[] args) => Join("", args);
  static string Concat<T>(IEnumerable<T> values) => Join("", values);
  static string Join(string separator, params string[] value) => Join<string>(separator, value);
  static string Join(string separator, params object[] values) => Join<object>(separator, values);
  static string Join(char separator, params string[] value) => Join<string>(separator.ToString(), value);
  static string Join(char separator, params object[] values) => Join<object>(separator.ToString(), values);
  static string Join<T>(char separator, IEnumerable<T> values) => Join<T>(separator.ToString(), values);
  static string Format(string format, params object[] args) => Format(CultureInfo.CurrentCulture, format, args);
  string Substring(int startIndex) => Substring(startIndex, Length - startIndex);
  string Trim() => TrimStart().TrimEnd();
  string Replace(char oldChar, char newChar) => Replace(oldChar.ToString(), newChar.ToString());
  string[] Split(char separator) => Split(separator.ToString());
  bool Contains(char value) => IndexOf(value) >= 0;`;

const builderCode = `
  string text = "";
  StringBuilder() {}
  StringBuilder(string value) { text += value; }
  int Length => text.Length;
  StringBuilder Append(object value) { text += value; return this; }
  StringBuilder AppendLine(string value = "") => Append(value + "\\n");
  override string ToString() => text;`;

export function textTypes(): LibraryType[] {
  return [
    { namespace: 'System', header: 'class String : IEnumerable<char>', code: stringCode, natives: stringNatives() },
    { namespace: 'System.Text', header: 'class StringBuilder', code: builderCode },
  ];
}

function stringNatives(): Record<string, Native> {
  const pad =
    (sign: number) =>
    (self: string, width: number, padding: number, { run }: NativeCall) => {
      if (width < 0) throw thrown('ArgumentOutOfRangeException');
      return aligned(self, sign * width, run, String.fromCharCode(padding));
    };
  const natives: Record<string, Native> = {
    'int Length': (self: string) => self.length,
    'static int CompareOrdinal(string a, string b)': compareOrdinal,
    'char this[int index]': (self: string, index: number) => substring(self, index, 1).charCodeAt(0),
    'string Substring(int startIndex, int length)': substring,
    'string TrimStart()': (self: string) => self.replace(/^\p{White_Space}+/u, ''),
    'string TrimEnd()': (self: string) =>
      self.slice(0, self.split('').findLastIndex((unit) => !/\p{White_Space}/u.test(unit)) + 1),
    'string ToUpper()': (self: string, { run }: NativeCall) => toUpper(self, run.host.locale()),
    'string ToLower()': (self: string, { run }: NativeCall) => toLower(self, run.host.locale()),
    'string ToUpperInvariant()': (self: string) => toUpper(self, ''),
    'string ToLowerInvariant()': (self: string) => toLower(self, ''),
    'bool Contains(string value)': (self: string, part: string) => self.includes(notNull(part)),
    'bool StartsWith(string value)': (self: string, part: string) => self.startsWith(notNull(part)),
    'bool EndsWith(string value)': (self: string, part: string) => self.endsWith(notNull(part)),
    'int IndexOf(string value)': (self: string, part: string) => self.indexOf(notNull(part)),
    'int IndexOf(char value)': (self: string, code: number) => self.indexOf(String.fromCharCode(code)),
    "string PadLeft(int totalWidth, char paddingChar = ' ')": pad(1),
    "string PadRight(int totalWidth, char paddingChar = ' ')": pad(-1),
    'string[] Split(string separator)': (self: string, separator: string | null, { result }: NativeCall) =>
      new List(result, separator ? self.split(separator) : [self]),
    'string Replace(string oldValue, string newValue)': (
      self: string,
      old: string | null,
      replacement: string | null,
      call: NativeCall,
    ) => {
      if (!old) throw thrown('ArgumentException');
      return join(replacement, self.split(old), call);
    },
    'static string Join<T>(string separator, IEnumerable<T> values)': (
      separator: string | null,
      values: Datum,
      call: NativeCall,
    ) =>
      join(
        separator,
        Array.from(itemsOf(values, call.run), (item) => textOf(item, call.typeArguments[0] ?? call.result, call.run)),
        call,
      ),
    'static string Format(IFormatProvider provider, string format, params object[] args)': compose,
  };
  return Object.fromEntries(
    Object.entries(natives).map(([signature, native]) => [
      signature,
      signature.includes('(') ? charged(native) : native,
    ]),
  );
}

/** A call takes time in proportion to its text. */
function charged(native: Native): Native {
  return (...args) => {
    if (typeof args[0] === 'string') (args.at(-1) as NativeCall).run.stepForText(args[0].length);
    return native(...args);
  };
}

function substring(text: string, start: number, length: number): string {
  if (start < 0 || length < 0 || start + length > text.length) throw thrown('ArgumentOutOfRangeException');
  return text.slice(start, start + length);
}

/** .NET gives the difference of the first two units that differ, and not just its sign. */
function compareOrdinal(a: string | null, b: string | null): number {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  const shorter = Math.min(a.length, b.length);
  // It compares the first unit alone and then pairs, so it may also read the zero that ends the shorter string.
  const compared = Math.max(1, shorter + (shorter % 2));
  for (let index = 0; index < compared; index++) {
    const difference = (a.charCodeAt(index) || 0) - (b.charCodeAt(index) || 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** @param locale Empty for the invariant culture, which leaves the Turkish dotted and dotless i alone. */
function toLower(text: string, locale: string): string {
  return recased(text, (unit) => (unit === 'İ' && locale ? 'i' : unit.toLocaleLowerCase(locale || 'en')));
}

function toUpper(text: string, locale: string): string {
  return recased(text, (unit) => {
    if (unit === 'ı' && !locale) return unit;
    // JavaScript spells out a Greek letter's subscript iota, where .NET keeps it under the capital.
    const [letter = '', ...marks] = unit.normalize('NFD');
    if (marks.at(-1) === '\u0345') return (letter.toUpperCase() + marks.join('')).normalize('NFC');
    return unit.toLocaleUpperCase(locale || 'en');
  });
}

/** .NET changes case one character at a time, and never changes the length. */
function recased(text: string, change: (unit: string) => string): string {
  return Array.from(text, (unit) => (change(unit).length === unit.length ? change(unit) : unit)).join('');
}

function join(separator: string | null, parts: readonly string[], { run }: NativeCall): string {
  run.stepForText(parts.reduce((length, part) => length + part.length + (separator?.length ?? 0), 0));
  return parts.join(separator ?? '');
}

function compose(provider: Boxed | null, format: string | null, args: List | null, { run }: NativeCall): string {
  return notNull(format).replace(
    /\{\{|\}\}|\{(\d+) *(?:, *(-?\d+) *)?(?::([^{}]*))?\}|[{}]/g,
    (match, index?: string, width?: string, itemFormat?: string) => {
      if (match === '{{' || match === '}}') return match.slice(1);
      if (!args) throw notFollowed('a null list of arguments');
      const item = args.items[Number(index)];
      if (item === undefined) throw thrown('FormatException');
      return aligned(textOf(item, builtin('object'), run, itemFormat, localeOf(provider)), Number(width ?? 0), run);
    },
  );
}
