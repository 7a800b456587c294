/** Names what a control or tag asks of the server. Equal questions share a key, wherever in a page they stand. */
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Answer, Answers, Lookup } from '../protocol/guide.ts';
import { ownEntry } from '../value.ts';
import type { Control } from './page.ts';

export function controlLookup({ name, arguments: given }: Control): Lookup {
  return { kind: 'control', name, arguments: given.map((argument) => [argument.name, argument.value]) };
}

export function tagLookup({ name, value, attributes }: MarkupTag): Lookup {
  const given = attributes.map((attribute): [string, string] => [attribute.name, attribute.value?.text ?? '']);
  return { kind: 'tag', name, arguments: value ? [['', value.text], ...given] : given };
}

export function lookupKey(lookup: Lookup): string {
  const parts = [lookup.kind, lookup.name];
  for (const [name, value] of lookup.arguments) parts.push(name, value);
  return JSON.stringify(parts);
}

export function answerTo(lookup: Lookup, answers: Answers): Answer | undefined {
  return ownEntry(answers, lookupKey(lookup));
}

/** An error's message, with its reason if it has one. */
export function explained({ message, reason }: Extract<Answer, { kind: 'error' }>): string {
  return reason === undefined ? message : `${message.replace(/\.$/, '')}: ${reason}`;
}
