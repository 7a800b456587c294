/** Finds the text that still calls a prototype by a name that it has lost, or by that name's distinctive word. */
import type { Span } from '../../../../../shared/source-location.ts';
import type { Steps } from '../../../../base/resumable.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { allPrototypes, NameIndex } from '../../../audit/sources/names.ts';
import { isTelling, stemsOf, wordsIn } from '../../../audit/text/words.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { isSameName, isSamePrototype, type NameChange, readableName, renamingCause } from './name-changes.ts';
import { covers, namesIn, type Suspect, type TypedSentence } from './suspect.ts';
import { countUses } from './word-use.ts';

/** Words that a text may still use for a changed name: all of it, or one word. */
export interface OldName {
  readonly phrase: string;
  readonly isWhole: boolean;
  readonly change: NameChange;
}

interface Sighting extends Span, OldName {
  readonly sentence: TypedSentence;
}

export interface CurrentNames {
  readonly index: NameIndex<Prototype>;
  readonly stems: ReadonlySet<string>;
}

/** Short words are the common ones in every language. A name counts as long from this many letters more. */
const [shortLetters, furtherLetters] = [3, 5];
/** An item often shares its name with a few variants of itself, such as a full one and an empty one. */
const mostNamesakes = 4;

export function* currentNames(snapshot: Snapshot): Steps<CurrentNames> {
  const names = { index: new NameIndex<Prototype>(), stems: new Set<string>() };
  for (const prototype of allPrototypes(snapshot)) {
    // A page's title is text that may itself be stale, so it does not keep a name alive.
    const name = prototype.kind === 'guideEntry' ? '' : readableName(snapshot, prototype);
    names.index.add(name, prototype);
    // "Sun glasses" has the word "sunglasses" too.
    const joined = wordsIn(name).map(
      ({ start, end }, at, words) => name.slice(start, end) + (words[at + 1]?.stem ?? ''),
    );
    for (const stem of [...stemsOf(name), ...joined]) names.stems.add(stem.toLowerCase());
    yield;
  }
  return names;
}

/** A word of a lost name is distinctive if no name has it today. */
export function oldNameIndex(changes: readonly NameChange[], current: CurrentNames): NameIndex<OldName> {
  const index = new NameIndex<OldName>();
  for (const change of changes) {
    index.add(change.old, { phrase: change.old, isWhole: true, change });
    const words = wordsIn(change.old);
    for (const { stem, start, end } of words.length > 1 ? words : []) {
      const phrase = change.old.slice(start, end);
      if (!current.stems.has(stem)) index.add(phrase, { phrase, isWhole: false, change });
    }
  }
  return index;
}

export function* oldNameSuspects(
  comparison: Comparison,
  sentences: readonly TypedSentence[],
  oldNames: NameIndex<OldName>,
  current: CurrentNames,
): Steps<Suspect[]> {
  const sightings: Sighting[] = [];
  for (const sentence of sentences) {
    for (const { start, end, items, words } of namesIn(oldNames, sentence.text)) {
      const span = { start, end };
      const isInLongerName = namesIn(current.index, sentence.text).some(
        (name) => name.words > words && covers(name, span),
      );
      if (!isInLongerName) sightings.push(...items.map((item) => ({ ...item, ...span, sentence })));
    }
    yield;
  }
  if (sightings.length === 0) return [];
  const uses = yield* countUses(comparison.after, new Set(sightings.map(({ phrase }) => phrase)));
  return sightings.flatMap(
    (sighting) => suspectOf(comparison, sighting, current, uses.get(sighting.phrase) ?? 0) ?? [],
  );
}

function suspectOf(
  comparison: Comparison,
  { sentence, start, end, phrase, isWhole, change }: Sighting,
  current: CurrentNames,
  uses: number,
): Suspect | undefined {
  const { before, after } = comparison;
  const { prototype, old, new: now } = change;
  const isAmong = (shown: readonly Prototype[], one = prototype): boolean =>
    shown.some((other) => isSamePrototype(other, one));
  const holders = holdersOfName(current, phrase);
  // Where the name has passed from one existing prototype to another, the text now means the wrong one.
  const isSwapped =
    now !== null &&
    holders.length > 0 &&
    holders.every(({ kind, id }) => {
      const earlier = before.prototypes.get(kind, id);
      return earlier && !isSameName(readableName(before, earlier), phrase);
    });
  // A job shares its name with spawn points and icons, which no text means.
  const isRival = (holder: Prototype): boolean =>
    holder.kind === prototype.kind ||
    prototype.kind === 'entity' ||
    isAmong([...sentence.onPage, ...(sentence.passage.about ?? [])], holder);
  const isSubject = isAmong(sentence.subjects);
  const isDescription = sentence.passage.about !== undefined;
  // A prototype that is removed often leaves its name's message behind, which nobody reads.
  const isLeftOver = now === null && after.locales.localiser().entryOf(prototype.own.text('name') ?? '') !== undefined;
  const letters = wordsIn(phrase).reduce((sum, word) => sum + (isTelling(word.root) ? word.end - word.start : 0), 0);
  return {
    sentence,
    start,
    end,
    outcome: {
      kind: prototype.kind,
      prototype: prototype.id,
      change: isSwapped ? 'swapped' : now === null ? 'removed' : 'renamed',
      old,
      new: now,
      usedBy: null,
      needs: null,
      cause: renamingCause(comparison, prototype),
    },
    evidence: {
      subject: isSubject && !isDescription,
      onPage: isAmong(sentence.onPage) && !isSubject,
      longName: Math.min(1.5, Math.max(0, letters - shortLetters) / furtherLetters),
      setApart: isSetApart(sentence.text, { start, end }),
      partOfName: !isWhole,
      // One word stands for a name only while it means nothing else, so its other uses count double.
      commonWords: Math.log2(Math.max(1, isLeftOver ? uses : 1 + uses)) * (isWhole ? 1 : 2),
      rival: !isSwapped && holders.some(isRival),
      replaced: now !== null,
      stillFits: now !== null && hasWords(now, phrase),
      sharedNewName:
        now !== null &&
        holdersOfName(current, now).filter(({ kind }) => kind === prototype.kind).length > mostNamesakes,
      description: isDescription,
      ownDescription: isSubject && isDescription,
      newNameTyped: now !== null && !hasWords(phrase, now) && hasWords(sentence.text, now),
      newlyTyped: sentence.isNew,
    },
  };
}

function holdersOfName({ index }: CurrentNames, name: string): readonly Prototype[] {
  const wordCount = stemsOf(name).length;
  return index.find(name).find(({ words }) => words === wordCount)?.items ?? [];
}

/**
 * Whether the words stand alone, or are a list item's label, or have a capital that neither starts the sentence nor runs
 * on into a longer name.
 */
function isSetApart(sentence: string, { start, end }: Span): boolean {
  const [lead, rest] = [sentence.slice(0, start), sentence.slice(end)];
  if (!/\p{L}/u.test(lead)) return !/\p{L}/u.test(rest) || /^(?::| \(| [-–—=] )/.test(rest);
  return /^\p{Lu}/u.test(sentence.slice(start)) && !/^ \p{Lu}/u.test(rest);
}

/** Whether the text has every word of the name, in any order. */
export function hasWords(text: string, name: string): boolean {
  const stems = new Set(stemsOf(text));
  return stemsOf(name).every((stem) => stems.has(stem));
}
