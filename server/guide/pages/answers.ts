/** Answers a page's lookups: embeds, links, key binds, button labels and extensions. */
import { extensionDepth, parseExtension } from '../../../shared/page/expand-extensions.ts';
import { lookupKey } from '../../../shared/page/lookup.ts';
import { excerpt } from '../../../shared/page/page.ts';
import type { Answer, Answers, Lookup } from '../../../shared/protocol/guide.ts';
import { pageLookups } from '../../../shared/render/page-lookups.ts';
import { ownEntry } from '../../../shared/value.ts';
import type { Extension, ExtensionCall } from '../../game/snapshot/extensions.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { embeds } from '../embeds/embeds.ts';
import { entryTitle } from './entry-titles.ts';
import { guideOf } from './guide.ts';
import { keyBinds, keysText } from './key-binds.ts';

type TextSource = (subject: string, snapshot: Snapshot, locale: string) => string | undefined;

/** By kind and name: the built-in units that ask for a text. */
const textSources: ReadonlyMap<string, TextSource> = new Map<string, TextSource>([
  ['control CommandButton', (id, { locales }, locale) => locales.localiser(locale).message(id)],
  ['tag keybind', keysOf],
  ['tag textlink', titleOf],
]);

/** Also answers whatever the markup of an extension asks in its turn. */
export function answerLookups(snapshot: Snapshot, lookups: Iterable<Lookup>, locale: string): Answers {
  const answers = new Map<string, Answer>();
  let round = [...lookups];
  for (let depth = 0; depth <= extensionDepth; depth++) {
    round = round.flatMap((lookup) => {
      const key = lookupKey(lookup);
      if (answers.has(key)) return [];
      const answer = answerLookup(snapshot, lookup, locale);
      answers.set(key, answer);
      return answer.kind === 'markup' ? [...pageLookups(parseExtension(lookup.kind, answer)).values()] : [];
    });
  }
  return Object.fromEntries(answers);
}

export function extensionFor({ extensions }: Snapshot, kind: Lookup['kind'], name: string): Extension | undefined {
  return ownEntry(kind === 'control' ? extensions.controls : extensions.tags, name);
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
  const embed = kind === 'control' ? embeds.get(name) : undefined;
  if (embed) {
    const { data, problems } = embed.build(new Map(given), snapshot, locale);
    return data === undefined ? { kind: 'error', message: problems[0]?.message ?? name } : { kind: 'embed', data };
  }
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
    return { kind: 'error', message: `${excerpt(name)} failed: ${error instanceof Error ? error.message : error}` };
  }
}

function keysOf(action: string, snapshot: Snapshot, locale: string): string | undefined {
  const keys = keyBinds(snapshot).get(action);
  return keys && keysText(keys, snapshot.locales.localiser(locale));
}

function titleOf(id: string, snapshot: Snapshot, locale: string): string | undefined {
  const entry = guideOf(snapshot).entries.get(id);
  return entry && entryTitle(snapshot, entry, locale);
}
