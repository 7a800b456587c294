/**
 * Hands the evaluator's values to Liquid, as "drops", and prints whatever Liquid hands back.
 *
 * A step that finds nothing gives a drop too, so that `default` can replace it. If the object merely lacks that
 * component, key or item, the drop is false in a condition. Any other use of it throws, with the reason.
 */
import type { Drop } from 'liquidjs';
import { formatValue } from '../../../shared/format/index.ts';
import { isUnknown, type KnownValue, type Value } from '../../../shared/value.ts';
import { liquidjs } from '../../base/liquid.ts';
import { type Cursor, Failure } from '../../game/expressions/cursor.ts';
import { type Json, plainValue } from '../../game/expressions/plain-value.ts';
import type { Printed } from './escapers/escaper.ts';

const cursorKey = Symbol('cursor');

export function cursorOf(value: unknown): Cursor | undefined {
  return (value as { [cursorKey]?: Cursor } | null | undefined)?.[cursorKey];
}

/** It is a proxy because every name may be a step, and filters such as `where` first ask whether a name is there. */
export function dropOf(cursor: Cursor): Drop {
  const get = (_target: Drop, key: string | symbol, drop: Drop): unknown => {
    if (key === cursorKey) return cursor;
    if (typeof key === 'symbol') return undefined;
    if (key === 'valueOf') return () => liquidValue(cursor);
    if (key === 'toString') return () => String(liquidValue(cursor));
    if (key === 'size' && !isMissing(drop)) return sizeOf(cursor);
    if ((key === 'first' || key === 'last') && cursor.shape() === 'collection')
      return itemsOf(cursor).at(key === 'first' ? 0 : -1);
    // Liquid reads a dictionary's pair as `pair[0]` and `pair[1]`.
    const inPair = /^[01]$/.test(key) && cursor.isPair() ? ['Key', 'Value'][Number(key)] : undefined;
    return dropOf(cursor.step(inPair ?? (/^(?:0|-?[1-9]\d{0,8})$/.test(key) ? Number(key) : key)));
  };
  return new Proxy(Object.create(liquidjs().Drop.prototype) as Drop, {
    get,
    has: (_drop, key) => typeof key === 'string',
  });
}

/** What conditions and Liquid's own filters see. A prototype is its id, and a time is in seconds. */
function liquidValue(cursor: Cursor): unknown {
  const shape = cursor.shape();
  if (shape === 'null' || (shape instanceof Failure && shape.kind === 'absent')) return null;
  if (shape === 'collection') return itemsOf(cursor);
  return shape === 'object' ? (cursor.prototypeId() ?? {}) : plainValue(known(cursor));
}

function itemsOf(cursor: Cursor): Drop[] {
  const items = requirePresent(cursor) === 'collection' ? cursor.items() : undefined;
  if (!items) throw new Error(`${cursor.label} is not a list.`);
  return orThrow(items).map(dropOf);
}

function sizeOf(cursor: Cursor): number {
  const value = requirePresent(cursor) === 'scalar' ? liquidValue(cursor) : undefined;
  return (typeof value === 'string' ? value : itemsOf(cursor)).length;
}

/** Whether `default` replaces it for having no value at all. */
export function isMissing(value: unknown): boolean {
  const cursor = cursorOf(value);
  const shape = cursor?.shape();
  if (!cursor) return value === undefined || value === null;
  return shape === 'null' || shape instanceof Failure || (shape === 'scalar' && cursor.value() instanceof Failure);
}

export function requirePresent(cursor: Cursor): 'scalar' | 'collection' | 'object' {
  const shape = orThrow(cursor.shape());
  if (shape === 'null') throw new Error(`${cursor.label} is null.`);
  return shape;
}

function known(cursor: Cursor): KnownValue {
  return orThrow(cursor.value()) as KnownValue;
}

function orThrow<Result>(result: Result | Failure): Result {
  if (result instanceof Failure) throw new Error(result.message);
  return result;
}

export function printed(value: unknown, locale: string): Printed {
  return { text: () => textOf(value, undefined, locale), json: () => jsonOf(value) };
}

/** @param format A .NET format. For a collection it may also be `list`, which is the default, or for damage `total`. */
export function textOf(given: unknown, format: string | undefined, locale: string): string {
  const cursor = cursorOf(given);
  const shape = cursor && requirePresent(cursor);
  if (cursor && shape === 'object') {
    const id = cursor.prototypeId();
    if (id === undefined) throw new Error(`${cursor.label} is an object. Print one of its members.`);
    return id;
  }
  const own = cursor ? undefined : liquidjs().toValue(given);
  if (Array.isArray(own)) return own.map((item) => textOf(item, format, locale)).join(', ');
  const value = cursor ? forReaders(known(cursor)) : typedPrimitive(own);
  const chosen = shape === 'collection' ? (format ?? 'list') : format === 'list' ? undefined : format;
  const { text, problem } = formatValue(value, chosen, { locale });
  const isIgnored = problem?.kind === 'ignored' && shape === 'collection';
  if (problem && (isIgnored || problem.kind === 'unknown' || problem.kind === 'refused'))
    throw new Error(cursor ? `${cursor.label}: ${problem.message}` : problem.message);
  return text;
}

/** In the game a `FixedPoint2` ignores formats and cultures, but a template's text is ours to write. */
function forReaders(value: KnownValue): KnownValue {
  return value.kind === undefined && value.type.startsWith('FixedPoint2') ? { ...value, type: 'double' } : value;
}

function typedPrimitive(value: unknown): KnownValue {
  if (typeof value === 'string') return { type: 'string', value };
  if (typeof value === 'boolean') return { type: 'bool', value };
  if (typeof value !== 'number') throw new Error('There is no value to print here.');
  if (!Number.isFinite(value)) throw new Error(`The arithmetic here gives ${value}.`);
  // Liquid's arithmetic is in doubles, where 0.1 * 3 would print as 0.30000000000000004.
  return Object.is(value | 0, value)
    ? { type: 'int', value }
    : { type: 'double', value: Number(value.toPrecision(15)) };
}

export function jsonOf(given: unknown): Json {
  const cursor = cursorOf(given);
  if (!cursor) {
    const own = liquidjs().toValue(given);
    return Array.isArray(own) ? own.map(jsonOf) : own === null ? null : plainValue(typedPrimitive(own));
  }
  const value = known(cursor);
  const reason = unknownPart(value);
  if (reason !== undefined) throw new Error(`A part of ${cursor.label} is unknown: ${reason}.`);
  return plainValue(value);
}

function unknownPart(value: Value): string | undefined {
  if (isUnknown(value)) return value.reason;
  if (value.kind === undefined || value.kind === 'enum') return undefined;
  const parts =
    value.kind === 'list' || value.kind === 'object'
      ? Object.values(value.value)
      : value.value.flatMap((entry) => [entry.key, entry.value]);
  return parts.map(unknownPart).find((reason) => reason !== undefined);
}
