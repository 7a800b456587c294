/** Compares a fact with the text of its value: the typed text itself, or what `is` says. */
import type { Fix } from '../../../shared/diagnostic.ts';
import { attributeOf } from '../../../shared/markup/parse-tag.ts';
import type { Fact } from '../../../shared/page/facts.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { sourceSpanIn } from '../../../shared/page/text-offsets.ts';
import { escapeText } from '../../../shared/page/write-fact.ts';
import type { Value } from '../../../shared/value.ts';
import { invariantText } from './fact-value.ts';
import { type Finding, saysButIs } from './finding.ts';

export function compareText(fact: Fact, value: Value, source: string): Finding | undefined {
  const [typed, actual] = [fact.text.trim(), invariantText(value).trim()];
  if (folded(typed) === folded(actual)) return undefined;
  const start = fact.text.indexOf(typed);
  const span = sourceSpanIn(fact.runs, source, { start, end: start + typed.length });
  const message = saysButIs(fact, `"${excerpt(typed)}"`, actual);
  const stale = { verdict: 'stale', span: span ?? fact.textSpan, message } as const;
  if (actual === '') return { ...stale, hint: 'The value is empty now: reword the sentence.' };
  const text = inCaseOf(typed, actual);
  // A phrase that stands for a flag was never its text, and "True" must not replace it.
  if ('value' in value && typeof value.value === 'boolean' && !/^(?:true|false)$/i.test(typed)) {
    return { ...stale, hint: `To keep these words, add is="${actual}".`, fixes: addIs(fact, value) };
  }
  const title = `Write ${excerpt(text)}`;
  const fixes = span ? [{ title, edits: [{ ...span, text: escapeText(text) }], safe: true }] : [];
  return { ...stale, hint: `${title}.`, fixes };
}

/** Only a person can say what the free text should be now, so the fix is never a safe one. */
export function compareIs(fact: Fact, value: Value): Finding | undefined {
  const actual = invariantText(value);
  if (fact.is === actual) return undefined;
  const attribute = attributeOf(fact.open, 'is') ?? fact.open;
  const text = isAttribute(value);
  const edits = text ? [{ start: attribute.start, end: attribute.end, text }] : [];
  return {
    verdict: 'stale',
    span: fact.textSpan,
    message: saysButIs(fact, `"${excerpt(fact.text.trim())}", which was written for ${excerpt(fact.is ?? '')}`, actual),
    hint: `Reword the text if it is no longer true, then write is="${excerpt(actual)}".`,
    fixes: edits.length > 0 ? [{ title: `Keep the text, and write ${excerpt(text ?? '')}`, edits, safe: false }] : [],
  };
}

/** Makes the fact's text free. */
export function addIs(fact: Fact, value: Value): Fix[] {
  const text = isAttribute(value);
  if (!text || fact.within !== undefined) return [];
  const at = fact.expressionSpan.end + 1;
  return [{ title: `Add ${excerpt(text)}`, edits: [{ start: at, end: at, text: ` ${text}` }], safe: false }];
}

/** Undefined if the game could not parse a tag that held this value. */
function isAttribute(value: Value): string | undefined {
  const text = invariantText(value);
  return /["\\\r\n]/.test(text) ? undefined : `is="${text.replaceAll('<', '\\<')}"`;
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
