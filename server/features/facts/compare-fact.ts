/** Decides whether a fact holds, given what its expression gave. */
import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { plainTypeName } from '../../../shared/format/type-names.ts';
import { didYouMean } from '../../../shared/nearest-names.ts';
import type { Fact } from '../../../shared/page/facts.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { sourceOffsets } from '../../../shared/page/text-offsets.ts';
import { isUnknown, type KnownValue } from '../../../shared/value.ts';
import type { Evaluation } from '../../game/expressions/evaluate.ts';
import { compareNumber } from './compare-number.ts';
import { compareIs, compareText } from './compare-text.ts';
import { numberOf } from './fact-value.ts';
import { type Finding, saysButIs } from './finding.ts';

/** Undefined if it holds. `source` is the page's text. */
export function compareFact(
  fact: Fact,
  { value, problem }: Evaluation,
  source: string,
  language: string,
): Finding | undefined {
  if (problem) return invalidExpression(fact, problem, source);
  if (isUnknown(value)) return unknownValue(fact, value.reason);
  const unusable = fact.is === undefined ? unusableValue(fact, value) : undefined;
  if (unusable) return unusable;
  const unprintable = formatValue(value, undefined, { locale: '' }).problem;
  if (unprintable) return unknownValue(fact, unprintable.message);
  if (fact.is !== undefined) return compareIs(fact, value);
  if (value.value === null) {
    const message = saysButIs(fact, excerpt(fact.text.trim()), 'NULL');
    return { verdict: 'stale', span: fact.textSpan, message, hint: 'The value is not set: reword the sentence.' };
  }
  return numberOf(value) === undefined
    ? compareText(fact, value, source)
    : compareNumber(fact, value, source, language);
}

function invalidExpression(fact: Fact, { span, message, nearest }: ExpressionProblem, source: string): Finding {
  const whole = fact.expressionSpan;
  const offsets = sourceOffsets({ kind: 'text', text: fact.expression, ...whole }, source);
  const place = { start: offsets[span.start] ?? whole.start, end: offsets[span.end] ?? whole.end };
  const fixes = nearest.map((text) => ({ title: `Write ${text}`, edits: [{ ...place, text }], safe: false }));
  const hint = didYouMean(nearest) ?? 'Try the expression with "protodata eval".';
  return { verdict: 'invalid', span: place, message, hint, fixes };
}

function unknownValue({ expressionSpan }: Fact, reason: string): Finding {
  const message = `This fact cannot be checked: ${reason.replace(/\.$/, '')}.`;
  return { verdict: 'unknown', span: expressionSpan, message };
}

function unusableValue(fact: Fact, value: KnownValue): Finding | undefined {
  const invalid = (message: string, hint: string): Finding => ({
    verdict: 'invalid',
    span: fact.expressionSpan,
    message,
    hint,
  });
  if (value.value === null) return undefined;
  if (value.kind !== undefined && value.kind !== 'enum') {
    const message = `The value is a whole ${value.type}, and a fact needs a number or a text.`;
    return invalid(message, 'Name one part of it, such as a member, an entry or .Count.');
  }
  if (plainTypeName(value.type) === 'Angle') {
    return invalid('The value is an angle, and a fact needs to know its unit.', 'Add .Degrees, or .Theta for radians.');
  }
  if (fact.within === undefined || numberOf(value) !== undefined) return undefined;
  return invalid(`within needs a number, and the value is a ${value.type}.`, 'Remove within.');
}
