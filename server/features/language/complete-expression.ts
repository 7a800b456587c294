/** Completes the expression of a fact, step by step, with the value that each step gives now. */
import { summaryOf } from '../../../shared/format/value-choices.ts';
import { sourceOffsets } from '../../../shared/page/text-offsets.ts';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import { isUnknown } from '../../../shared/value.ts';
import { completeExpression, type ExpressionChild } from '../../game/expressions/completions.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { matching, writes } from './completions.ts';
import type { MarkupAtCursor } from './markup-at-cursor.ts';
import type { PageDocument } from './page-document.ts';

/** More than a list shows at once. The rest get their values as typing narrows it. */
const mostEvaluated = 30;

export function completeFactExpression(document: PageDocument, { part }: MarkupAtCursor): Completions {
  const { snapshot, file } = document;
  const cursor = part.start + part.typed.length;
  const offset = part.unescaped.length;
  const { span, items } = completeExpression(
    snapshot,
    part.unescaped + file.text.slice(cursor, part.end),
    offset,
    document.completionLimit,
  );
  // The page's escapes make the expression shorter than its source.
  const offsets = sourceOffsets({ kind: 'text', text: part.unescaped, start: part.start, end: cursor }, file.text);
  const replaced = { start: offsets[span.start] ?? cursor, end: cursor + span.end - offset };
  const typed = part.unescaped.slice(span.start);
  // The game's grammar would eat a backslash.
  const writable = items.filter(({ insert }) => !insert.includes('\\')).map((child) => ({ child, label: child.name }));
  const completions = matching(typed, writable).map(({ child, label }, index): Completion => {
    const kind = ['kind', 'prototype', 'type'].includes(child.role) ? 'prototype' : 'member';
    const detail = (index < mostEvaluated && detailOf(child, document)) || child.type || child.role;
    return { label, kind, detail, ...writes(replaced, child.insert.replaceAll('<', '\\<')) };
  });
  return { start: replaced.start, items: completions };
}

function detailOf({ role, expression, type }: ExpressionChild, { snapshot, locale }: PageDocument): string | undefined {
  const entity = role === 'prototype' ? snapshot.prototypes.get('entity', expression) : undefined;
  if (entity) return snapshot.locales.localiser(locale).entityName(entity);
  if (role !== 'member' && role !== 'key' && role !== 'index') return undefined;
  const { value } = evaluate(snapshot, expression, { locale });
  return isUnknown(value) ? undefined : `${summaryOf(value, { locale })} · ${type ?? value.type}`;
}
