/** The words that go with one number of a sentence: its own phrase, its label, and how close every other word is. */
import type { Span } from '../../../../shared/source-location.ts';
import type { Measure } from './measures.ts';
import { isTelling, rootsOf, type Word, wordsIn } from './words.ts';

export interface Wording {
  /** By root, from 1 for the next word down to 0. */
  readonly closeness: ReadonlyMap<string, number>;
  /** The words that belong to this number and not to its neighbours: "Blunt, Slash" in "Blunt, Slash 30%; Heat 20%". */
  readonly phrase: string;
  /** What stands before a colon or heads the column, as in "Health: 50". Empty in plain prose. */
  readonly label: string;
  /** The text before the colon, as typed. It may be a name, as in "Dough: 15 flour". */
  readonly labelText: string;
  /** The words before the sentence's first number. They serve as a label where there is none. */
  readonly lead: string;
  /** The one word that tells it from the other numbers under its label, as in "50 (dead)". */
  readonly qualifier: string;
}

const labelCloseness = 0.9;
/** Each further word away divides a word's closeness by one plus this much more. */
const decay = 0.15;
/** What is left of a word's closeness when it belongs to another number or clause. */
const outsidePhrase = 0.45;
const maxLabelWords = 6;
const maxLeadWords = 4;
/** Characters that are further from a number are not read. */
const reach = 300;
const separator = /,\s|\s(?:and|or|и|или|\+|\/)\s/gu;

export function wordingOf(sentence: string, measures: readonly Measure[], index: number, cellLabel = ''): Wording {
  const { number, unitEnd } = measures[index] as Measure;
  const from = Math.max(0, number.start - reach);
  const colon = labelBefore(sentence.slice(from, number.start));
  const wordsLead = doWordsLead(sentence, measures);
  const own = phraseSpan(sentence, measures, index, wordsLead);
  const start = Math.max(own.start, from, colon ? from + colon.end : 0);
  const end = Math.min(own.end, unitEnd + reach);

  const telling = (at: number, until: number): Word[] =>
    wordsIn(sentence.slice(at, until)).flatMap((word) =>
      isTelling(word.root) ? { ...word, start: at + word.start } : [],
    );
  const [before, after] = [telling(from, number.start).reverse(), telling(unitEnd, unitEnd + reach)];
  const isOwn = (word: Word): boolean => word.start >= start && word.start < end;
  const closeness = new Map<string, number>();
  const note = (root: string, value: number): unknown => closeness.set(root, Math.max(value, closeness.get(root) ?? 0));
  for (const side of [before, after]) {
    for (const [distance, word] of side.entries())
      note(word.root, (isOwn(word) ? 1 : outsidePhrase) / (1 + distance * decay));
  }
  const label = rootsOf(`${cellLabel} ${colon?.text ?? ''}`);
  for (const root of label) note(root, labelCloseness);

  const pair = pairedWords(sentence, measures, index, colon?.text ?? '');
  for (const root of rootsOf(pair?.other ?? '')) closeness.set(root, labelCloseness * outsidePhrase);

  const [wordBefore, wordAfter] = [before.find(isOwn), after.find(isOwn)];
  const qualifier = wordsLead ? (wordBefore ?? wordAfter) : (wordAfter ?? wordBefore);
  const lead = rootsOf(sentence.slice(0, Math.min(reach, measures[0]?.number.start ?? 0))).slice(-maxLeadWords);
  return {
    closeness,
    phrase: `${pair?.own ?? ''} ${sentence.slice(start, number.start)} 0 ${sentence.slice(unitEnd, end)}`,
    label: label.join(' '),
    labelText: colon?.text ?? '',
    lead: lead.join(' '),
    qualifier: (pair ? rootsOf(pair.own)[0] : qualifier?.root) ?? '',
  };
}

