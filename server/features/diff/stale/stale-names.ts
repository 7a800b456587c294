/**
 * Finds the names that a change left behind in pages and descriptions, as `staleNumbers` finds the numbers.
 *
 * Three searches each list suspects: words that were a prototype's name, words for something that the text's subject
 * no longer uses, and typed recipes whose ingredients have changed. A suspect carries its evidence, which one table
 * turns into a probability.
 *
 * Say that a job's name goes from "raider sawbones" to "raider surgeon", and a page says "Ask the Sawbones". That is
 * only one word of the name, but it is long, it is capitalised, and no other text in the game has it, so it is
 * reported. If a prototype named "gas" is removed, "gas" is short and hundreds of messages have it, so it is not.
 */
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { NameIndex } from '../../audit/sources/names.ts';
import { descriptionsWith } from '../../audit/text/descriptions.ts';
import { readPage } from '../../audit/text/mentions.ts';
import { shownText } from '../../audit/tied-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { probabilityOf, reasonsOf } from './names/evidence.ts';
import { type NameChange, nameChanges } from './names/name-changes.ts';
import { currentNames, type OldName, oldNameIndex, oldNameSuspects } from './names/old-names.ts';
import { oldRecipeSuspects, recipeChanges } from './names/old-recipes.ts';
import { oldSettingSuspects } from './names/old-settings.ts';
import { type Outcome, type Suspect, type TypedSentence, typedSentences } from './names/suspect.ts';
import { quickTest } from './names/word-use.ts';
import type { PagePair } from './stale-text.ts';

export interface StaleName extends SourceLocation, Outcome {
  readonly length: number;
  /** As typed. */
  readonly text: string;
  readonly sentence: string;
  readonly probability: number;
  /** Why the words are taken to mean this, the strongest reason first. */
  readonly evidence: readonly string[];
  /** What to type in their place. Null unless that is sure. */
  readonly fix: string | null;
}

const leastReported = 0.6;
const leastFixed = 0.9;

/**
 * The likeliest first.
 * @param keepsReferences Whether every prototype is known to refer to what it did before.
 */
export function* staleNames(
  comparison: Comparison,
  pages: readonly PagePair[],
  keepsReferences: boolean,
): Steps<StaleName[]> {
  const { before, after } = comparison;
  if (before.prototypes === after.prototypes && before.locales === after.locales) return [];
  const changes = yield* nameChanges(comparison);
  const recipes = yield* recipeChanges(comparison);
  // Most edits change only numbers, and no page need be read for those.
  if (keepsReferences && changes.length + recipes.length === 0) return [];
  const sentences = yield* pageSentences(comparison, pages);
  const suspects = [
    ...(yield* oldRecipeSuspects(comparison, recipes, sentences)),
    ...(yield* oldSettingSuspects(comparison, sentences)),
  ];
  if (changes.length > 0) {
    const current = yield* currentNames(after);
    const oldNames = oldNameIndex(changes, current);
    const described = yield* descriptionSentences(comparison, oldNames, changes);
    suspects.push(...(yield* oldNameSuspects(comparison, [...sentences, ...described], oldNames, current)));
  }
  const found = suspects.flatMap((suspect) => staleNameOf(suspect) ?? []).sort((a, b) => b.probability - a.probability);
  // Several prototypes may have shared the name, and one name may lie inside another.
  return found.filter((name, index) => found.findIndex((other) => overlaps(name, other)) === index);
}

function* pageSentences({ before }: Comparison, pages: readonly PagePair[]): Steps<TypedSentence[]> {
  const sentences: TypedSentence[] = [];
  for (const { before: earlier, after: page } of pages) {
    if (!page) continue;
    const oldTexts = earlier ? readPage(before, earlier.file).passages.map(({ prose }) => prose.text) : [];
    sentences.push(...typedSentences(before, page.file, readPage(before, page.file).passages, oldTexts));
    yield;
  }
  return sentences;
}

function* descriptionSentences(
  { before, after }: Comparison,
  oldNames: NameIndex<OldName>,
  changes: readonly NameChange[],
): Steps<TypedSentence[]> {
  const mayHaveOne = quickTest(changes.flatMap(({ old }) => old.split(' ')));
  const hasOldName = (text: string): boolean => mayHaveOne(text) && oldNames.find(text).length > 0;
  const described = yield* descriptionsWith(after, hasOldName);
  return [...described].flatMap(([file, passages]) =>
    typedSentences(before, file, passages, [before.files.get(file.path)?.text ?? '']),
  );
}

function staleNameOf({ sentence, start, end, outcome, evidence }: Suspect): StaleName | undefined {
  const { offsets, settings } = sentence.passage.prose;
  const probability = probabilityOf(evidence);
  // `check` keeps a fact true.
  if (probability < leastReported || settings[sentence.start + start] === 'fact') return undefined;
  const at = offsets[sentence.start + start] ?? 0;
  const isSure = probability >= leastFixed && outcome.change === 'renamed' && !evidence.partOfName;
  return {
    ...sentence.file.locate(at),
    length: (offsets[sentence.start + end - 1] ?? at) + 1 - at,
    text: sentence.text.slice(start, end),
    sentence: shownText(sentence.text).trim(),
    ...outcome,
    probability: Math.round(probability * 100) / 100,
    evidence: reasonsOf(evidence),
    fix: isSure ? outcome.new : null,
  };
}

function overlaps(one: StaleName, other: StaleName): boolean {
  const isSameLine = one.file === other.file && one.line === other.line;
  return isSameLine && one.column < other.column + other.length && other.column < one.column + one.length;
}
