/** The verdicts on the facts of the page on screen, kept current as the page or the project changes. */
import { signal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { FactVerdict, FactVerdicts } from '../../../../shared/protocol/desk-values.ts';
import { contentVersion } from '../../store.ts';
import { ask } from '../ask.ts';
import { useSettled } from '../use-settled.ts';

export type FactWording = Pick<FactVerdict, 'expression' | 'text' | 'within' | 'is'>;

const typingPauseMilliseconds = 250;

/** In the page's order. Empty until the server has answered, and whenever it can't. */
export const verdicts = signal<readonly FactVerdict[]>([]);

/** Found by its wording and not by its place, so that typing above a fact does not unsettle it. */
export function verdictOn({ expression, text, within, is }: FactWording): FactVerdict | undefined {
  return verdicts.value.find(
    (other) => other.expression === expression && other.text === text && other.within === within && other.is === is,
  );
}

/** Draws nothing. While it is mounted, `verdicts` are those of `source`. */
export function FactWatcher({ source }: { readonly source: string }): null {
  const text = useSettled(source, typingPauseMilliseconds);
  useEffect(() => {
    let current = true;
    const answer = text.includes('[/fact') ? ask<FactVerdicts>('desk/facts', { text }) : Promise.resolve({ facts: [] });
    void answer.catch(() => ({ facts: [] })).then(({ facts }) => current && show(facts));
    return () => {
      current = false;
    };
  }, [text, contentVersion.value]);
  useEffect(() => () => show([]), []);
  return null;
}

function show(facts: readonly FactVerdict[]): void {
  verdicts.value = facts;
}
