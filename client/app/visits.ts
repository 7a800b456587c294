/**
 * Makes Back and Forward return to a page as it was left, in the live reader and in an exported site.
 *
 * A browser restores only the scroll position, which is wrong once a card above it has been folded or unfolded. So each
 * history entry gets a key, and the reader's place is noted under that key when they leave. The filter needs no note,
 * since it is in the address.
 */
import { mainId } from '../../shared/site/frame.tsx';
import { currentPlace, type ReadingPlace, restorePlace } from './reading-place.ts';
import { recall, remember } from './storage.ts';

/** One arrival at a history entry. */
export interface Visit {
  readonly key: string;
  /** Where the reader left this entry, if they have been here before. */
  readonly place: ReadingPlace | undefined;
  /** Whether the document has just loaded. */
  readonly first: boolean;
}

const maxPlaces = 200;

/** By key, the latest last. */
const places = new Map<string, ReadingPlace>();

/** The visit whose page is on screen. There is none while the next page is being fetched. */
let shown: Visit | undefined;

/** Call it whenever the current history entry has changed. */
export function beginVisit(first: boolean): Visit {
  history.scrollRestoration = 'manual';
  const key: string = history.state?.key ?? Math.random().toString(36).slice(2);
  history.replaceState({ key }, '');
  shown = undefined;
  return { key, place: places.get(key) ?? storedPlaces().get(key), first };
}

/** Call it before the page changes or scrolls for the next visit. */
export function notePlace(): void {
  if (!shown) return;
  places.delete(shown.key);
  places.set(shown.key, currentPlace());
}

/** Call it when the document is about to be left. */
export function storePlaces(): void {
  notePlace();
  const others = [...storedPlaces()].filter(([key]) => !places.has(key));
  remember('sessionStorage', 'places', [...others, ...places].slice(-maxPlaces));
}

export function isShown(visit: Visit): boolean {
  return shown === visit;
}

/**
 * Once the visit's page is drawn, puts the view and the focus where the reader left them, or else where a link leads.
 * @param target The element that the address's fragment names.
 */
export function showVisit(visit: Visit, target: HTMLElement | null): void {
  shown = visit;
  const focus = visit.place ? restorePlace(visit.place) : target;
  if (!visit.place && target) target.scrollIntoView();
  else if (!visit.place && !visit.first) scrollTo(0, 0);
  if (focus || !visit.first) focusQuietly(focus ?? document.getElementById(mainId));
}

/** Whether a link has led to a card that the filter hides, in which case the filter must be cleared first. */
export function isFilteredOut(visit: Visit, target: Element | null): boolean {
  return !visit.place && Boolean(target?.closest('[data-filterable][hidden]'));
}

/** The address's fragment without its `#`. Unlike `decodeURIComponent`, this reads a stray `%` as it is. */
export function decodedHash(): string {
  return new URLSearchParams(`hash=${location.hash.slice(1)}`).get('hash') ?? '';
}

function storedPlaces(): Map<string, ReadingPlace> {
  const stored = recall('sessionStorage', 'places');
  return new Map(Array.isArray(stored) ? stored : []);
}

function focusQuietly(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
