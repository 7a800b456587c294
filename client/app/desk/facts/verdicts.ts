/** The verdicts on the facts of the page on screen, kept current as the page or the project changes. */
import { computed, signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { FactVerdict, FactVerdicts } from '../../../../shared/protocol/desk-values.ts';
import { contentVersion } from '../../store.ts';
import { ask } from '../ask.ts';
import { useSettled } from '../use-settled.ts';

export type FactWording = Pick<FactVerdict, 'expression' | 'text' | 'within' | 'is'>;

const typingPauseMilliseconds = 250;

/** In the page's order. Empty until the server has answered, and whenever it can't. */
export const verdicts = signal<readonly FactVerdict[]>([]);

const byWording = computed(() => new Map(verdicts.value.map((verdict) => [keyOf(verdict), verdict])));

/** Found by its wording and not by its place, so that typing above a fact does not unsettle it. */
export function verdictOn(fact: FactWording): FactVerdict | undefined {
  return byWording.value.get(keyOf(fact));
}

/** Draws nothing. While it is mounted, `verdicts` are those of `source`. */
export function FactWatcher({ source }: { readonly source: string }): null {
  const text = useSettled(source, typingPauseMilliseconds);
  useEffect(() => {
    const asking = new AbortController();
    const none = { facts: [] };
    const answer = text.includes('[/fact')
      ? ask<FactVerdicts>('desk/facts', { text }, asking.signal)
      : Promise.resolve(none);
    void answer.catch(() => none).then(({ facts }) => asking.signal.aborted || show(facts));
    return () => asking.abort();
  }, [text, contentVersion.value]);
  useEffect(() => () => show([]), []);
  return null;
}

function show(facts: readonly FactVerdict[]): void {
  verdicts.value = facts;
}

function keyOf({ expression, text, within, is }: FactWording): string {
  return JSON.stringify([expression, text, within, is]);
}
