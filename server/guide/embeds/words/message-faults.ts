/** Finds the messages that would reach a player as a raw id, with a gap in their text, or with the wrong wording. */

import { cached } from '../../../../shared/cache.ts';
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { memoizeText } from '../../../../shared/memoize.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { mentioning } from '../../../game/csharp/file-index.ts';
import type { CSharpProgram } from '../../../game/csharp/program.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { MessageArguments, WatchedText } from '../../../game/locale/localiser.ts';
import { inheritancePath } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Language } from './language.ts';

type MessageSource = Pick<Language, 'snapshot' | 'project'>;

/** Fluent prints `{$name}`, `{id}` or `{NAME()}` in place of a variable, a message or a function that it cannot find. */
export const placeholderPattern = /\{[\w$?.()-]+\}/g;

const messageIdPattern = /^[a-z][a-z\d]*(?:[-_][a-z\d]+)+(?:\.[\w-]+)?$/i;

export interface FormattedMessage extends WatchedText {
  readonly id: string;
}

/** Ids are words joined by hyphens or underscores. Any other text reads well enough when it is shown as it is. */
export function looksLikeMessageId(text: string): boolean {
  return messageIdPattern.test(text);
}

export function formatMessage({ project }: MessageSource, id: string, args?: MessageArguments): FormattedMessage {
  return { id, ...project.watch(() => project.message(id, args)) };
}

/** Where a message is written, or undefined if the game has no such message. */
export function messageLocation({ project }: MessageSource, id: string): SourceLocation | undefined {
  const entry = project.entryOf(id);
  return entry?.file.locate(entry.start);
}

/** A quick test, which spares most messages the slower `messageFaults`. */
export function isFlawless({ project }: MessageSource, { id, text, unknownVariables }: FormattedMessage): boolean {
  return project.entryOf(id) !== undefined && text.search(placeholderPattern) < 0 && unknownVariables.length === 0;
}

/** Whether players would see this id in place of a text. */
export function isMissingMessage({ snapshot, project }: MessageSource, id: string): boolean {
  const { catalogues } = snapshot.locales;
  const isGame = snapshot.project.kind === 'game';
  if (!(isGame || catalogues.size > 0) || !looksLikeMessageId(id)) return false;
  const entry = project.entryOf(id);
  if (entry && !id.includes('.')) return false;
  // We fall back on English as a last resort, but the game shows the id.
  const gameLacksIt = !entry && isGame && catalogues.has(project.locale);
  return gameLacksIt || project.tryMessage(id) === undefined;
}

/** @param usedAt The place that names the message. A missing message is reported there. */
export function messageFaults(source: MessageSource, message: FormattedMessage, usedAt: SourceLocation): Diagnostic[] {
  const { id, text } = message;
  if (isMissingMessage(source, id)) return [missingMessage(id, usedAt)];
  return text === id ? [] : formattingFaults(source, message, messageLocation(source, id) ?? usedAt);
}

/**
 * Checks a message that one of the game's own controls asks for. A fork may have renamed it or changed its
 * arguments, so a fault is reported only if the checkout's C# confirms it.
 */
export function controlMessageFaults(source: MessageSource, id: string, args?: MessageArguments): Diagnostic[] {
  const location = messageLocation(source, id);
  if (!location && isOurMessage(id)) return [];
  const callers = filesQuoting(source.snapshot.csharp)(id);
  const [caller] = callers;
  if (!location) return caller ? [missingMessage(id, caller.locate(caller.text.indexOf(`"${id}"`)))] : [];
  if (!isMessageUsed(source, id)) return [];
  const isPassed = (name: string): boolean => callers.some(({ text }) => text.includes(`"${name}"`));
  return formattingFaults(source, formatMessage(source, id, args), location, isPassed);
}

/** False for a message of the game's own controls that this fork's C# no longer asks for. */
export function isMessageUsed({ snapshot }: MessageSource, id: string): boolean {
  return snapshot.project.kind === 'plain' || isOurMessage(id) || filesQuoting(snapshot.csharp)(id).length > 0;
}

export function entityTextFaults(
  source: MessageSource,
  entity: Prototype,
  field: string,
  formatted: WatchedText,
): Diagnostic[] {
  const { text } = formatted;
  const id = `ent-${entity.id}${field === 'name' ? '' : '.desc'}`;
  const isWritten = ({ own }: Prototype): boolean => own.text(field) === text;
  // Real names such as jack-o-lantern look like ids too, so more evidence is needed.
  const isId =
    looksLikeMessageId(text) && (/^ent-|-(?:name|desc|description)$/.test(text) || source.project.entryOf(text));
  const node = isId ? inheritancePath(entity, isWritten)?.at(-1)?.own.get(field) : undefined;
  if (!node || source.snapshot.project.kind === 'plain') {
    const location = messageLocation(source, id);
    return location ? formattingFaults(source, { id, ...formatted }, location) : [];
  }
  const message = `The game takes an entity's ${field} as plain text, so players see the id ${excerpt(text)}.`;
  const hint = `Write the text here, or in a message ent-${entity.id}.`;
  return [contentDiagnostic('embed-message-missing', node.location, message, { hint, length: text.length })];
}

/** Protodata's own messages, which a project may override, all have this prefix. */
function isOurMessage(id: string): boolean {
  return id.startsWith('embed-');
}

function missingMessage(id: string, at: SourceLocation): Diagnostic {
  return contentDiagnostic('embed-message-missing', at, `There is no message ${excerpt(id)}, so players see that id.`);
}

/** @param isPassed Whether the game's C# passes a variable that we did not. */
function formattingFaults(
  source: MessageSource,
  { id, text, unknownVariables }: FormattedMessage,
  at: SourceLocation,
  isPassed = (_variable: string): boolean => false,
): Diagnostic[] {
  // Braces can also be a message's own text, written as {"{"}.
  const printed = source.project.entryOf(id)?.source.includes('"{') ? [] : new Set(text.match(placeholderPattern));
  const gaps = [...printed].filter((placeholder) => {
    const name = placeholder.replace(/[{}$()]/g, '');
    if (placeholder.startsWith('{$')) return !isPassed(name);
    // A fork's C# may define a function that we lack, and the engine has messages of its own.
    return placeholder.endsWith('()}')
      ? filesQuoting(source.snapshot.csharp)(name).length === 0
      : !name.startsWith('zzzz-');
  });
  const selectors = unknownVariables.filter((name) => !isPassed(name)).map((name) => `$${name}`);
  if (gaps.length === 0 && selectors.length === 0) return [];
  const message =
    gaps.length > 0
      ? `The message ${id} needs what is not there, so players see ${gaps.join(' and ')} in its text.`
      : `The message ${id} chooses its words by ${selectors.join(' and ')}, which it is never given, so players always see its default variant.`;
  return [contentDiagnostic('embed-message-failing', at, message)];
}

/** The C# files that hold a given string literal. */
const filesQuoting = cached((csharp: CSharpProgram) =>
  memoizeText((literal): SourceFile[] => {
    const all = csharp.folders.flatMap((folder) => folder.files);
    const likely = (literal.match(/\w+/g) ?? []).reduce((files, word) => mentioning(files, word), all);
    return likely.filter(({ text }) => text.includes(`"${literal}"`));
  }),
);
