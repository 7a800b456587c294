/** An evaluation as the command and the route give it: the value with its text. */
import { type Formatted, formatValue } from '../../../shared/format/index.ts';
import type { EvaluatedValue } from '../../../shared/protocol/eval.ts';
import type { Value } from '../../../shared/value.ts';
import type { Evaluation } from './evaluate.ts';

/** As a tag would print it. A query has no text of its own in the game, so its items are listed. */
export function formatResult(value: Value, format: string | undefined, locale: string): Formatted {
  const lacksText = value.kind !== undefined && value.kind !== 'enum' && value.defaultText === undefined;
  // `list` is ours and not .NET's, which would take it for a custom format and print the word.
  const isSingle = value.kind === undefined || value.kind === 'enum';
  const chosen = format === 'list' && isSingle ? undefined : format;
  return formatValue(value, chosen || (lacksText ? 'list' : undefined), { locale });
}

export function evaluatedValue(evaluation: Evaluation, { text }: Formatted, explain = false): EvaluatedValue {
  const { value, problem } = evaluation;
  return { ...value, text, ...(problem && { problem }), ...(explain && { origins: evaluation.origins() }) };
}
