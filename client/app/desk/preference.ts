import { type Signal, signal } from '@preact/signals';
import { recall, remember } from '../storage.ts';

/** A signal that is remembered between visits. */
export function preference<Choice extends string | number | boolean>(name: string, usual: Choice): Signal<Choice> {
  const known = recall('localStorage', name);
  const initial = typeof known === typeof usual ? (known as Choice) : usual;
  const choice = signal(initial);
  choice.subscribe((value) => {
    if (value !== (recall('localStorage', name) ?? usual)) remember('localStorage', name, value);
  });
  return choice;
}
