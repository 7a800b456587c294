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
import { finish, type Steps } from '../../../base/resumable.ts';
import { stored } from '../../../base/store/stored.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { entriesOf, withoutAttribute } from '../../../game/locale/fluent-file.ts';
import { question, recordedForFile } from '../../../game/reads/recorded.ts';
import { ownLocale } from '../../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { dialectOf } from '../../../guide/pages/dialect.ts';
import { forkContent } from '../../../guide/pages/fork-controls.ts';
import { pageFiles, pageOf } from '../../../guide/pages/pages.ts';
import {
  type DescriptionField,
  descriptionFields,
  fieldsWhere,
  prototypeFiles,
  showingMessage,
  showingText,
} from './description-fields.ts';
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
    (file) => writesNumbers(file) && finish(showsNumbers(snapshot, file)),
  ),
);

const writesNumbers = stored('writes-numbers', (file: SourceFile) => writtenPassages(file).length > 0);

const showsNumbers = recordedForFile(
  'shows-numbers',
  (snapshot, file) => descriptionPassages(snapshot, file).length > 0,
);

/** Only those that have a number, in digits or in words. The file may be a draft. */
export function descriptionPassages(snapshot: Snapshot, file: SourceFile): Passage[] {
  return shownOf(snapshot, file, writtenPassages(file));
}

type TextTest = (text: string) => boolean;

/** The descriptions and shown messages whose text passes the test, with a number or without, by file. */
export function* descriptionsWith(snapshot: Snapshot, isWanted: TextTest): Steps<Map<SourceFile, Passage[]>> {
  const found = new Map<SourceFile, Passage[]>();
  for (const file of [...prototypeFiles(snapshot), ...fluentFiles(snapshot)]) {
    const passages = shownOf(
      snapshot,
      file,
      passagesWhere(file, isWanted, () => fieldsWhere(file, isWanted)),
    );
    if (passages.length > 0) found.set(file, passages);
    yield;
  }
  return found;
}

function shownOf(snapshot: Snapshot, file: SourceFile, passages: readonly WrittenPassage[]): Passage[] {
  return passages
    .map((passage) => ({ ...passage, ...readersOf(snapshot, file, passage) }))
    .filter(({ about, shownOn }) => about.length + shownOn.length > 0);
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

/** Every description and message of a file that has a number, whether or not anyone is shown it. */
export const writtenPassages = cached((file: SourceFile): readonly WrittenPassage[] =>
  passagesWhere(file, mayHaveNumber, () => descriptionFields(file)),
);

function passagesWhere(
  file: SourceFile,
  isWanted: TextTest,
  fields: () => readonly DescriptionField[],
): WrittenPassage[] {
  const layout = { isHeading: false, headings: [], embeds: [], sectionEmbeds: [], distance: 0 };
  const texts = file.path.endsWith('.yml') ? fieldTexts(fields(), isWanted) : messageTexts(file, isWanted);
  return texts.filter(({ prose }) => isWanted(prose.text)).map((text) => ({ ...layout, ...text }));
}

interface WrittenText {
  readonly key: string;
  readonly prose: Prose;
  /** In YAML, those that hold it. Aliases and variants give several prototypes the same scalar. */
  readonly fields?: readonly DescriptionField[];
}

type WrittenPassage = Passage & WrittenText;

/** One word with a hyphen or an underscore is the id of a message, even if there is no such message. */
export const messageIdShape = /^[a-z][a-z\d]*(?:[-_.][a-z\d]+)+$/i;

function fieldTexts(written: readonly DescriptionField[], isWanted: TextTest): WrittenText[] {
  const wanted = written.filter(({ scalar: { text } }) => isWanted(text) && !messageIdShape.test(text));
  return [...groupBy(wanted, ({ scalar }) => scalar.offset).values()].flatMap((fields) =>
    fields.slice(0, 1).map(({ kind, id, path, scalar }) => ({
      key: [kind, id, ...path.filter((step) => step !== 'components')].join('.'),
      prose: scalarProse(scalar),
      fields,
    })),
  );
}

function readersOf(
  snapshot: Snapshot,
  file: SourceFile,
  { key, fields }: WrittenText,
): Required<Pick<Passage, 'about' | 'shownOn'>> {
  if (fields) return { about: [...new Set(fields.flatMap((field) => showingText(snapshot, field)))], shownOn: [] };
  const isInUse = snapshot.locales.localiser().entryOf(key)?.file.path === file.path;
  const ids = isInUse ? withReferrers(snapshot, key) : [];
  return {
    about: [...new Set(ids.flatMap((id) => showingMessage(snapshot, id)))],
    shownOn: [...new Set(ids.flatMap((id) => pagesShowing(snapshot, id)))].flatMap(
      (path) => snapshot.files.get(path) ?? [],
    ),
  };
}

/** An entry's id, a comment, or a placeable that only refers to something. Digits in those are not text. */
const notText = /^-?[\w-]+|^#.*|\{\s*[$\w.-]*[a-zA-Z][\w.-]*\s*\}/gm;

/** Of two entries with one id, the game takes the first. */
function messageTexts(file: SourceFile, isWanted: TextTest): WrittenText[] {
  const seen = new Set<string>();
  return entriesOf(file)
    .filter(({ id }) => !seen.has(id) && seen.add(id))
    .filter(({ source }) => isWanted(source.replace(notText, '')))
    .flatMap((entry) => [...messageProse(entry)].map(([key, prose]) => ({ key, prose })));
}

/** The message, and all that print it through references such as `{ ent-Lamp.desc }`. */
const withReferrers = question('message-referrers', (snapshot: Snapshot, id: string) => {
  const localiser = snapshot.locales.localiser();
  const ids = new Set([id]);
  for (const each of ids) {
    for (const { from, file } of referrers(snapshot).get(each) ?? [])
      if (localiser.entryOf(withoutAttribute(from))?.file === file) ids.add(from);
  }
  return [...ids];
});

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
  const shown = pageFiles(snapshot).flatMap((page) => finish(messagesIn(snapshot, page)).map((id) => ({ id, page })));
  return groupBy(shown, ({ id }) => id);
});

const pagesShowing = question('pages-showing', (snapshot: Snapshot, id: string) =>
  (pageMessages(snapshot).get(id) ?? []).map(({ page }) => page.path),
);

const messagesIn = recordedForFile('page-messages', (snapshot, file) => {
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
});
