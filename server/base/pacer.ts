/** Long work shares one thread with the requests, so it steps aside every few milliseconds. */
import { setImmediate } from 'node:timers/promises';
import type { Steps } from './resumable.ts';

const sliceMilliseconds = 10;

/** Jobs resume one to a turn of the event loop, so that a request waits for one job's step and not for all of theirs. */
let lastTurn: Promise<void> = Promise.resolve();

export class Pacer {
  private sliceEnd = performance.now() + sliceMilliseconds;

  /**
   * @param signal Once aborted, the next pause throws its reason.
   * @param giveWay Each pause also waits for this, so that more urgent work has the thread to itself.
   */
  constructor(
    private readonly signal?: AbortSignal,
    private readonly giveWay?: () => Promise<void>,
  ) {}

  /** Runs all the steps, and lets other work in between them. */
  async run<Result>(steps: Steps<Result>): Promise<Result> {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (this.isDue) await this.pause();
    }
  }

  /** Waits only when the current slice is used up. */
  async pause(): Promise<void> {
    if (!this.isDue) return;
    lastTurn = lastTurn.then(() => setImmediate());
    await lastTurn;
    await this.giveWay?.();
    this.signal?.throwIfAborted();
    this.sliceEnd = performance.now() + sliceMilliseconds;
  }

  private get isDue(): boolean {
    return performance.now() >= this.sliceEnd;
  }
}
