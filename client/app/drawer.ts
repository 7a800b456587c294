/** What a script adds to the sidebar: it shows the current entry, and the arrow keys walk the tree. */
import { drawerId } from '../../shared/site/frame.tsx';

export function enhanceDrawer(): void {
  const drawer = document.getElementById(drawerId);
  drawer?.addEventListener('toggle', revealCurrentEntry);
  drawer?.addEventListener('keydown', (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const item = event.target instanceof Element ? event.target.closest('li') : null;
    if (item && !modified && walk(drawer, item, event.key)) event.preventDefault();
  });
}

export function closeDrawer(): void {
  document.getElementById(drawerId)?.togglePopover?.(false);
}

/** Scrolls the sidebar alone: `scrollIntoView` would move the page, and where Tab starts from. */
export function revealCurrentEntry(): void {
  const drawer = document.getElementById(drawerId);
  const entry = drawer?.querySelector('.site-tree [aria-current]')?.getBoundingClientRect();
  if (!drawer || !entry) return;
  const { top, bottom, height } = drawer.getBoundingClientRect();
  if (entry.top < top || entry.bottom > bottom) drawer.scrollTop += entry.top - top - height / 3;
}

/** Returns whether the key is one of the tree's. */
function walk(drawer: HTMLElement, item: HTMLLIElement, key: string): boolean {
  const shown = [...drawer.querySelectorAll('li')].filter((other) => !other.closest('details:not([open])'));
  const place = shown.indexOf(item);
  const branch = item.querySelector('details');
  if (branch && key === (branch.open ? 'ArrowLeft' : 'ArrowRight')) {
    branch.open = !branch.open;
    return true;
  }
  const targets = new Map([
    ['ArrowDown', shown[place + 1]],
    ['ArrowUp', shown[place - 1]],
    ['ArrowRight', branch?.querySelector('li')],
    ['ArrowLeft', item.parentElement?.closest('li')],
    ['Home', shown[0]],
    ['End', shown.at(-1)],
  ]);
  targets.get(key)?.querySelector('a')?.focus();
  return targets.has(key);
}
