/** Completes the expression of a fact, step by step, with the value that each step gives now. */
import { itemSummaries } from '../../../shared/format/item-summaries.ts';
import { summaryOf } from '../../../shared/format/value-choices.ts';
import { factTagName } from '../../../shared/page/facts.ts';
import { sourceOffsets } from '../../../shared/page/text-offsets.ts';
import { escapeText } from '../../../shared/page/write-fact.ts';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import type { Span } from '../../../shared/source-location.ts';
import { isUnknown } from '../../../shared/value.ts';
import { completeExpression, type ExpressionChild } from '../../game/expressions/completions.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { receiverBefore } from '../../game/expressions/receiver.ts';
import { languageInPage } from '../../guide/pages/page-language.ts';
import { factText } from '../desk/try-expression.ts';
import { type Insertion, matching, writes } from './completions.ts';
import type { MarkupAtCursor } from './markup-at-cursor.ts';
import type { PageDocument } from './page-document.ts';

/** What could be typed in place of the expression from `from` to the end of the word at the cursor. */
interface Step extends Pick<Completion, 'label' | 'kind' | 'detail'> {
  readonly from: number;
  readonly insert: string;
}

/** More than a list shows at once. The rest get their values as typing narrows it. */
const maxEvaluated = 30;
const maxListItems = 200;
const closingTag = `[/${factTagName}]`;

export function completeFactExpression(document: PageDocument, markup: MarkupAtCursor): Completions {
  const { snapshot, file } = document;
  const { part } = markup;
  const cursor = part.start + part.typed.length;
  const offset = part.unescaped.length;
  const expression = part.unescaped + file.text.slice(cursor, part.end);
  const { span, items } = completeExpression(snapshot, expression, offset, document.completionLimit);
  const typed = part.unescaped.slice(span.start);
  // The page's escapes make the expression shorter than its source.
  const offsets = sourceOffsets({ kind: 'text', text: part.unescaped, start: part.start, end: cursor }, file.text);
  const isAtEnd = span.end === expression.length;

  // The game's grammar would eat a backslash.
  const writable = items.filter(({ insert, role }) => !insert.includes('\\') && role !== 'index');
  const named = matching(
    typed,
    writable.map((child) => ({ child, label: child.name })),
  ).map(
    ({ child, label }, index): Step => ({
      label,
      kind: ['kind', 'prototype', 'type'].includes(child.role) ? 'prototype' : 'member',
      detail: (index < maxEvaluated && detailOf(child, document)) || child.type || child.role,
      from: span.start,
      insert: child.insert + closingOfKey(expression, span, child),
    }),
  );
  const isNamed = named.some(({ label }) => label === typed);
  // Evaluating half a prototype's id would search every id for a hint that nobody sees.
  const isHalfAnId = span.start === 0 && !isNamed && /^\p{L}/u.test(typed);
  const steps = [...(isHalfAnId ? [] : listItems(document, expression, span)), ...named];
  const text = isAtEnd && !isNamed && !isHalfAnId ? textToFill(document, markup, expression) : undefined;
  if (text !== undefined)
    steps.unshift({ label: `= ${text}`, kind: 'value', from: span.start, insert: expression.slice(span.start) });

  const completions = steps.map(({ from, insert, ...shown }, index): Completion => {
    const replaced = { start: offsets[from] ?? cursor, end: cursor + span.end - offset };
    const isEvaluated = isAtEnd && index < maxEvaluated && shown.kind !== 'prototype';
    const whole = expression.slice(0, from) + insert;
    const value = isEvaluated ? textToFill(document, markup, whole) : undefined;
    const isList = isEvaluated && evaluate(snapshot, whole).value.kind === 'list' && whole !== expression;
    return { ...shown, ...writesStep(markup, replaced, insert.replaceAll('<', '\\<'), value), continues: isList };
  });
  return { start: offsets[span.start] ?? cursor, items: completions };
}

/** The items of the list that stands before the cursor, whether a bracket, a dot or nothing follows it. */
function listItems({ snapshot, locale }: PageDocument, expression: string, word: Span): Step[] {
  const opener = word.start === word.end ? /[.[]$/.exec(expression.slice(0, word.start))?.[0] : undefined;
  const listEnd = opener ? word.start - 1 : word.end;
  const isClosed = opener === '[' && expression[word.end] === ']';
  const list = opener || word.end === expression.length ? receiverBefore(expression, listEnd) : '';
  const value = list === '' ? undefined : evaluate(snapshot, list, { locale }).value;
  if (value?.kind !== 'list') return [];
  const from = Math.min(listEnd, word.start);
  const name = expression.slice(from, listEnd);
  return itemSummaries(value.value.slice(0, maxListItems), locale).map((detail, index) => ({
    label: `${name}[${index}]`,
    kind: 'member',
    detail,
    from,
    insert: `${name}[${index}${isClosed ? '' : ']'}`,
  }));
}

/** What a key or an id in brackets still lacks: `']` after `['Heat`, and `]` after `[`. */
function closingOfKey(expression: string, word: Span, { insert }: ExpressionChild): string {
  const [, quote] = /\[\s*('?)$/.exec(expression.slice(0, word.start)) ?? [];
  if (quote === undefined || (quote === '' && !insert.startsWith("'"))) return '';
  return expression.startsWith(`${quote}]`, word.end) ? '' : `${quote}]`;
}

/** The text that states the expression's value, if the fact has no text yet. */
function textToFill({ snapshot, file }: PageDocument, markup: MarkupAtCursor, expression: string): string | undefined {
  const isEmpty = markup.ending === '' || file.text.startsWith(closingTag, markup.end);
  if (!isEmpty || markup.attributes.has('is') || expression.trim() === '') return undefined;
  return factText(snapshot, expression, languageInPage(snapshot, file, ''));
}

function writesStep(markup: MarkupAtCursor, replaced: Span, step: string, value: string | undefined): Insertion {
  if (value === undefined) return writes(replaced, step);
  const text = escapeText(value);
  if (markup.ending === '')
    return writes({ ...replaced, end: Math.max(replaced.end, markup.end) }, `${step}"]${text}${closingTag}`);
  return { ...writes(replaced, step), factText: { start: markup.end, end: markup.end, text } };
}

function detailOf({ role, expression, type }: ExpressionChild, { snapshot, locale }: PageDocument): string | undefined {
  const entity = role === 'prototype' ? snapshot.prototypes.get('entity', expression) : undefined;
  if (entity) return snapshot.locales.localiser(locale).entityName(entity);
  if (role !== 'member' && role !== 'key') return undefined;
  const { value } = evaluate(snapshot, expression, { locale });
  return isUnknown(value) ? undefined : `${summaryOf(value, { locale })} · ${type ?? value.type}`;
}
