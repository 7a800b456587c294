/** Conveniences that outlive a page load. A browser may refuse to store them, and nothing depends on them. */

type Area = 'localStorage' | 'sessionStorage';

/** Guidebooks under different sub-paths of one site each have their own. */
const keyFor = (name: string): string => `protodata:${location.pathname}:${name}`;

export function recall(area: Area, name: string): unknown {
  try {
    return JSON.parse(window[area].getItem(keyFor(name)) ?? 'null');
  } catch {
    return null;
  }
}

export function remember(area: Area, name: string, value: unknown): void {
  try {
    window[area].setItem(keyFor(name), JSON.stringify(value ?? null));
  } catch {
    // It is forgotten at the next load.
  }
}
