/** Decides whether a statement holds, given what its expression gave. */
import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { plainTypeName } from '../../../shared/format/type-names.ts';
import { didYouMean } from '../../../shared/nearest-names.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { isUnknown, type KnownValue } from '../../../shared/value.ts';
import type { Evaluation } from '../../game/expressions/evaluate.ts';
import { compareNumber } from './compare-number.ts';
import { compareIs, compareText } from './compare-text.ts';
import { numberOf } from './fact-value.ts';
import { type Finding, type Statement, saysButIs, typedText } from './statement.ts';

/** Undefined if it holds. */
export function compareFact(statement: Statement, { value, problem }: Evaluation): Finding | undefined {
  if (problem) return invalidExpression(statement, problem);
  if (isUnknown(value)) return unknownValue(statement, value.reason);
  const unusable = statement.is === undefined ? unusableValue(statement, value) : undefined;
  if (unusable) return unusable;
  const unprintable = formatValue(value, undefined, { locale: '' }).problem;
  if (unprintable) return unknownValue(statement, unprintable.message);
  if (statement.is !== undefined) return compareIs(statement, value);
  if (value.value === null) {
    const message = saysButIs(statement, excerpt(typedText(statement).trim()), 'NULL');
    const doubt = { kind: 'wording', reason: 'The value is not set: reword the sentence.' } as const;
    return { verdict: 'stale', at: { text: statement.span }, message, doubt, repairs: [] };
  }
  return numberOf(value) === undefined ? compareText(statement, value) : compareNumber(statement, value);
}

function invalidExpression(statement: Statement, { span, message, nearest }: ExpressionProblem): Finding {
  const { expression, within, is } = statement;
  const repairs = nearest.map((name) => ({
    title: `Write ${name}`,
    edits: [],
    redeclared: { expression: expression.slice(0, span.start) + name + expression.slice(span.end), within, is },
    safe: false,
  }));
  const hint = didYouMean(nearest) ?? 'Try the expression with "protodata eval".';
  return { verdict: 'invalid', at: { expression: span }, message, hint, repairs };
}

function wholeExpression({ expression }: Statement): Finding['at'] {
  return { expression: { start: 0, end: expression.length } };
}

function unknownValue(statement: Statement, reason: string): Finding {
  const message = `This fact cannot be checked: ${reason.replace(/\.$/, '')}.`;
  return { verdict: 'unknown', at: wholeExpression(statement), message, repairs: [] };
}

function unusableValue(statement: Statement, value: KnownValue): Finding | undefined {
  const invalid = (message: string, hint: string): Finding => ({
    verdict: 'invalid',
    at: wholeExpression(statement),
    message,
    hint,
    repairs: [],
  });
  if (value.value === null) return undefined;
  if (value.kind !== undefined && value.kind !== 'enum') {
    const message = `The value is a whole ${value.type}, and a fact needs a number or a text.`;
    return invalid(message, 'Name one part of it, such as a member, an entry or .Count.');
  }
  if (plainTypeName(value.type) === 'Angle') {
    return invalid('The value is an angle, and a fact needs to know its unit.', 'Add .Degrees, or .Theta for radians.');
  }
  if (statement.within === undefined || numberOf(value) !== undefined) return undefined;
  return invalid(`within needs a number, and the value is a ${value.type}.`, 'Remove within.');
}
