/**
 * How an entry of the facts file finds its number, and how it is written so that it will never find another.
 *
 * An anchor quotes the number's sentence and names what it stands under:
 *
 *     text: The red box holds <14> darts.
 *     under: Ammunition
 *     needs: red
 *
 * A sentence with the same words under the same labels is the anchor's own, whatever its numbers now are. Failing that,
 * one that was reworded or moved is accepted if enough is left (see `edited-quote.ts`). Two candidates are as bad as none.
 *
 * The danger is a look-alike: once the sentence above is deleted, "The blue box holds 14 darts" passes for an edit of
 * it. So a new anchor is tried on every other number of its file, and gains a guard against each that it would accept:
 * a further label, a word that it `needs`, the order to take only `exact` words, or its place `among` equal sentences.
 */
import { isEditOf, isFiller } from './edited-quote.ts';
import { isNumber, type Quote, readQuote, tokensOf } from './quote.ts';
import { type Label, label, type Spot } from './spots.ts';

export interface Anchor {
  readonly text: string;
  /** Labels, joined by ` > `. */
  readonly under?: string | undefined;
  /** Words that the sentence or its labels must keep. */
  readonly needs?: string | undefined;
  /** Set if the sentence must not be reworded or moved to another section. */
  readonly exact?: boolean | undefined;
  /** The numbers of all the sentences that nothing else tells apart, in order, as in `5 | <7> | 9`. */
  readonly among?: string | undefined;
}

export interface Found {
  readonly spot: Spot;
  /**
   * `same` has the anchor's words and labels, and `edited` has its number. Where both differ, the sentence may be
   * another that took its place, so a `guess` is reported but never repaired unasked.
   */
  readonly how: 'same' | 'edited' | 'guess';
}

/** Why an anchor has no number, with the numbers that came closest. */
export interface NotFound {
  readonly candidates: readonly Spot[];
}

const labelSeparator = ' > ';
const numberSeparator = ' | ';
/** A sentence needs this many words to be recognised under other labels, with its number and with a new one. */
const minWordsToMove = { sameNumber: 2, newNumber: 5 };

/** @param holds Whether a number agrees with the entry's fact today. */
export function findAnchor(anchor: Anchor, spots: readonly Spot[], holds: (spot: Spot) => boolean): Found | NotFound {
  const search = new Search(anchor);
  const isSameNumber = (spot: Spot): boolean => spot.quote.number === search.quote.number || holds(spot);
  const allowed = spots.filter((spot) => search.allows(spot));
  const same = allowed.filter((spot) => search.isSame(spot));
  if (anchor.among !== undefined) return findAmong(anchor.among, search.quote, same, isSameNumber);
  if (same.length > 0 || anchor.exact) return only(same, 'same');
  const edited = allowed.filter((spot) => search.resembles(spot, true) && isSameNumber(spot));
  const guesses = allowed.filter((spot) => search.resembles(spot, false));
  return edited.length > 0 ? only(edited, 'edited') : only(guesses, 'guess');
}

function only(candidates: readonly Spot[], how: Found['how']): Found | NotFound {
  return candidates[0] && candidates.length === 1 ? { spot: candidates[0], how } : { candidates };
}

/** Position alone does not identify the number: equal lines may have been sorted, added or removed. */
function findAmong(
  among: string,
  quote: Quote,
  twins: readonly Spot[],
  isSameNumber: (spot: Spot) => boolean,
): Found | NotFound {
  const written = among.split(numberSeparator.trim()).map((number) => number.trim());
  const position = written.findIndex((number) => number.startsWith('<'));
  const numbers = twins.map((twin) => twin.quote.number);
  const otherNumbers = ({ before, after }: Quote): string => [...before, ...after].filter(isNumber).join(' ');
  // In "Level 2 costs 70", the level names the line.
  const named = otherNumbers(quote) ? twins.filter((twin) => otherNumbers(twin.quote) === otherNumbers(quote)) : [];
  const isAlone = !written.includes(quote.number);
  const spot = written.length === twins.length ? twins[position] : undefined;
  if (spot && (named.length === 0 || named.includes(spot))) {
    const restIsSame = written.every((number, index) => index === position || number === numbers[index]);
    const isUnique = isAlone && numbers.filter((number) => number === spot.quote.number).length === 1;
    if (restIsSame || (isUnique && isSameNumber(spot))) return { spot, how: 'same' };
  }
  const [moved, another] = isAlone ? named.filter((twin) => twin.quote.number === quote.number) : [];
  return moved && !another ? { spot: moved, how: 'edited' } : { candidates: twins };
}

