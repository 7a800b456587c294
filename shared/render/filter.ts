/** The filter box of a `filterEnabled` page. Like the game's, it hides embeds and never the text around them. */
import { fold } from '../search/fold.ts';

/** An element with `data-filterable`. */
interface Filterable {
  readonly textContent: string | null;
  hidden: boolean | string;
}

/** Hides each of `elements` whose text lacks `query`, ignoring letter case and accents. Returns how many stay. */
export function applyFilter(elements: Iterable<Filterable>, query: string): number {
  const wanted = fold(query.trim());
  let shown = 0;
  for (const element of elements) {
    element.hidden = wanted !== '' && !fold(element.textContent ?? '').includes(wanted);
    if (!element.hidden) shown++;
  }
  return shown;
}
