/** Our filters, and Liquid's own made strict: those would take a missing value for 0 or for no text. */
import type { Context, Liquid } from 'liquidjs';
import { liquidjs } from '../../base/liquid.ts';
import type { Explorer, Variable } from '../../game/expressions/cursor.ts';
import { cursorOf, dropOf, isMissing, jsonOf, requirePresent, textOf } from './drops.ts';
import { Pieces } from './pieces.ts';

type Filter = (this: { context: Context }, input: unknown, ...args: unknown[]) => unknown;

/** Dates and chance would make an output stale at once, and the rest would escape text twice or print our objects. */
const removed = /^(?:date.*|sample|escape.*|xml_escape|newline_to_br|jsonify|inspect)$/;
const onNumbers = /^(?:abs|at_least|at_most|ceil|divided_by|floor|minus|modulo|plus|round|times|to_integer)$/;
/** These see a number as it would be printed, in the output's language. */
const onText = /^(?:append|prepend)$/;

export function installFilters(liquid: Liquid, explorer: Explorer): void {
  const { toValue } = liquidjs();
  const builtIn = { ...liquid.filters } as Record<string, Filter>;
  const text = (value: unknown, format?: string): string =>
    value instanceof Pieces ? String(value) : textOf(value, format, explorer.locale);
  const callBuiltIn = (self: { context: Context }, name: string, ...args: [unknown, ...unknown[]]): unknown =>
    builtIn[name]?.apply(self, args);

  for (const name of Object.keys(builtIn)) {
    const convert = onNumbers.test(name) ? numberOf : onText.test(name) ? (value: unknown) => text(value) : present;
    if (removed.test(name)) delete liquid.filters[name];
    else
      liquid.registerFilter(name, function (input, ...args) {
        return callBuiltIn(this, name, convert(input), ...args.map(convert));
      });
  }

  const own: Record<string, Filter> = {
    value(expression) {
      const variableNamed = (name: string): Variable | undefined => variableOf(name, this.context);
      return dropOf(explorer.evaluate(text(expression), variableNamed));
    },
    format: (value, format) => text(value, text(format)),
    raw: (value) => new Pieces([text(value)]),
    // As JSON it stays what it is, and in any other kind of file it is escaped like any text.
    json(value) {
      const json = jsonOf(value);
      return new Pieces([{ text: () => JSON.stringify(json), json: () => json }]);
    },
    default(value, fallback, ...options) {
      if (isMissing(value)) return fallback;
      const marker = {};
      return callBuiltIn(this, 'default', present(value), marker, ...options) === marker ? fallback : value;
    },
    join: (items, separator = ' ') =>
      listOf(items)
        .map((item) => text(item))
        .join(text(separator)),
    *sum(items, name): Generator<unknown, number, unknown> {
      const parts = name === undefined ? listOf(items) : yield callBuiltIn(this, 'map', listOf(items), name);
      return (parts as unknown[]).reduce((total: number, part) => total + numberOf(part), 0);
    },
    // Liquid would compare the drops themselves, of which no two are the same.
    uniq: (items) => [...new Map(listOf(items).map((item) => [toValue(item), item])).values()],
    *group_by(items, name): Generator<unknown, unknown[], unknown> {
      const groups = new Map<unknown, { name: unknown; items: unknown[] }>();
      const keys = (yield callBuiltIn(this, 'map', listOf(items), name)) as unknown[];
      for (const [index, item] of listOf(items).entries()) {
        const group = groups.get(toValue(keys[index])) ?? { name: keys[index], items: [] };
        group.items.push(item);
        groups.set(toValue(group.name), group);
      }
      return [...groups.values()];
    },
  };
  delete liquid.filters.group_by_exp;
  for (const [name, filter] of Object.entries(own)) liquid.registerFilter(name, filter);
}

function present(value: unknown): unknown {
  const cursor = cursorOf(value);
  if (cursor) requirePresent(cursor);
  if (value === undefined) throw new Error('A filter here is given no value.');
  return value instanceof Pieces ? String(value) : liquidjs().toValue(value);
}

export function listOf(value: unknown): unknown[] {
  const items = present(value);
  if (!Array.isArray(items)) throw new Error(`${cursorOf(value)?.label ?? 'The value here'} is not a list.`);
  return items;
}

function numberOf(value: unknown): number {
  const own = present(value);
  const number = typeof own === 'string' && own.trim() !== '' ? Number(own) : own;
  if (typeof number === 'number' && !Number.isNaN(number)) return number;
  throw new Error(`${cursorOf(value)?.label ?? (typeof own === 'string' ? `"${own}"` : 'This')} is not a number.`);
}

/** An expression may start from a variable of the template. */
function variableOf(name: string, context: Context): Variable | undefined {
  const variables = context.getAll() as Record<string, unknown>;
  if (!Object.hasOwn(variables, name)) return undefined;
  const value = variables[name];
  if (value instanceof Pieces) return String(value);
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  const cursor = cursorOf(value);
  if (!cursor)
    throw new Error(`An expression can't use ${name}, which Liquid made. Sort and filter with LINQ instead.`);
  return cursor;
}
