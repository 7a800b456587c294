/** Compares a statement with the text of its value: the typed text itself, or what `is` says. */
import { excerpt } from '../../../shared/page/page.ts';
import type { Doubt } from '../../../shared/repair/repair.ts';
import type { Value } from '../../../shared/value.ts';
import { invariantText } from './fact-value.ts';
import { type Finding, type Repair, type Statement, saysButIs, typedText } from './statement.ts';

export function compareText(statement: Statement, value: Value): Finding | undefined {
  const { passage } = statement;
  const [typed, actual] = [typedText(statement).trim(), invariantText(value).trim()];
  if (folded(typed) === folded(actual)) return undefined;
  const start = statement.span.start + typedText(statement).indexOf(typed);
  const at = { text: { start, end: start + typed.length } };
  const stale = { verdict: 'stale', at, message: saysButIs(statement, `"${excerpt(typed)}"`, actual) } as const;
  if (actual === '') return { ...stale, doubt: wording('The value is empty now: reword the sentence.'), repairs: [] };
  const text = inCaseOf(typed, actual);
  const span = passage.sourceSpan(at.text);
  const edit = span && passage.escape && { ...span, text: passage.escape(text) };
  const title = `Write ${excerpt(text)}`;
  // A phrase that stands for a flag was never its text, and "True" must not replace it.
  const isFlagPhrase = 'value' in value && typeof value.value === 'boolean' && !/^(?:true|false)$/i.test(typed);
  if (isFlagPhrase || hasWordsOf(typed, actual)) {
    const repairs = [
      ...addIs(statement, value),
      ...(edit && !isFlagPhrase ? [{ title, edits: [edit], safe: false }] : []),
    ];
    return { ...stale, doubt: wording(`To keep these words, add is="${excerpt(actual)}".`), repairs };
  }
  const doubt = edit ? grammarDoubt(passage.text.slice(0, start), typed, actual) : wording(`${title} by hand.`);
  return { ...stale, hint: `${title}.`, doubt, repairs: edit ? [{ title, edits: [edit], safe: !doubt }] : [] };
}

/** Only a person can say what the free text should be now, so the repair is never a safe one. */
export function compareIs(statement: Statement, value: Value): Finding | undefined {
  const { expression, is = '', span } = statement;
  const actual = invariantText(value);
  if (is === actual) return undefined;
  const title = `Keep the text, and write is="${excerpt(actual)}"`;
  return {
    verdict: 'stale',
    at: { text: span },
    message: saysButIs(
      statement,
      `"${excerpt(typedText(statement).trim())}", which was written for ${excerpt(is)}`,
      actual,
    ),
    doubt: wording(`Reword the text if it is no longer true, then write is="${excerpt(actual)}".`),
    repairs: [{ title, edits: [], redeclared: { expression, is: actual }, safe: false }],
  };
}

/** Adds `is` to the fact, after which its text may say anything. */
export function addIs({ expression, within }: Statement, value: Value): Repair[] {
  const is = invariantText(value);
  return within === undefined
    ? [{ title: `Add is="${excerpt(is)}"`, edits: [], redeclared: { expression, is }, safe: false }]
    : [];
}

function wording(reason: string): Doubt {
  return { kind: 'wording', reason };
}

/** Whether the text still has every word of the value, perhaps with another ending, as "water bottles" has "water". */
function hasWordsOf(typed: string, actual: string): boolean {
  const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\p{N}]+/gu) ?? [];
  const stemOf = (word: string): string => word.replace(/(?<=\p{L}{3})\p{L}$/u, '');
  return wordsOf(actual).every((word) => wordsOf(typed).some((each) => each.startsWith(stemOf(word))));
}

/** A name is given in its plain form, which may not be the one that the sentence needs. */
function grammarDoubt(before: string, typed: string, actual: string): Doubt | undefined {
  const differsIn = (pattern: RegExp): boolean => pattern.test(typed) !== pattern.test(actual);
  const isInflected = /(?![a-z])\p{L}/iu.test(typed + actual);
  const changesArticle = /\ban?\s+$/i.test(before.slice(-10)) && differsIn(/^[aeiou]/i);
  if (!isInflected && !changesArticle && !differsIn(/[^s]s$/i)) return undefined;
  return {
    kind: 'grammar',
    reason: `The value is now "${excerpt(actual)}". It, or the words beside it, may need another form.`,
  };
}

function folded(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').toLowerCase();
}

function inCaseOf(typed: string, text: string): string {
  const [lower, upper] = [typed.toLowerCase(), typed.toUpperCase()];
  if (lower === upper) return text;
  if (typed === lower) return text.toLowerCase();
  if (typed === upper && typed.length > 1) return text.toUpperCase();
  return /^\p{Lu}/u.test(typed) ? text.replace(/^\p{Ll}/u, (first) => first.toUpperCase()) : text;
}
