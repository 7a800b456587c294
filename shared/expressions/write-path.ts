/** Writes the path to a value as an expression, in its shortest spelling that can't be misread. */
import { formatValue } from '../format/index.ts';
import type { Value } from '../value.ts';

/** A component or member, a list's index, a dictionary's entry, or the key of the entry that holds a value. */
export type PathStep = string | number | { readonly key: string } | { readonly keyOf: string };

const keywords = new Set(
  `abstract as async await base bool break byte case catch char checked class const continue decimal default delegate do
  double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
  is lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort
  using virtual void volatile while and or not with var nint nuint required partial record extension init`.split(/\s+/),
);

/** After a dot these mean the dictionary's own members, and not its keys. */
const dictionaryMembers = new Set(['Count', 'Keys', 'Values', 'DamageDict', 'Empty']);

/** Whether C# takes it as a name. */
export function isPlainName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !keywords.has(name);
}

/** In single quotes, and free of what would end a tag's argument. */
export function quoted(text: string): string {
  const escaped = text.replace(/['"\\\p{Cc}]/gu, (character) => `\\u${hex(character)}`);
  return `'${escaped}'`;
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

export function writeKind(kind: string): string {
  return isPlainName(kind) ? kind : `prototypes[${quoted(kind)}]`;
}

/** For an entity, the first step is its component. */
export function writePath(kind: string, id: string, steps: readonly PathStep[] = []): string {
  const isBare = kind === 'entity' && isPlainName(id) && steps.length > 0;
  return steps.reduce(appendStep, isBare ? id : appendStep(writeKind(kind), id));
}

export function appendStep(expression: string, step: PathStep): string {
  if (typeof step === 'number') return `${expression}[${step}]`;
  if (typeof step === 'object' && 'keyOf' in step) return `${expression}.KeyOf(${quoted(step.keyOf)})`;
  const name = typeof step === 'string' ? step : step.key;
  const takesDot = isPlainName(name) && (typeof step === 'string' || !dictionaryMembers.has(name));
  return takesDot ? `${expression}.${name}` : `${expression}[${quoted(name)}]`;
}

/** The text by which an expression names a dictionary's key, or for `KeyOf` its value. */
export function keyText(key: Value): string {
  return formatValue(key, undefined, { locale: '' }).text;
}
