/** Turns what a writer chose in the audit view into decisions, unless the text or the value has changed under them. */
import type { Choice, ChoiceResult, Choices, NumberRef, ReviewedNumber } from '../../../shared/protocol/desk-review.ts';
import { doubtKinds } from '../../../shared/repair/repair.ts';
import type { Steps } from '../../base/resumable.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { evaluatedNumber } from '../audit/number-source.ts';
import type { Mention } from '../audit/text/mentions.ts';
import type { Decision, Outcome } from '../settle/decision.ts';
import { planDecisions } from '../settle/plan.ts';
import type { RunningAudit } from './running-audit.ts';

export interface ShownNumber {
  readonly number: ReviewedNumber;
  readonly mention: Mention;
}

/** A decision, or the refusal of a choice that is out of date. */
type Checked = Decision | ChoiceResult;

/** Undefined unless the file is as the view saw it, and the number is a typed one. */
export function numberAt(audit: RunningAudit, { file, etag, index }: NumberRef): ShownNumber | undefined {
  const shown = audit.shown(file);
  const [number, mention] = [shown?.file.numbers[index], shown?.mentions[index]];
  return number && mention && shown?.file.etag === etag ? { number, mention } : undefined;
}

export function checkChoices(snapshot: Snapshot, audit: RunningAudit, { choices, beside }: Choices): Checked[] {
  return choices.map(({ source, despite, ...ref }): Checked => {
    const found = numberAt(audit, ref);
    if (!found) return { result: 'refused', changed: 'text', reason: `${ref.file} has changed since it was audited.` };
    if (source && evaluatedNumber(snapshot, source.expression) !== source.value)
      return { result: 'refused', changed: 'value', reason: `${source.expression} is no longer ${source.value}.` };
    const { file, line, column, text } = found.number;
    const fact = { expression: source?.expression ?? null, within: source?.within };
    return { file, line, column, text, ...fact, correct: true, despite, beside };
  });
}

/** The texts, the facts file, and the YAML and C# that the chosen values come from. */
export function* filesReadBy(snapshot: Snapshot, choices: readonly Choice[]): Steps<string[]> {
  const paths = new Set([factsFileName]);
  for (const { file, source } of choices) {
    if (snapshot.files.get(file)) paths.add(file);
    for (const { at } of source ? evaluate(snapshot, source.expression).origins() : []) paths.add(at.file);
    yield;
  }
  return [...paths];
}

/** A correction that is in doubt is shown as it would be made, with its doubt, so that the writer can allow it. */
export function* previewChoices(snapshot: Snapshot, checked: readonly Checked[]): Steps<ChoiceResult[]> {
  const decisions = checked.filter((each) => 'expression' in each);
  const outcomes = [...(yield* planDecisions(snapshot, decisions)).outcomes];
  const results = resultsOf(checked, outcomes);
  for (const { decision } of outcomes.filter((outcome) => outcome.result === 'refused' && outcome.doubt)) {
    const [forced] = (yield* planDecisions(snapshot, [{ ...decision, despite: doubtKinds }])).outcomes;
    const index = checked.indexOf(decision);
    if (forced && forced.result !== 'refused') results[index] = { ...results[index], ...resultOf(forced) };
  }
  return results;
}

export function resultsOf(checked: readonly Checked[], outcomes: readonly Outcome[]): ChoiceResult[] {
  let next = 0;
  return checked.map((each) => ('expression' in each ? resultOf(outcomes[next++] as Outcome) : each));
}

function resultOf(outcome: Outcome): ChoiceResult {
  if (outcome.result === 'refused') return { result: 'refused', reason: outcome.reason, doubt: outcome.doubt };
  const { result, beside, sentence } = outcome;
  return { result, beside, sentence: result === 'corrected' ? sentence.after : undefined };
}
