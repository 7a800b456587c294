/** The server's answers for a draft's embeds, links and key binds. Typing asks only for those that are new. */
import { signal } from '@preact/signals';
import type { Answers, Lookup } from '../../../../shared/protocol/guide.ts';
import { ask } from '../ask.ts';

/** How long the preview waits for a new answer before it shows a placeholder. */
const patienceMilliseconds = 150;

export class DraftAnswers {
  readonly answers = signal<Answers>({});
  readonly waiting = signal(0);
  /** Those of the project as it is now. Older ones stand in until these come. */
  private current: Answers = {};
  private older: Answers = {};
  private asked = new Set<string>();
  private stamp = '';

  want(lookups: ReadonlyMap<string, Lookup>, path: string, version: number): void {
    if (this.stamp !== `${version} ${path}`) {
      this.stamp = `${version} ${path}`;
      const known = this.answers.peek();
      this.older = Object.fromEntries(Object.entries(known).filter(([key]) => lookups.has(key) || key in this.current));
      this.current = {};
      this.asked = new Set();
    }
    const fresh = [...lookups].filter(([key]) => !this.asked.has(key));
    if (fresh.length > 0) void this.fetch(new Map(fresh), path);
  }

  private async fetch(lookups: ReadonlyMap<string, Lookup>, path: string): Promise<void> {
    const { asked } = this;
    for (const key of lookups.keys()) asked.add(key);
    this.waiting.value = this.waiting.peek() + 1;
    const arrival = ask<{ answers: Answers }>(path, { lookups: [...lookups.values()] }).then(
      ({ answers }) => {
        if (asked !== this.asked) return;
        this.current = { ...this.current, ...answers };
        this.answers.value = { ...this.older, ...this.current };
      },
      // They stay pending, and are asked for again on the next reload or reconnection.
      () => undefined,
    );
    await Promise.race([arrival, new Promise((resolve) => setTimeout(resolve, patienceMilliseconds))]);
    this.waiting.value = this.waiting.peek() - 1;
  }
}