/** From where the previous number's words end to where the next one's start. Both ends of a range share one phrase. */
function phraseSpan(sentence: string, measures: readonly Measure[], index: number, wordsLead: boolean): Span {
  const gapAfter = (at: number): string =>
    sentence.slice(measures[at]?.unitEnd ?? 0, measures[at + 1]?.number.start).slice(0, reach);
  const isRange = (at: number): boolean =>
    at >= 0 && at + 1 < measures.length && /^\s?(?:[-–—]|to|до)\s?$/.test(gapAfter(at));
  const [first, last] = [index - Number(isRange(index - 1)), index + Number(isRange(index))];
  const cutAfter = (at: number): number => (measures[at] as Measure).unitEnd + cutOf(gapAfter(at), wordsLead);
  const head = gapAfter(-1);
  const tail = gapAfter(last);
  const tailEnd = tail.search(wordsLead ? /[(;|]|, / : /[;|]|, /);
  return {
    start: first > 0 ? cutAfter(first - 1) : Math.max(head.lastIndexOf(';'), wordsLead ? 0 : head.lastIndexOf(', ')),
    end:
      last + 1 < measures.length
        ? cutAfter(last)
        : (measures[last] as Measure).unitEnd + (tailEnd < 0 ? tail.length : tailEnd),
  };
}

/** Where the text between two numbers stops being about the first. */
function cutOf(gap: string, wordsLead: boolean): number {
  const strong = gap.search(/[;|]|\s(?:but|но)\s/u);
  if (strong >= 0) return strong;
  const aside = /^\s*\([^()]*\)/.exec(gap)?.[0].length ?? 0;
  if (wordsLead) return aside;
  const weak = [...gap.matchAll(separator)].at(-1)?.index;
  const words = wordsIn(gap);
  // A long stretch with no comma is shared: its second half leads up to the next number.
  return weak ?? Math.max(aside, words.length > 4 ? (words[Math.ceil(words.length / 2)]?.start ?? 0) : gap.length);
}

/** Whether a labelled list puts each word before its number, as in "Armour: Blunt 30%, Heat 20% (vest)". */
function doWordsLead(sentence: string, measures: readonly Measure[]): boolean {
  const [first, last] = [measures[0] as Measure, measures.at(-1) as Measure];
  const head = sentence.slice(Math.max(0, first.number.start - reach), first.number.start);
  const hasWords = (text: string): boolean => rootsOf(text).length > 0;
  const endsPhrase = ({ unitEnd }: Measure): boolean =>
    !hasWords(sentence.slice(unitEnd, unitEnd + reach).replace(/[(;,].*/s, ''));
  return (
    head.includes(':') &&
    hasWords(head.slice(head.lastIndexOf(':'))) &&
    (endsPhrase(first) || (endsPhrase(last) && last.unit.quantity === first.unit.quantity))
  );
}

/** In "Running (walking) speed: 5 (3)", the brackets pair each number with a word of the label. */
function pairedWords(
  sentence: string,
  measures: readonly Measure[],
  index: number,
  label: string,
): { own: string; other: string } | undefined {
  const inBrackets = ({ number: { start } }: Measure): boolean => sentence[start - 1] === '(';
  const [, outside = '', inside = ''] = /^([^(]*)\((.*)\)/.exec(label) ?? [];
  if (inside === '' || !measures.slice(index, index + 2).some(inBrackets)) return undefined;
  return inBrackets(measures[index] as Measure) ? { own: inside, other: outside } : { own: outside, other: inside };
}

/** The few words before the last colon or equals sign, or before a dash that the number follows at once. */
function labelBefore(text: string): { text: string; end: number } | undefined {
  const colon = Math.max(text.lastIndexOf(':'), text.lastIndexOf(' = '));
  const end = colon < 0 ? text.search(/\s[-–—=]\s+[~≈]?$/) : colon;
  if (end < 0) return undefined;
  const label = /[^\d;|:]*$/.exec(text.slice(0, end))?.[0] ?? '';
  const words = rootsOf(label).length;
  return words > 0 && words <= maxLabelWords ? { text: label, end } : undefined;
}
