/** `ToString()` of any value, in the game's current culture unless another is given. */
import { formatValue } from '../../../../shared/format/index.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { Boxed, type Datum, Instance, unboxed } from './data.ts';
import { invoke } from './invoke.ts';
import { readMember, storedMembers } from './objects.ts';
import type { Run } from './run.ts';
import { runtimeType } from './runtime-type.ts';
import { scalarValue } from './scalar-value.ts';
import { notFollowed, thrown, Unknown } from './unknown.ts';

/** Null gives empty text, as in a concatenation. A type that takes no format ignores it. */
export function textOf(datum: Datum, declared: Type, run: Run, format?: string | null, locale?: string): string {
  if (datum === null || typeof datum === 'string') return datum ?? '';
  const type = runtimeType(datum, declared);
  if (type.builtin === 'CultureInfo') return String(unboxed(datum));
  const custom = datum instanceof Instance ? customText(datum, run, format, locale) : undefined;
  if (custom !== undefined) return custom;
  const scalar = scalarValue(unboxed(datum), type, run);
  if (scalar) {
    const { text, problem } = formatValue(scalar, format || undefined, { locale: locale ?? run.host.locale() });
    if (problem && problem.kind !== 'ignored') throw thrown(`FormatException for the format "${format}"`);
    run.stepForText(text.length);
    return text;
  }
  if (
    datum instanceof Instance &&
    (type.builtin === 'ValueTuple' || type.builtin === 'KeyValuePair' || type.definition.has('record'))
  )
    return run.nested(() => membersText(datum, run));
  // Queries, iterators and delegates have classes that the compiler or the library makes up.
  const isNamed = type.kind !== 'interface' && typeof datum !== 'function' && !type.builtin?.startsWith('Frozen');
  const hasOpaqueBase = type.supertypes.some((base) => base.isOpaque && !/^I[A-Z]/.test(base.name));
  if (!isNamed || hasOpaqueBase) throw notFollowed(`ToString() of ${type.display}`);
  if (!type.runtimeName) throw new Unknown(`the full name of ${type.display} is not known`);
  return type.runtimeName;
}

function customText(
  instance: Instance,
  run: Run,
  format: string | null | undefined,
  locale: string | undefined,
): string | undefined {
  const overloads = instance.type.members('ToString').filter(({ syntax }) => typeof syntax.body === 'object');
  const taking = (count: number): Member | undefined =>
    overloads.find(({ syntax }) => syntax.parameters.length === count);
  const formatting =
    format && instance.type.supertypes.some(({ name }) => name.endsWith('Formattable')) ? taking(2) : undefined;
  const method = formatting ?? taking(0);
  if (!method) return undefined;
  const args = formatting
    ? [format ?? null, new Boxed(instance.type.library.type('CultureInfo'), locale ?? run.host.locale())]
    : [];
  return String(invoke(method, instance, args, run) ?? '');
}

function membersText(instance: Instance, run: Run): string {
  const { type } = instance;
  const text = (member: Member): string => textOf(readMember(instance, member, run), member.type, run);
  if (type.builtin) {
    const items = storedMembers(type).map(text).join(', ');
    return type.builtin === 'ValueTuple' ? `(${items})` : `[${items}]`;
  }
  const members = type.lineage.toReversed().flatMap((owner) => owner.allOwnMembers());
  const shown = members.filter(
    (member) => member.isData && member.has('public') && !member.isStatic && !member.has('override'),
  );
  const pairs = shown.map((member) => `${member.name} = ${text(member)}`).join(', ');
  return `${type.name} { ${pairs}${pairs ? ' ' : ''}}`;
}

/** Pads on the left, or for a negative width on the right. */
export function aligned(text: string, width: number, run: Run, padding = ' '): string {
  run.stepForText(Math.max(text.length, Math.abs(width)));
  return width < 0 ? text.padEnd(-width, padding) : text.padStart(width, padding);
}
