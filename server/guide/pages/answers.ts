/** Answers a page's lookups: embeds, links, key binds, button labels, a fork's own controls and extensions. */

import { limits } from '../../../shared/limits.ts';
import type { MarkupTag } from '../../../shared/markup/parse-tag.ts';
import { extensionDepth, parseExtension } from '../../../shared/page/expand-extensions.ts';
import { lookupKey } from '../../../shared/page/lookup.ts';
import { excerpt, type Page, tooLarge } from '../../../shared/page/page.ts';
import { pageTags } from '../../../shared/page/page-uses.ts';
import type { Answer, Answers, Lookup } from '../../../shared/protocol/guide.ts';
import { answerSize } from '../../../shared/render/expand-page.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import { tags } from '../../../shared/render/tags/tags.ts';
import { ownEntry } from '../../../shared/value.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Extension, ExtensionCall } from '../../game/snapshot/extensions.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { builtEmbed } from './build-embed.ts';
import { dialectOf } from './dialect.ts';
import { forkAnswer, forkContent } from './fork-controls.ts';
import { keyBinds, keysText } from './key-binds.ts';
import { titleOfEntry } from './pages.ts';

type TextSource = (subject: string, snapshot: Snapshot, locale: string) => string | undefined;

/** By kind and name: the built-in units that ask for a text. */
const textSources: ReadonlyMap<string, TextSource> = new Map<string, TextSource>([
  ['control CommandButton', (id, { locales }, locale) => locales.localiser(locale).message(id)],
  ['tag keybind', keysOf],
  ['tag textlink', (id, snapshot, locale) => titleOfEntry(snapshot, [id, locale])],
]);

/**
 * Answers the lookups, and whatever the markup of an extension asks in its turn. Once the answers are more than a page may show,
 * the controls that are left get an error.
 */
export function* answerSteps(snapshot: Snapshot, lookups: Iterable<Lookup>, locale: string): Steps<Answers> {
  const answers = new Map<string, Answer>();
  const refusal: Answer = { kind: 'error', message: tooLarge({ start: 0, end: 0 }).message };
  const queue = [...lookups].map((lookup) => ({ lookup, depth: 0 }));
  let room: number = limits.pageExpansion;
  for (const { lookup, depth } of queue) {
    const key = lookupKey(lookup);
    if (answers.has(key)) continue;
    // A built-in tag is short, and would look broken without its answer.
    if (room < 0 && !textSources.has(`${lookup.kind} ${lookup.name}`)) {
      answers.set(key, refusal);
      continue;
    }
    if (lookup.kind === 'control') yield* builtEmbed.steps(snapshot, [lookup.name, lookup.arguments, locale]);
    const answer = answerLookup(snapshot, lookup, locale);
    answers.set(key, answer);
    room -= answerSize(lookup.name, answer);
    yield;
    if (answer.kind !== 'markup' || depth >= extensionDepth || room < 0) continue;
    const markup = parseExtension(lookup.kind, answer, dialectOf(snapshot));
    for (const inner of pageLookups(markup).values()) queue.push({ lookup: inner, depth: depth + 1 });
  }
  return Object.fromEntries(answers);
}

export function extensionFor({ extensions }: Snapshot, kind: Lookup['kind'], name: string): Extension | undefined {
  return ownEntry(kind === 'control' ? extensions.controls : extensions.tags, name);
}

/** The tags that neither we nor an extension can draw. */
export function unknownTagsIn(snapshot: Snapshot, page: Page): MarkupTag[] {
  return pageTags(page).flatMap(({ tag }) =>
    tags.has(tag.name) || extensionFor(snapshot, 'tag', tag.name) ? [] : tag,
  );
}

export function answerLookup(snapshot: Snapshot, { kind, name, arguments: given }: Lookup, locale: string): Answer {
  // Of a repeated attribute, the first counts.
  const args = new Map(given.toReversed());
  const value = args.get('');
  const source = textSources.get(`${kind} ${name}`);
  if (source) {
    const text = source(value ?? '', snapshot, locale);
    return text === undefined ? { kind: 'missing' } : { kind: 'text', text };
  }
  const built = kind === 'control' ? builtEmbed(snapshot, [name, given, locale]) : undefined;
  if (built) {
    const { data, size, problems } = built;
    return data === undefined
      ? { kind: 'error', message: problems[0]?.message ?? name }
      : { kind: 'embed', data, size };
  }
  const content = kind === 'control' ? forkContent(snapshot, name, args, locale) : undefined;
  if (content) return forkAnswer(snapshot, name, args, content);
  const extension = extensionFor(snapshot, kind, name);
  args.delete('');
  return extension ? runExtension(extension, name, { value, arguments: args, snapshot, locale }) : { kind: 'missing' };
}

function runExtension(extension: Extension, name: string, call: ExtensionCall): Answer {
  try {
    const markup = extension(call);
    const { before, after } = typeof markup === 'string' ? { before: markup, after: '' } : markup;
    if (typeof before === 'string' && typeof after === 'string') return { kind: 'markup', before, after };
    return { kind: 'error', message: `${excerpt(name)} must give a string, or {before, after}, without waiting.` };
  } catch (error) {
    return {
      kind: 'error',
      message: `${excerpt(name)} failed.`,
      reason: String(error instanceof Error ? error.message : error),
    };
  }
}

function keysOf(action: string, snapshot: Snapshot, locale: string): string | undefined {
  const keys = keyBinds(snapshot).get(action);
  return keys && keysText(keys, snapshot.locales.localiser(locale));
}
