/** The writer's decisions. Each step is saved at once, whatever its size, and can be undone by itself. */
import { effect, signal } from '@preact/signals';
import type { NumberSource } from '../../../../shared/audit.ts';
import type { Choice, ChoiceResult, Choices, Decided, Undone } from '../../../../shared/protocol/desk-review.ts';
import type { ApiError } from '../../api.ts';
import { recall, remember } from '../../storage.ts';
import { t } from '../../strings.ts';
import { ask, describeError } from '../ask.ts';
import { preference } from '../preference.ts';
import { fail, notice } from './commands.ts';
import { fileTitle } from './finding-view.tsx';
import { type Finding, refOf, takeFiles } from './findings.ts';

/** A number, and what is to be done with it. */
export interface Proposal {
  readonly finding: Finding;
  /** Null rules the number out. */
  readonly source: NumberSource | null;
  /** The doubt about its correction that the writer has seen. */
  readonly despite?: ChoiceResult['doubt'];
}

export interface Step {
  readonly id: string;
  /** The key of its first number. */
  readonly key: string;
  /** The arguments of the message that describes it. */
  readonly words: Readonly<Record<string, string | number>>;
  readonly status: 'made' | 'undone' | 'refused';
}

/** As many as the server remembers. */
const maxSteps = 100;

const stored = recall('sessionStorage', 'audit-steps');

/** The latest last. */
export const steps = signal<readonly Step[]>(Array.isArray(stored) ? stored : []);
effect(() => remember('sessionStorage', 'audit-steps', steps.value));

/** Whether decisions go in the facts file even where `protodata.yml` does not ask for that. */
export const wantsBeside = preference<boolean>('audit-beside', false);

export function choicesOf(proposals: readonly Proposal[]): Choices {
  const choices = proposals.map(
    ({ finding, source, despite }): Choice => ({
      ...refOf(finding),
      source: source && { expression: source.expression, value: source.value, within: source.within },
      despite: despite && [despite],
    }),
  );
  return { choices, beside: wantsBeside.peek() || undefined };
}

export function describeStep({ words }: Step): string {
  return t('desk-audit-step', words);
}

export function describeRefusal({ changed, doubt, reason = '' }: ChoiceResult): string {
  if (changed) return t(`desk-audit-changed-${changed}`);
  return doubt ? t('desk-audit-doubt', { doubt, reason }) : reason;
}

/** Saves them as one step, and says what came of it. */
export async function decide(proposals: readonly Proposal[]): Promise<readonly ChoiceResult[]> {
  const { results, files, step: id } = await ask<Decided>('desk/review/decisions', choicesOf(proposals));
  takeFiles(files);
  const made = proposals.flatMap((proposal, index) => {
    const result = results[index]?.result;
    return result === 'refused' || result === 'unchanged' ? [] : { ...proposal, result: result ?? '' };
  });
  const [first] = made;
  const step =
    id && first ? ({ id, key: first.finding.key, words: wordsFor(first, made), status: 'made' } as const) : undefined;
  if (step) steps.value = [...steps.value, step].slice(-maxSteps);
  const refused = results.filter(({ result }) => result === 'refused');
  const [refusal] = refused;
  if (!refusal) notice.value = step && { text: () => describeStep(step) };
  else if (!step) fail(() => t('desk-audit-failed', { cause: describeRefusal(refusal) }));
  else
    fail(
      () =>
        `${describeStep(step)} ${t('desk-audit-partly', { count: refused.length, cause: describeRefusal(refusal) })}`,
    );
  return results;
}

type Made = Proposal & { readonly result: string };

function wordsFor({ finding, source, result }: Made, made: readonly Made[]): Step['words'] {
  const corrected = made.filter((each) => each.result === 'corrected').length;
  return {
    kind: made.length === 1 ? result : source ? 'many' : 'many-ruled-out',
    text: finding.number.text,
    value: source?.valueText ?? '',
    title: fileTitle(finding.file),
    count: made.length,
    files: new Set(made.map((each) => each.finding.file.file)).size,
    corrected,
  };
}

/** The step that U undoes. One that was refused is passed over, so that it blocks no earlier one. */
export function nextToUndo(): Step | undefined {
  return steps.value.findLast(({ status }) => status === 'made');
}

/** @returns Whether all of it was undone. */
export async function undo(step: Step): Promise<boolean> {
  const mark = (status: Step['status']): void => {
    steps.value = steps.value.map((each) => (each.id === step.id ? { ...each, status } : each));
  };
  const refuse = (cause: () => string): false => {
    fail(() => t('desk-audit-not-undone', { step: describeStep(step), cause: cause() }));
    return false;
  };
  const answer = await ask<Undone>('desk/review/undo', { step: step.id }).catch((error: ApiError) => error);
  if (answer instanceof Error) {
    // A server that is out of reach has not refused, so the next U tries this step again.
    if (answer.status !== 0) mark('refused');
    return refuse(() => (answer.status === 404 ? t('desk-audit-forgotten') : describeError(answer)));
  }
  takeFiles(answer.files);
  mark(answer.left === 0 ? 'undone' : 'refused');
  if (answer.left > 0) return refuse(() => t('desk-audit-left', { left: answer.left, count: step.words.count ?? 1 }));
  notice.value = { text: () => t('desk-audit-undone', { step: describeStep(step) }) };
  return true;
}

/** Removes the tag or entry that settles a number. */
export async function reopen(finding: Finding): Promise<void> {
  takeFiles((await ask<Undone>('desk/review/reopen', refOf(finding))).files);
  const words = { text: finding.number.text, title: fileTitle(finding.file) };
  notice.value = { text: () => t('desk-audit-reopened', words) };
}
