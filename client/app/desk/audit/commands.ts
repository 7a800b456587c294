/**
 * Runs the writer's keys and clicks one after another. A key that is pressed during a save, or while a number's sources
 * load, waits for its turn, and so applies to what the writer would have seen next.
 */
import { signal } from '@preact/signals';
import { ApiError } from '../../api.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';

export interface Notice {
  /** A function, so that the words follow the language. */
  text(): string;
  readonly isError?: boolean;
}

/** What the last decision or undo came to. */
export const notice = signal<Notice | undefined>(undefined);

/** How many commands are running or waiting. */
export const backlog = signal(0);

let last: Promise<void> = Promise.resolve();
let run = 0;

export function enqueue(command: () => unknown): void {
  const queuedIn = run;
  backlog.value++;
  last = last.then(async () => {
    try {
      if (queuedIn === run) await command();
    } catch (error) {
      if (error instanceof ApiError) fail(() => t('desk-audit-failed', { cause: describeError(error) }));
      else reportError(error);
    }
    backlog.value--;
  });
}

/** For when a command does not end as the writer expected, since the keys behind it were meant for another number. */
export function dropWaiting(): void {
  run++;
}

export function fail(text: () => string): void {
  const hasDropped = backlog.peek() > 1;
  dropWaiting();
  notice.value = { text: () => (hasDropped ? `${text()} ${t('desk-audit-dropped')}` : text()), isError: true };
}