/** An anchor that finds `spot` among `spots`, and would find none of the others if that one were gone. */
export function anchorFor(spot: Spot, spots: readonly Spot[]): Anchor {
  const { quote, mention } = spot;
  const others = spots.filter((other) => other !== spot && other.mention.isSpelt === mention.isSpelt);
  const labels = tellingLabels(spot, others);
  const plain = { text: quote.text, under: labels.map(({ text }) => text).join(labelSeparator) || undefined };
  const search = new Search(plain);
  // The numbers of its own sentence change along with it. Any other may come to equal it.
  const isInSentence = (other: Spot): boolean =>
    other.mention.passage === mention.passage && other.mention.sentenceStart === mention.sentenceStart;
  let rivals = others.filter(
    (other) =>
      search.isSame(other) || search.resembles(other, !isInSentence(other) || other.quote.number === quote.number),
  );
  const inSentence = byNearness(quote).filter((word) => !isNumber(word));
  const inLabels = labels.toReversed().flatMap(({ text }) => tokensOf(text));
  const words = [...inSentence, ...inLabels].sort((a, b) => Number(isFiller(a)) - Number(isFiller(b)));
  const needs: string[] = [];
  while (rivals.length > 0) {
    const sharing = words.map((word) => rivals.filter((rival) => search.wordsOf(rival).includes(word)));
    const best = sharing.reduce(
      (least, left, index) => (left.length < (sharing[least]?.length ?? 0) ? index : least),
      0,
    );
    const left = sharing[best];
    if (!left || left.length === rivals.length) break;
    needs.push(words[best] ?? '');
    rivals = left;
  }
  const twins = spots.filter((each) => each === spot || (rivals.includes(each) && search.isSame(each)));
  const among = twins.map((twin) => (twin === spot ? `<${quote.number}>` : twin.quote.number)).join(numberSeparator);
  const guard = twins.length > 1 ? { among } : rivals.length > 0 ? { exact: true } : {};
  return { ...plain, needs: needs.join(' ') || undefined, ...guard };
}

function byNearness({ before, after }: Quote): string[] {
  const length = Math.max(before.length, after.length);
  return Array.from({ length }, (_, index) => [before[index] ?? [], after[index] ?? []].flat()).flat();
}

/** The usual labels, and each other that leaves fewer equal sentences under them. */
function tellingLabels(spot: Spot, others: readonly Spot[]): Label[] {
  let chosen = spot.labels.filter(({ kind }) => kind === 'usual');
  let twins = others.filter((other) => other.quote.shape === spot.quote.shape && isUnder(chosen, other));
  const ofKind = (kind: Label['kind']): Label[] => spot.labels.filter((each) => each.kind === kind);
  for (const extra of [...ofKind('outer'), ...ofKind('line')]) {
    const trial = spot.labels.filter((each) => each === extra || chosen.includes(each));
    const left = twins.filter((twin) => isUnder(trial, twin));
    if (left.length < twins.length) [chosen, twins] = [trial, left];
  }
  return chosen;
}

/** Whether the spot has all these labels, in this order. */
function isUnder(wanted: readonly Label[], { labels }: Spot): boolean {
  let next = 0;
  for (const { shape } of labels) if (shape === wanted[next]?.shape || shape === wanted[next]?.text) next++;
  return next === wanted.length;
}

/** The key of the description or message that an anchor is in. Only a page's anchors may have none. */
export function keyOf({ under }: Anchor): string | undefined {
  return under?.split(labelSeparator)[0]?.trim();
}

/** One anchor, made ready to be compared with many numbers. */
class Search {
  readonly quote: Quote;
  private readonly labels: readonly Label[];
  private readonly needs: readonly string[];
  private readonly wordCount: number;

  constructor({ text, under, needs = '' }: Anchor) {
    this.quote = readQuote(text);
    this.labels = under?.split(labelSeparator).map((each) => label(each.trim())) ?? [];
    this.needs = tokensOf(needs);
    this.wordCount = [...this.quote.before, ...this.quote.after].filter((word) => !isNumber(word)).length;
  }

  allows(spot: Spot): boolean {
    if (spot.mention.isSpelt === /\d/.test(this.quote.number)) return false;
    const words = this.needs.length > 0 ? this.wordsOf(spot) : [];
    return this.needs.every((word) => words.includes(word));
  }

  /** An earlier line counts only if the anchor names it, or each sentence would have the words of the one before. */
  wordsOf({ quote, labels }: Spot): string[] {
    const counted = labels.filter(
      ({ kind, shape }) => kind !== 'line' || this.labels.some((own) => own.shape === shape),
    );
    const inSentence = [...quote.before, ...quote.after].filter((word) => !isNumber(word));
    return [...inSentence, ...counted.flatMap(({ text }) => tokensOf(text))];
  }

  isSame(spot: Spot): boolean {
    return spot.quote.shape === this.quote.shape && isUnder(this.labels, spot);
  }

  resembles(spot: Spot, isSameNumber: boolean): boolean {
    const isDescription = spot.mention.passage.key !== undefined;
    if (isUnder(this.labels, spot)) return isEditOf(this.quote, spot.quote, isSameNumber, isDescription ? 1 : 2);
    // A text under a different key belongs to another prototype, however similar it is.
    if (isDescription || this.wordCount < minWordsToMove[isSameNumber ? 'sameNumber' : 'newNumber']) return false;
    if (spot.quote.shape === this.quote.shape) return true;
    return isSameNumber && this.wordCount > 2 && isEditOf(this.quote, spot.quote, true, 3);
  }
}
