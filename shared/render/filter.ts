/** The filter box of a `filterEnabled` page. Like the game's, it hides embeds and never the text around them. */

/** An element with `data-filterable`. */
interface Filterable {
  readonly textContent: string | null;
  hidden: boolean | string;
}

/** Hides each of `elements` whose text lacks `query`, in any letter case. Returns how many stay. */
export function applyFilter(elements: Iterable<Filterable>, query: string): number {
  const wanted = query.trim().toLowerCase();
  let shown = 0;
  for (const element of elements) {
    element.hidden = !(element.textContent ?? '').toLowerCase().includes(wanted);
    if (!element.hidden) shown++;
  }
  return shown;
}
