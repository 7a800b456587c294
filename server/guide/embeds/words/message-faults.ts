/** Says where a player would see a message's raw id, or the braces that a failing message leaves. */

import { cached } from '../../../../shared/cache.ts';
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { memoizeText } from '../../../../shared/memoize.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { mentioning } from '../../../game/csharp/file-index.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { type FluentEntry, withoutAttribute } from '../../../game/locale/fluent-file.ts';
import type { MessageArguments } from '../../../game/locale/localiser.ts';
import { inheritancePath } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Language } from './language.ts';

type Speaker = Pick<Language, 'snapshot' | 'project'>;

/** Fluent leaves `{$name}`, `{id}` or `{NAME()}` where a message wants what is not there. */
export const leftover = /\{[\w$?.()-]+\}/g;

/** Words joined by hyphens or underscores. Any other text reads well enough when it is shown for want of a message. */
const idShape = /^[a-z][a-z\d]*(?:[-_][a-z\d]+)+(?:\.[\w-]+)?$/i;

/** A message as it came out. */
export interface Said {
  readonly id: string;
  readonly text: string;
}

export function isSound(words: Speaker, { id, text }: Said): boolean {
  return entryOf(words, id) !== undefined && text.search(leftover) < 0;
}

export function looksLikeMessageId(text: string): boolean {
  return idShape.test(text);
}

/** Whether players would see this id in place of a text. */
export function isMissingMessage(words: Speaker, id: string): boolean {
  const { project, locales } = words.snapshot;
  const usesFluent = project.kind === 'game' || locales.catalogues.size > 0;
  if (!usesFluent || !looksLikeMessageId(id)) return false;
  const entry = entryOf(words, id);
  if (entry && !id.includes('.')) return false;
  // We show English as a last resort, where a game shows the id.
  const gameLacksIt = !entry && project.kind === 'game' && locales.catalogues.has(words.project.locale);
  return gameLacksIt || words.project.tryMessage(id) === undefined;
}

/** @param at What asks for the message. */
export function messageFaults(words: Speaker, { id, text }: Said, at: SourceLocation): Diagnostic[] {
  if (isMissingMessage(words, id)) return [missing(id, at)];
  const entry = entryOf(words, id);
  return text === id ? [] : failure(words, id, text, entry ? locate(entry) : at);
}

/**
 * For a message that the game's own control asks for. A fork may have changed its id or its arguments, so only what the
 * client's C# bears out is a fault.
 */
export function controlMessageFaults(words: Speaker, id: string, args?: MessageArguments): Diagnostic[] {
  const entry = entryOf(words, id);
  if (!entry && id.startsWith('embed-')) return [];
  const users = filesQuoting(words.snapshot)(id);
  const [user] = users;
  if (!entry) return user ? [missing(id, user.locate(user.text.indexOf(`"${id}"`)))] : [];
  if (!user && words.snapshot.project.kind === 'game' && !id.startsWith('embed-')) return [];
  const isPassed = (name: string): boolean => users.some(({ text }) => text.includes(`"${name}"`));
  return failure(words, id, words.project.message(id, args), locate(entry), isPassed);
}

export function entityTextFaults(words: Speaker, entity: Prototype, field: string, text: string): Diagnostic[] {
  const id = `ent-${entity.id}${field === 'name' ? '' : '.desc'}`;
  const entry = entryOf(words, id);
  const isWritten = ({ own }: Prototype): boolean => own.text(field) === text;
  // Real names such as jack-o-lantern have the shape of an id too.
  const isId = idShape.test(text) && (/^ent-|-(?:name|desc|description)$/.test(text) || entryOf(words, text));
  const node = isId ? inheritancePath(entity, isWritten)?.at(-1)?.own.get(field) : undefined;
  if (!node || words.snapshot.project.kind === 'plain') return entry ? failure(words, id, text, locate(entry)) : [];
  const message = `The game takes an entity's ${field} as plain text, so players see the id ${excerpt(text)}.`;
  const hint = `Write the text here, or in a message ent-${entity.id}.`;
  return [contentDiagnostic('embed-message-missing', node.location, message, { hint, length: text.length })];
}

function missing(id: string, at: SourceLocation): Diagnostic {
  return contentDiagnostic('embed-message-missing', at, `There is no message ${excerpt(id)}, so players see that id.`);
}

function failure(
  words: Speaker,
  id: string,
  text: string,
  at: SourceLocation,
  isPassed = (_argument: string): boolean => false,
): Diagnostic[] {
  const left = [...new Set(text.match(leftover))].filter((placeholder) => {
    const name = placeholder.replace(/[{}$()]/g, '');
    if (placeholder.startsWith('{$')) return !isPassed(name);
    // A fork's C# may define a function that we lack, and the engine has messages of its own.
    return placeholder.endsWith('()}') ? filesQuoting(words.snapshot)(name).length === 0 : !name.startsWith('zzzz-');
  });
  // Braces can also be a message's own text.
  if (left.length === 0 || entryOf(words, id)?.source.includes('"{')) return [];
  const message = `The message ${id} needs what is not there, so players see ${left.join(' and ')} in its text.`;
  return [contentDiagnostic('embed-message-failing', at, message)];
}

/** The one that the game would use. */
function entryOf({ snapshot, project }: Speaker, id: string): FluentEntry | undefined {
  const { catalogues } = snapshot.locales;
  const name = withoutAttribute(id);
  const own = catalogues.get(project.locale)?.get(name);
  const entry = own?.message ? own : catalogues.get(snapshot.cultures.fallbackLocale)?.get(name);
  return entry?.message && entry;
}

function locate({ file, start }: FluentEntry): SourceLocation {
  return file.locate(start);
}

/** The C# files that hold a string literal. */
const filesQuoting = cached(({ csharp }: Speaker['snapshot']) =>
  memoizeText((literal): SourceFile[] => {
    const all = csharp.folders.flatMap((folder) => folder.files);
    const likely = (literal.match(/\w+/g) ?? []).reduce((files, word) => mentioning(files, word), all);
    return likely.filter(({ text }) => text.includes(`"${literal}"`));
  }),
);
