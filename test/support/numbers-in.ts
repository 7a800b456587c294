/** Walks every known number that a prototype or a component holds, at any depth. */
import type { View } from '../../server/game/components/view.ts';

/** Defaults and the numeric keys of dictionaries count, and so do the computed members of the root. */
export function* numbersIn(view: View): Iterable<View> {
  const { shape } = view;
  if (shape === 'scalar' && Number.isFinite(view.number())) yield view;
  if (shape === 'scalar' || shape === 'none' || view.isCycle) return;
  const parts =
    shape === 'list'
      ? view.items()
      : shape === 'object'
        ? view.members(!view.parent)
        : view.entries().flatMap(({ key, value }) => [key, value]);
  for (const part of parts) yield* numbersIn(part);
}
