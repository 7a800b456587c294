/**
 * The text that players read outside pages: prototypes' descriptions, in YAML or Fluent, and the messages that pages
 * show. A text that nobody is shown, such as one that a translation replaces, is left out.
 */
import { cached } from '../../../../shared/cache.ts';
import { findCulture } from '../../../../shared/format/index.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { pageControls } from '../../../../shared/page/page-uses.ts';
import { parsePage } from '../../../../shared/page/parse-page.ts';
import { languageOf } from '../../../../shared/text-language.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { entriesOf, withoutAttribute } from '../../../game/locale/fluent-file.ts';
import { ownLocale } from '../../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { dialectOf } from '../../../guide/pages/dialect.ts';
import { forkContent } from '../../../guide/pages/fork-controls.ts';
import { pageFiles, pageOf } from '../../../guide/pages/pages.ts';
import { descriptionFields, prototypeFiles, showingMessage, showingText } from './description-fields.ts';
import { mayHaveNumber } from './measures.ts';
import type { Passage } from './passages.ts';
import type { Prose } from './prose.ts';
import { messageProse, scalarProse } from './source-prose.ts';

/** Whether it is read as YAML or Fluent, and not as a page. */
export function isDescriptionFile({ path }: Pick<SourceFile, 'path'>): boolean {
  return /\.(?:yml|ftl)$/i.test(path);
}

/** The YAML and Fluent files with a description, or a message that a page shows, that has a number. */
export const descriptionFiles = cached((snapshot: Snapshot): readonly SourceFile[] =>
  [...prototypeFiles(snapshot), ...fluentFiles(snapshot)].filter(
    (file) => descriptionPassages(snapshot, file).length > 0,
  ),
);

/** Only those that have a number, in digits or in words. The file may be a draft. */
export function descriptionPassages(snapshot: Snapshot, file: SourceFile): Passage[] {
  return file.path.endsWith('.yml') ? yamlPassages(snapshot, file) : fluentPassages(snapshot, file);
}

/** A Fluent file is expected to be in the language of its folder, and YAML in the project's. */
export function languageInDescription(snapshot: Snapshot, { path }: SourceFile, text: string): string {
  const folder = `${snapshot.project.folders.locales}/`;
  const culture = path.startsWith(folder) ? findCulture(path.slice(folder.length).split('/')[0] ?? '') : undefined;
  return languageOf(text, culture?.name ?? ownLocale(snapshot));
}

/** The engine's own messages are not the project's to mend. */
function fluentFiles({ locales, project }: Snapshot): SourceFile[] {
  return locales
    .localiser()
    .files()
    .filter(({ path }) => path.startsWith(`${project.folders.locales}/`));
}

function passageOf(key: string, prose: Prose, details: Pick<Passage, 'about' | 'shownOn'>): Passage {
  return { key, prose, isHeading: false, headings: [], embeds: [], sectionEmbeds: [], distance: 0, ...details };
}

/** One word with a hyphen or an underscore is the id of a message, even if there is no such message. */
const messageIdShape = /^[a-z][a-z\d]*(?:[-_.][a-z\d]+)+$/i;

function yamlPassages(snapshot: Snapshot, file: SourceFile): Passage[] {
  const fields = descriptionFields(file).filter(
    ({ scalar: { text } }) => mayHaveNumber(text) && !messageIdShape.test(text),
  );
  // Aliases and variants give several prototypes the same scalar.
  return [...groupBy(fields, ({ scalar }) => scalar.offset).values()].flatMap((sharing) => {
    const [first] = sharing;
    const about = [...new Set(sharing.flatMap((field) => showingText(snapshot, field)))];
    if (!first || about.length === 0) return [];
    const key = [first.kind, first.id, ...first.path.filter((step) => step !== 'components')].join('.');
    const prose = scalarProse(first.scalar);
    return mayHaveNumber(prose.text) ? passageOf(key, prose, { about }) : [];
  });
}

function fluentPassages(snapshot: Snapshot, file: SourceFile): Passage[] {
  const localiser = snapshot.locales.localiser();
  return numberedMessages(file).flatMap(([id, prose]) => {
    const ids = [...withReferrers(snapshot, id)];
    const about = [...new Set(ids.flatMap((each) => showingMessage(snapshot, each)))];
    const shownOn = [...new Set(ids.flatMap((each) => pageMessages(snapshot).get(each) ?? []).map(({ page }) => page))];
    const isShown = about.length + shownOn.length > 0 && localiser.entryOf(id)?.file.path === file.path;
    return isShown ? passageOf(id, prose, { about, shownOn }) : [];
  });
}

/** An entry's id, a comment, or a placeable that only refers to something. Digits in those are not text. */
const notText = /^-?[\w-]+|^#.*|\{\s*[$\w.-]*[a-zA-Z][\w.-]*\s*\}/gm;

/** Of two entries with one id, the game takes the first. */
const numberedMessages = cached((file: SourceFile): [string, Prose][] => {
  const seen = new Set<string>();
  return entriesOf(file)
    .filter(({ id }) => !seen.has(id) && seen.add(id))
    .filter(({ source }) => mayHaveNumber(source.replace(notText, '')))
    .flatMap((entry) => [...messageProse(entry)].filter(([, { text }]) => mayHaveNumber(text)));
});

/** The message, and all that print it through references such as `{ ent-Lamp.desc }`. */
function withReferrers(snapshot: Snapshot, id: string): Set<string> {
  const localiser = snapshot.locales.localiser();
  const ids = new Set([id]);
  for (const each of ids) {
    for (const { from, file } of referrers(snapshot).get(each) ?? [])
      if (localiser.entryOf(withoutAttribute(from))?.file === file) ids.add(from);
  }
  return ids;
}

const referrers = cached((snapshot: Snapshot) => groupBy(fluentFiles(snapshot).flatMap(referencesIn), ({ to }) => to));

/** The start of an entry, the start of an attribute, or a reference. */
const entryPart = /^(-?[a-zA-Z][\w-]*) *=|^ +(\.[a-zA-Z][\w-]*) *=|\{\s*(-?[a-zA-Z][\w-]*)\s*(\.[\w-]+)?\s*\}/gm;

const referencesIn = cached((file: SourceFile) => {
  const references: { from: string; to: string; file: SourceFile }[] = [];
  let from = '';
  for (const [, id, attribute, to, toAttribute = ''] of file.text.matchAll(entryPart)) {
    if (to === undefined) from = id ?? withoutAttribute(from) + attribute;
    else references.push({ from, to: to + toAttribute, file });
  }
  return references;
});

/** By id: the messages that a fork's own controls print in pages. */
const pageMessages = cached((snapshot: Snapshot) => {
  const shown = pageFiles(snapshot).flatMap((page) => messagesIn(snapshot, page).map((id) => ({ id, page })));
  return groupBy(shown, ({ id }) => id);
});

function messagesIn(snapshot: Snapshot, file: SourceFile): string[] {
  const ids = new Set<string>();
  const pending = [pageOf(snapshot, file)];
  for (const page of pending) {
    for (const { name, arguments: given } of pageControls(page)) {
      const args = new Map(given.map((argument) => [argument.name, argument.value]));
      for (const { messageId, source } of forkContent(snapshot, name, args, snapshot.cultures.locale)?.texts ?? []) {
        if (messageId === undefined || ids.has(messageId)) continue;
        ids.add(messageId);
        // A message may hold controls that show further messages.
        pending.push(parsePage(source, dialectOf(snapshot)));
      }
    }
  }
  return [...ids];
}
