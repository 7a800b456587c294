/** The functions that the game and its engine give to Fluent messages. Ours see only text and numbers, never entities. */
import { type FluentFunction, FluentType, type FluentValue } from '@fluent/bundle';
import type { MessageArguments } from './localiser.ts';

interface FunctionHost {
  tryMessage(id: string, args?: MessageArguments): string | undefined;
  /** With a .NET format string, in the reader's culture. */
  number(value: number, format?: string): string;
}

export function gameFunctions(host: FunctionHost): Record<string, FluentFunction> {
  const text = (value: FluentValue | undefined): string => {
    const plain = unwrap(value);
    return typeof plain === 'number' ? host.number(plain) : plain;
  };
  const natural = (value: number, decimals: number): string =>
    withoutTrailingZeros(host.number(value, `N${Math.floor(decimals)}`), decimals);
  /** The engine words its grammar in messages of its own, which are absent along with an empty submodule. */
  const grammar =
    (id: string, english: (subject: string, forms: string[]) => string): FluentFunction =>
    ([subject, ...rest]) => {
      const forms = rest.map(text);
      const args = { ent: text(subject), first: forms[0] ?? '', second: forms[1] ?? '' };
      return host.tryMessage(`zzzz-${id}`, args) ?? english(args.ent, forms);
    };
  const scaled =
    (id: string, units: readonly string[], factor = 1): FluentFunction =>
    ([value]) => {
      let divided = number(value) * factor;
      let places = 0;
      for (; divided > 1000 && places < 5; places++) divided /= 1000;
      const own = (): string => `${host.number(divided, 'F1')} ${units[places] ?? '???'}`;
      return host.tryMessage(`zzzz-fmt-${id}`, { divided, places }) ?? own();
    };

  return {
    CAPITALIZE: ([value]) => capitalise(text(value)),
    NATURALFIXED: ([value, decimals]) => natural(number(value), number(decimals)),
    NATURALPERCENT: ([value, decimals]) => `${natural(number(value) * 100, number(decimals))}%`,
    TOSTRING: ([value, format]) =>
      typeof unwrap(value) === 'number' ? host.number(number(value), text(format)) : text(value),
    LOC: ([id], named) => {
      const args = Object.fromEntries(Object.entries(named).map(([name, value]) => [name, unwrap(value)]));
      return host.tryMessage(text(id), args) ?? text(id);
    },
    MAKEPLURAL: ([noun]) => plural(text(noun)),
    MANY: ([noun, count]) => (Math.abs(number(count) - 1) < 0.0001 ? text(noun) : plural(text(noun))),
    INDEFINITE: ([noun]) => indefiniteArticle(text(noun)),
    PRESSURE: scaled('pressure', ['kPa', 'MPa', 'GPa', 'TPa', 'PPa']),
    POWERWATTS: scaled('power-watts', prefixed('W')),
    POWERJOULES: scaled('power-joules', prefixed('J')),
    ENERGYWATTHOURS: scaled('energy-watt-hours', prefixed('Wh'), 1 / 3600),
    ESCAPE: ([value]) => text(value).replace(/[\\[]/g, '\\$&'),
    'ESCAPE-PARAM': ([value]) => text(value).replace(/[\\["]/g, '\\$&'),
    GENDER: () => 'Neuter',
    PROPER: () => 'false',
    ATTRIB: () => 'other',
    THE: grammar('the', (subject) => `the ${subject}`),
    SUBJECT: grammar('subject-pronoun', () => 'it'),
    OBJECT: grammar('object-pronoun', () => 'it'),
    'DAT-OBJ': grammar('dat-object', () => 'it'),
    GENITIVE: grammar('genitive', () => 'its'),
    'POSS-ADJ': grammar('possessive-adjective', () => 'its'),
    'POSS-PRONOUN': grammar('possessive-pronoun', () => 'its'),
    REFLEXIVE: grammar('reflexive-pronoun', () => 'itself'),
    COUNTER: grammar('counter-default', () => ''),
    'CONJUGATE-BE': grammar('conjugate-be', () => 'is'),
    'CONJUGATE-HAVE': grammar('conjugate-have', () => 'has'),
    'CONJUGATE-BASIC': grammar('conjugate-basic', (_, forms) => forms[1] ?? ''),
  };
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function unwrap(value: FluentValue | undefined): string | number {
  const plain = value instanceof FluentType ? value.valueOf() : (value ?? '');
  return typeof plain === 'number' ? plain : String(plain);
}

/** Throwing makes the call print as `{NAME()}`, where a guess would print a wrong number. */
function number(value: FluentValue | undefined): number {
  const plain = unwrap(value);
  if (typeof plain !== 'number') throw new TypeError('Expected a number');
  return plain;
}

/** The game trims whole numbers too when no decimals are asked for, and so prints 100 as 1. We keep the number true. */
function withoutTrailingZeros(text: string, decimals: number): string {
  if (decimals < 1 || !text.endsWith('0')) return text;
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return text.slice(0, /\d/.test(text.charAt(end - 1)) ? end : end - 1);
}

function prefixed(unit: string): string[] {
  return ['', 'k', 'M', 'G', 'T'].map((prefix) => prefix + unit);
}

function plural(noun: string): string {
  return /(?:[sxz]|[cs]h)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** By sound: an hour, a unit, an RCD. */
function indefiniteArticle(phrase: string): string {
  if (phrase === '') return '';
  const word = /[\p{L}\p{N}_]+/u.exec(phrase)?.[0] ?? 'a';
  if (/^(?:hour|heir|honest)/i.test(word)) return 'an';
  if (word.length === 1 || word === word.toUpperCase()) return /^[aefhilmnorsx]/i.test(word) ? 'an' : 'a';
  if (/^(?:e[uw]|onc?e$|uni(?![dmn])|u[b-df-hj-kq-t][aeiou])/i.test(word)) return 'a';
  return /^[aeiou]/i.test(word) ? 'an' : 'a';
}
