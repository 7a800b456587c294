/** The audit as far as the server has got. It is followed for as long as the audit view is open. */
import { batch, computed, effect, signal } from '@preact/signals';
import type { NumberRef, Progress, ReviewedFile, ReviewedNumber } from '../../../../shared/protocol/desk-review.ts';
import { isSettled } from '../../../../shared/settled-share.ts';
import type { ApiError } from '../../api.ts';
import { route } from '../../router.ts';
import { contentVersion } from '../../store.ts';
import { ask } from '../ask.ts';

/** The verdicts, worst first. A number that is ruled out has a state of its own here. */
export const states = ['stale', 'agrees', 'unknown', 'tied', 'ruled-out'] as const;

export type State = (typeof states)[number];

export interface Finding {
  /** Stays the same when the number is tied, corrected or ruled out. */
  readonly key: string;
  readonly file: ReviewedFile;
  readonly index: number;
  readonly number: ReviewedNumber;
  readonly state: State;
}

export interface AuditedFile extends ReviewedFile {
  /** In reading order. Numbering and the like need no decision, and are left out. */
  readonly findings: readonly Finding[];
  readonly counts: Readonly<Record<State, number>>;
  /** How many are not settled. */
  readonly open: number;
}

const retryMilliseconds = 3000;

/** By path. */
export const files = signal<ReadonlyMap<string, AuditedFile>>(new Map());

/** Undefined until the server first answers. */
export const progress = signal<Pick<Progress, 'work' | 'fault'> | undefined>(undefined);
export const failure = signal<ApiError | undefined>(undefined);
export const isWhole = computed(() => progress.value !== undefined && progress.value.work === undefined);

export function refOf({ file: { file, etag }, index }: Finding): NumberRef {
  return { file, etag, index };
}

export function findingAt({ file, index }: Pick<NumberRef, 'file' | 'index'>): Finding | undefined {
  return files
    .peek()
    .get(file)
    ?.findings.find((finding) => finding.index === index);
}

export function countStates(findings: readonly Finding[]): Record<State, number> {
  const counts = { stale: 0, agrees: 0, unknown: 0, tied: 0, 'ruled-out': 0 };
  for (const { state } of findings) counts[state]++;
  return counts;
}

/** Answers may overtake each other, so a file is replaced only by a newer version. */
export function takeFiles(changed: readonly ReviewedFile[]): void {
  const newer = changed.filter(({ file, serial }) => serial > (files.peek().get(file)?.serial ?? 0));
  if (newer.length > 0)
    files.value = new Map([...files.peek(), ...newer.map((file) => [file.file, withFindings(file)] as const)]);
}

function withFindings(file: ReviewedFile): AuditedFile {
  const findings = file.numbers.flatMap((number, index): Finding | [] => {
    if (number.incidental && !isSettled(number)) return [];
    return { key: `${index} ${file.file}`, file, index, number, state: number.ruledOut ? 'ruled-out' : number.verdict };
  });
  const counts = countStates(findings);
  return { ...file, findings, counts, open: counts.stale + counts.agrees + counts.unknown };
}

/** By stale numbers, and then by all that are open. Files with no numbers are left out. */
export const worstFirst = computed(() =>
  [...files.value.values()]
    .filter(({ findings }) => findings.length > 0)
    .sort((a, b) => b.counts.stale - a.counts.stale || b.open - a.open || (a.file < b.file ? -1 : 1)),
);

const isOpen = computed(() => route.value.params.get('view') === 'audit');
let cursor: string | undefined;
let isFollowing = false;

effect(() => {
  if (isOpen.value && contentVersion.value >= 0) void follow();
});

async function follow(): Promise<void> {
  if (isFollowing) return;
  isFollowing = true;
  let seen: number | undefined;
  while (isOpen.peek() && (seen !== contentVersion.peek() || !isWhole.peek() || failure.peek())) {
    seen = contentVersion.peek();
    const first = route.peek().params.get('file');
    const query = new URLSearchParams({ ...(cursor && { cursor }), ...(first && { first }) });
    await ask<Progress>(`desk/review?${query}`).then(takeProgress, (error: ApiError) => {
      failure.value = error;
      return new Promise((resolve) => setTimeout(resolve, retryMilliseconds));
    });
  }
  isFollowing = false;
}

function takeProgress(answer: Progress): void {
  cursor = answer.cursor;
  batch(() => {
    if (answer.isFromStart) files.value = new Map();
    takeFiles(answer.files);
    progress.value = { work: answer.work, fault: answer.fault };
    failure.value = undefined;
  });
}
