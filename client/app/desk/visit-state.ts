/** What a desk screen keeps for each history entry, so that Back, Forward and a reload return to it as it was left. */
import { type Signal, signal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { route } from '../router.ts';
import { recall, remember } from '../storage.ts';

const maxKept = 200;

const stored = recall('sessionStorage', 'desk-visits');
const kept = new Map<string, Signal<unknown>>(
  Array.isArray(stored) ? stored.map(([key, value]) => [key, signal(value)]) : [],
);

window.addEventListener('pagehide', () => {
  const values = [...kept].map(([key, state]) => [key, state.peek()]);
  remember('sessionStorage', 'desk-visits', values.slice(-maxKept));
});

/** It belongs to the current history entry. Its values must be JSON. */
export function visitSignal<Value>(name: string, initial: Value): Signal<Value> {
  const key = `${route.peek().visit.key} ${name}`;
  if (!kept.has(key)) kept.set(key, signal(initial));
  return kept.get(key) as Signal<Value>;
}

/** It belongs to the history entry in which the component appeared. */
export function useVisitState<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const state = useMemo(() => visitSignal(name, initial), [name]);
  const set = (value: Value): void => {
    state.value = value;
  };
  return [state.value, set];
}

/** @param isReady Whether the element has its content, without which it can't be scrolled. */
export function useKeptScroll(name: string, ref: RefObject<HTMLElement | null>, isReady = true): void {
  const top = useMemo(() => visitSignal(`${name} scroll`, 0), [name]);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || !isReady) return;
    element.scrollTop = top.peek();
    const note = (): void => {
      top.value = element.scrollTop;
    };
    element.addEventListener('scroll', note);
    return () => element.removeEventListener('scroll', note);
  }, [top, isReady]);
}
