/** The words that go with one number of a sentence: how close each is, and which label and qualify it. */
import type { Measure } from './measures.ts';
import { isTelling, rootsOf, type Word, wordsIn } from './words.ts';

export interface Wording {
  /** By root, from 1 for the next word down to 0. */
  readonly closeness: ReadonlyMap<string, number>;
  /** What stands before a colon or heads the column, as in "Health: 50". Empty in plain prose. */
  readonly label: string;
  /** The text before the colon, as typed. It may be a name, as in "Dough: 15 flour". */
  readonly labelText: string;
  /** The words before the sentence's first number. They serve as a label where there is none. */
  readonly lead: string;
  /** The one word that tells it from the other numbers under its label, as in "50 (dead)". */
  readonly qualifier: string;
}

const closenessOf = {
  label: 0.9,
  /** Each further word away divides by one plus this much more. */
  decay: 0.15,
  /** A word before a number counts for less than one after it. */
  before: 0.9,
  /** Beyond a comma, or nearer to another number. */
  apart: 0.5,
};
const mostLabelWords = 6;
const mostLeadWords = 4;
/** Words that are further from a number are not read. */
const reach = 300;

export function wordingOf(sentence: string, measures: readonly Measure[], index: number, cellLabel = ''): Wording {
  const { number, unitEnd: end } = measures[index] as Measure;
  const from = Math.max(0, number.start - reach);
  const textBefore = sentence.slice(from, number.start);
  const textAfter = sentence.slice(end, end + reach);
  const telling = (text: string): Word[] => wordsIn(text).filter(({ root }) => isTelling(root));
  const [before, after] = [telling(textBefore).reverse(), telling(textAfter)];
  const previousEnd = (measures[index - 1]?.unitEnd ?? -1) - from;
  const nextStart = (measures[index + 1]?.number.start ?? Infinity) - end;
  const clauseStart = Math.max(lastBreak(textBefore), previousEnd);
  // In "30% less cold but 20% more heat", what lies between the numbers is the first one's. In "Damage: blunt 5 slash 10"
  // it is the second's.
  const wordsLead = doWordsLead(sentence, measures);
  const clauseEnd = wordsLead && nextStart < Infinity ? 0 : Math.min(firstBreak(textAfter), nextStart);
  const ownsBefore = previousEnd < 0 || wordsLead || lastBreak(textBefore) >= previousEnd;

  const closeness = new Map<string, number>();
  const note = (root: string, value: number): unknown => closeness.set(root, Math.max(value, closeness.get(root) ?? 0));
  for (const [distance, { root, start }] of after.entries()) {
    note(root, (start < clauseEnd ? 1 : closenessOf.apart) / (1 + distance * closenessOf.decay));
  }
  for (const [distance, { root, start }] of before.entries()) {
    const isOwn = ownsBefore && start >= clauseStart;
    note(root, (closenessOf.before * (isOwn ? 1 : closenessOf.apart)) / (1 + distance * closenessOf.decay));
  }
  const colon = labelBefore(textBefore);
  const label = rootsOf(`${cellLabel} ${colon?.text ?? ''}`);
  for (const root of label) note(root, closenessOf.label);

  // In "Running (walking): 5 (3)", the brackets pair each number with its word.
  const inBrackets = ({ number: { start } }: Measure): boolean => sentence[start - 1] === '(';
  const [, outside = '', inside = ''] = /^([^(]*)\((.*)\)/.exec(colon?.text ?? '') ?? [];
  const isPaired = inside !== '' && measures.slice(index, index + 2).some(inBrackets);
  for (const root of isPaired ? rootsOf(inBrackets(measures[index] as Measure) ? outside : inside) : []) {
    closeness.set(root, closenessOf.label * closenessOf.apart);
  }

  const wordAfter = after.find(({ start }) => start < clauseEnd);
  const wordBefore = before.find(({ start }) => ownsBefore && start >= Math.max(clauseStart, colon?.end ?? 0));
  const isAside = /^\s*\(/.test(textAfter);
  const qualifier = isAside ? (wordBefore ?? wordAfter) : (wordAfter ?? wordBefore);
  const lead = rootsOf(sentence.slice(0, Math.min(reach, measures[0]?.number.start ?? 0))).slice(-mostLeadWords);
  return {
    closeness,
    label: label.join(' '),
    labelText: colon?.text ?? '',
    lead: lead.join(' '),
    qualifier: qualifier?.root ?? '',
  };
}

/** Whether a labelled list of like numbers, with no commas to tell by, starts with a word and ends with a number. */
function doWordsLead(sentence: string, measures: readonly Measure[]): boolean {
  const [first, last] = [measures[0] as Measure, measures.at(-1) as Measure];
  const head = sentence.slice(Math.max(0, first.number.start - reach), first.number.start);
  const list = sentence.slice(first.unitEnd, Math.min(last.unitEnd, first.unitEnd + reach));
  const hasWords = (text: string): boolean => rootsOf(text).length > 0;
  return (
    head.includes(':') &&
    first.unit === last.unit &&
    lastBreak(list) < 0 &&
    hasWords(head.slice(head.lastIndexOf(':'))) &&
    !hasWords(sentence.slice(last.unitEnd, last.unitEnd + reach))
  );
}

function lastBreak(text: string): number {
  return Math.max(text.lastIndexOf(', '), text.lastIndexOf(';'), text.lastIndexOf('|'));
}

function firstBreak(text: string): number {
  const at = text.search(/, |[;|]/);
  return at < 0 ? Infinity : at;
}

/** The few words before the last colon or equals sign, or before a dash that the number follows at once. */
function labelBefore(text: string): { text: string; end: number } | undefined {
  const colon = Math.max(text.lastIndexOf(':'), text.lastIndexOf(' = '));
  const end = colon < 0 ? text.search(/\s[-–—=]\s+[~≈]?$/) : colon;
  const label =
    end < 0
      ? ''
      : (text
          .slice(0, end)
          .split(/[\d;|:]/)
          .at(-1) ?? '');
  const words = rootsOf(label).length;
  return words > 0 && words <= mostLabelWords ? { text: label, end } : undefined;
}
