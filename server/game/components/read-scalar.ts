/** Reads YAML text as the engine's serializers do for the types that are written as one scalar. */

import { componentDiagnostic } from '../../../shared/codes/components.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { enumMembers, parseEnum } from '../csharp/bind/constants.ts';
import { parseColor } from '../csharp/library/geometry.ts';
import { ticksOf, ticksPer } from '../csharp/library/time.ts';
import type { Datum } from '../csharp/runtime/data.ts';
import { integerRanges } from '../csharp/runtime/numbers.ts';
import { structOf } from '../csharp/runtime/objects.ts';
import { parseNumber } from '../csharp/runtime/parse-number.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import type { Type } from '../csharp/types/type.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, type YamlNode, YamlScalar } from '../yaml/nodes.ts';

interface ScalarReader {
  /** Ends the sentence "It must be …". */
  readonly expected: string;
  /** Undefined where the game throws. */
  read(text: string, type: Type): Datum | undefined;
}

const timeUnits = new Map([
  ['s', ticksPer.Second],
  ['m', ticksPer.Minute],
  ['h', ticksPer.Hour],
]);
const number: ScalarReader = { expected: 'a number', read: (text, type) => parseNumber(text, type.display) };
const id: ScalarReader = { expected: 'an id', read: (text, type) => structOf(type, [text]) };

const readers = new Map<string | undefined, ScalarReader>([
  ...[...integerRanges].map(
    ([kind, { min, max }]) => [kind, { ...number, expected: `a whole number from ${min} to ${max}` }] as const,
  ),
  ...Object.entries<ScalarReader>({
    float: { ...number, read: (text) => parseNumber(hasThousands(text) ? text.replaceAll(',', '') : text, 'float') },
    double: number,
    decimal: number,
    char: { expected: 'one character', read: (text) => (text.length === 1 ? text.charCodeAt(0) : undefined) },
    bool: {
      expected: 'true or false',
      read: (text) => (/^\s*(?:true|false)\s*$/i.test(text) ? /true/i.test(text) : undefined),
    },
    string: { expected: 'text', read: (text) => text },
    TimeSpan: { expected: 'seconds, or a number ending in s, m or h', read: readTimeSpan },
    Angle: { expected: 'degrees, or a number ending in rad', read: readAngle },
    Color: { expected: 'the name of a colour, or hex such as "#336699" in quotes', read: parseColor },
    Vector2: { expected: 'two numbers with a comma between', read: (text, type) => readVector(text, type, 'float') },
    Vector2i: {
      expected: 'two whole numbers with a comma between',
      read: (text, type) => readVector(text, type, 'int'),
    },
    ProtoId: id,
    EntProtoId: id,
    LocId: id,
  }),
]);

export function isScalarType(type: Type): boolean {
  return type.kind === 'enum' || readers.has(type.builtin);
}

/** Throws `Unknown`, with a diagnostic. */
export function readScalar(node: YamlNode, type: Type, warn: (diagnostic: Diagnostic) => void): Datum {
  if (type.kind === 'enum') return readEnum(node, type, true);
  const reader = readers.get(type.builtin);
  const value = node instanceof YamlScalar ? reader?.read(node.text, type) : undefined;
  if (value === undefined) throw wrongType(node, type, reader?.expected);
  if (type.builtin === 'float' && node instanceof YamlScalar && hasThousands(node.text))
    warn(
      componentDiagnostic(
        'value-comma',
        node.location,
        `The game takes the comma in ${node.text} for a thousands separator, not a decimal comma, and reads ${value}.`,
      ),
    );
  return value;
}

export function readEnum(node: YamlNode, type: Type, ignoreCase: boolean): number | bigint {
  const parts = node instanceof YamlList ? node.items : [node];
  const text = parts.map((part) => (part instanceof YamlScalar ? part.text : '')).join(', ');
  const value = parseEnum(text, type, ignoreCase);
  if (value !== undefined) return value;
  const names = enumMembers(type).map(([name]) => name);
  throw wrongType(
    node,
    type,
    `one of ${names.slice(0, 12).join(', ')}${names.length > 12 ? ', …' : ''}`,
    didYouMean(nearestNames(text, names)),
  );
}

export function wrongType(node: YamlNode, type: Type, expected?: string, hint?: string): Unknown {
  const text = node instanceof YamlScalar ? node.text : undefined;
  const comma = text !== undefined && decimalComma(node, text, type);
  if (comma) return comma;
  const written =
    text === undefined
      ? `A ${node instanceof YamlList ? 'list' : 'mapping'}`
      : isNull(node)
        ? 'Null'
        : `"${text.slice(0, 60)}"`;
  const message = `${written} is not a valid ${type.display}${expected ? `: it must be ${expected}` : ''}.`;
  return faultAt(componentDiagnostic('value-wrong-type', node.location, message, { hint, length: text?.length }));
}

export function faultAt(diagnostic: Diagnostic): Unknown {
  const cause = diagnostic.message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()).replace(/\.$/, '');
  return new Unknown(cause, { at: diagnostic, diagnostic });
}

function decimalComma(node: YamlNode, text: string, type: Type): Unknown | undefined {
  const takesFractions =
    ['float', 'double', 'decimal', 'TimeSpan', 'Angle'].includes(type.builtin ?? '') || type.name === 'FixedPoint2';
  if (!/^[+-]?\d*,\d+[a-z]{0,3}$/i.test(text) || !(takesFractions || integerRanges.has(type.builtin))) return undefined;
  const outcome =
    type.builtin === 'float' || type.builtin === 'Angle'
      ? `the game would drop it and read ${text.replace(',', '')}`
      : `the game refuses it as ${type.display}`;
  const hint = takesFractions ? `Write ${text.replace(',', '.')}.` : 'Write a whole number, with no comma.';
  return faultAt(
    componentDiagnostic('value-decimal-comma', node.location, `"${text}" has a decimal comma: ${outcome}.`, {
      hint,
      length: text.length,
    }),
  );
}

function hasThousands(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(text);
}

function readTimeSpan(text: string): Datum | undefined {
  if (text.includes(' ')) return undefined;
  const unit = timeUnits.get(text.slice(-1).toLowerCase());
  const ticks = Number(parseNumber(unit ? text.slice(0, -1) : text, 'double')) * (unit ?? ticksPer.Second);
  return Math.abs(ticks) <= 2 ** 63 ? ticksOf(ticks) : undefined;
}

function readAngle(text: string, type: Type): Datum | undefined {
  const inRadians = text.endsWith('rad');
  const size = parseNumber(inRadians ? text.slice(0, -3) : text, 'double');
  return size === undefined ? undefined : structOf(type, [inRadians ? size : Number(size) * (Math.PI / 180)]);
}

function readVector(text: string, type: Type, kind: string): Datum | undefined {
  const parts = [text.split(','), text.split('x')].find(({ length }) => length === 2) ?? [];
  const numbers = parts.flatMap((part) => parseNumber(part, kind) ?? []);
  return numbers.length === 2 ? structOf(type, numbers) : undefined;
}
