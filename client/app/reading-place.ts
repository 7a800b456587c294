/** How a reader has a page arranged: what is in view, and which sections are unfolded. It is plain data, to be stored. */

export interface ReadingPlace {
  /** The scroll position, for a page that has no landmark in view or has lost it since. */
  readonly scroll: number;
  readonly landmark: Landmark | undefined;
  /** The keys of the unfolded sections. */
  readonly unfolded: readonly string[];
}

/** A card or heading in view. Unlike a scroll position, it holds when the page is edited or the phone is turned. */
interface Landmark {
  readonly id: string;
  /** From the top of the window, in pixels. */
  readonly top: number;
  readonly focused: boolean;
}

const landmarks = '.site-article :is(.pd-card, .pd-heading)[id]';

export function currentPlace(): ReadingPlace {
  const unfolded = [...foldingSections()].filter(([, { open }]) => open).map(([key]) => key);
  return { scroll: scrollY, landmark: landmarkInView(), unfolded };
}

/** Returns the card or heading that had the focus, if one did. */
export function restorePlace({ scroll, landmark, unfolded }: ReadingPlace): HTMLElement | null {
  const open = new Set(unfolded);
  for (const [key, section] of foldingSections()) section.open = open.has(key);
  const element = landmark && document.getElementById(landmark.id);
  if (!landmark || !element || element.closest('[hidden]')) {
    scrollTo(0, scroll);
    return null;
  }
  scrollTo(0, scroll === 0 ? 0 : scrollY + element.getBoundingClientRect().top - landmark.top);
  return landmark.focused ? element : null;
}

/** The card whose link is being followed has the focus, so it is preferred to the first in view. */
function landmarkInView(): Landmark | undefined {
  const focused = document.activeElement?.closest(landmarks);
  const element = focused && isInView(focused) ? focused : [...document.querySelectorAll(landmarks)].find(isInView);
  return element && { id: element.id, top: element.getBoundingClientRect().top, focused: element === focused };
}

function isInView(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** A section's key is its card's id and its number in that card, which an edit elsewhere in the page does not change. */
function foldingSections(): Map<string, HTMLDetailsElement> {
  const sections = new Map<string, HTMLDetailsElement>();
  const counts = new Map<string, number>();
  for (const section of document.querySelectorAll<HTMLDetailsElement>('.site-article details')) {
    const card = section.closest('.pd-card')?.id ?? '';
    const count = (counts.get(card) ?? 0) + 1;
    counts.set(card, count);
    sections.set(`${card}/${count}`, section);
  }
  return sections;
}
