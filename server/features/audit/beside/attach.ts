/** Joins the entries of the facts file to their numbers: first it finds each entry's file, and then its number there. */
import { cached } from '../../../../shared/cache.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { lazy, memoize } from '../../../../shared/memoize.ts';
import { numberHolds } from '../../../../shared/typed-number.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { question } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { hasPageName } from '../../../guide/pages/page-file.ts';
import { unusedPageFiles } from '../../../guide/pages/pages.ts';
import { evaluateFact } from '../../facts/evaluate-fact.ts';
import { numberOf } from '../../facts/fact-value.ts';
import { prototypeFiles } from '../text/description-fields.ts';
import { isDescriptionFile, writtenPassages } from '../text/descriptions.ts';
import { type Anchor, type Found, findAnchor, keyOf, type NotFound } from './anchor.ts';
import { type Entry, factsFileOf, type Group } from './read-facts.ts';
import { type Spot, spotsIn } from './spots.ts';

export interface Attached extends Found {
  readonly entry: Entry;
}

export interface Detached extends NotFound {
  readonly entry: Entry;
}

export interface Attachments {
  readonly attached: readonly Attached[];
  readonly detached: readonly Detached[];
}

/** By the path of the file that now holds their text, which need not exist. */
export const entriesByPath = cached((snapshot: Snapshot): ReadonlyMap<string, readonly Entry[]> => {
  const groups = groupBy(factsFileOf(snapshot).entries, ({ group }) => group);
  const homes = [...groups].flatMap(([group, entries]) => {
    const page = isDescriptionFile({ path: group.file }) ? undefined : pagePath(snapshot, group, entries);
    return entries.map((entry) => ({ entry, path: page ?? descriptionPath(snapshot, entry) }));
  });
  const byPath = groupBy(homes, ({ path }) => path);
  return new Map([...byPath].map(([path, found]) => [path, found.map(({ entry }) => entry)]));
});

/** One file's entries. A recorded result that asks for these does not depend on the files of all the others. */
export function entriesFor(snapshot: Snapshot, path: string): Entry[] {
  return entryPlaces(snapshot, path).flatMap((place) => factsFileOf(snapshot).entries[place] ?? []);
}

const entryPlaces = question('entry-places', (snapshot: Snapshot, path: string) =>
  (entriesByPath(snapshot).get(path) ?? []).map((entry) => factsFileOf(snapshot).entries.indexOf(entry)),
);

/** The file may be a draft. */
export function attachmentsIn(snapshot: Snapshot, file: SourceFile): Attachments {
  return entryPlaces(snapshot, file.path).length > 0
    ? attachmentsByFile(snapshot)(file)
    : { attached: [], detached: [] };
}

/** The entry of the number that starts at this offset. */
export function entryAt(snapshot: Snapshot, file: SourceFile, start: number): Attached | undefined {
  return attachmentsIn(snapshot, file).attached.find(({ spot }) => spot.mention.start === start);
}

/** The file at a path that an entry gives, if it is of a kind that holds text. */
export function textFileAt({ files }: Snapshot, path: string): SourceFile | undefined {
  return hasPageName(path) || isDescriptionFile({ path }) ? files.get(path) : undefined;
}

const attachmentsByFile = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile): Attachments => {
    const spots = spotsIn(snapshot, file);
    const results = entriesFor(snapshot, file.path).map((entry) => ({
      entry,
      ...findAnchor(entry.anchor, spots, holdsFor(snapshot, entry)),
    }));
    const found = results.filter((result) => 'spot' in result);
    const claims = groupBy(found, ({ spot }) => spot);
    // If two entries find one number, the one whose sentence only resembles it loses.
    const isOusted = ({ how, spot, entry }: Attached): boolean =>
      how !== 'same' && (claims.get(spot) ?? []).some((other) => other.entry.anchor.text !== entry.anchor.text);
    const ousted = found.filter(isOusted).map(({ entry }) => ({ entry, candidates: [] }));
    return {
      attached: found.filter((result) => !isOusted(result)),
      detached: [...results.filter((result) => 'candidates' in result), ...ousted],
    };
  }),
);

function holdsFor(snapshot: Snapshot, { fact }: Entry): (spot: Spot) => boolean {
  if (!fact || fact.is !== undefined) return () => false;
  const value = lazy(() => numberOf(evaluateFact(snapshot, fact.expression).value) ?? Number.NaN);
  return ({ mention }) => numberHolds(mention.number, value(), fact.within);
}

/** A renamed page is known by its guide entry. One that no entry leads to is known by its text. */
function pagePath(snapshot: Snapshot, { file, page, exact }: Group, entries: readonly Entry[]): string {
  const saved = snapshot.files.get(file);
  if (saved) return saved.path;
  const guideEntry = page === undefined ? undefined : guideOf(snapshot).entries.get(page);
  if (guideEntry?.file) return guideEntry.file.path;
  if (exact || (page !== undefined && !guideEntry)) return file;
  const anchors = entries.map(({ anchor }) => anchor);
  const [renamed, another] = unusedPagesLike(snapshot, anchors).filter(
    ({ path }) => !factsFileOf(snapshot).entries.some(({ group }) => group.file === path),
  );
  return renamed && !another ? renamed.path : file;
}

/** The pages that no guide entry uses, and in which most of these anchors find a number. */
export function unusedPagesLike(snapshot: Snapshot, anchors: readonly Anchor[]): SourceFile[] {
  return unusedPageFiles(snapshot).filter((file) => {
    const found = anchors.map((anchor) => findAnchor(anchor, spotsIn(snapshot, file), () => false));
    return found.filter((result) => 'spot' in result && result.how !== 'guess').length > anchors.length / 2;
  });
}

/** A description or message is known by its key, whichever file it has been moved to. */
function descriptionPath(snapshot: Snapshot, { group, anchor }: Entry): string {
  const key = keyOf(anchor);
  const hasKey = (file: SourceFile): boolean => writtenPassages(file).some((passage) => passage.key === key);
  const saved = snapshot.files.get(group.file);
  if (saved && (key === undefined || hasKey(saved))) return saved.path;
  const [moved, another] = key === undefined ? [] : filesLike(snapshot, group.file, key).filter(hasKey);
  return moved && !another ? moved.path : group.file;
}

/** Where else the key may be. A message is looked for only in the same language. */
function filesLike(snapshot: Snapshot, path: string, key: string): readonly SourceFile[] {
  if (path.endsWith('.yml')) return prototypeFiles(snapshot);
  const { locales } = snapshot.project.folders;
  const [language] = path.startsWith(`${locales}/`) ? path.slice(locales.length + 1).split('/') : [];
  const [id = ''] = key.split('.');
  return language ? snapshot.files.list(`${locales}/${language}`, '.ftl').filter(({ text }) => text.includes(id)) : [];
}
