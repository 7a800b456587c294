import { useLayoutEffect } from 'preact/hooks';

/** By a key's name, or its Latin letter on any layout. They apply wherever the focus is, but in a field or a dialog. */
export function useShortcuts(actions: Readonly<Record<string, (() => void) | undefined>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const { key, code, target } = event;
      const isLetter = key.length === 1;
      const name = !isLetter ? key : (/^[a-z\d]$/i.test(key) ? key : code.replace(/^(Key|Digit)/, '')).toLowerCase();
      const fields = isLetter ? 'input:not([type="radio"]), select' : 'input, select, nav';
      const isTaken = target instanceof Element && target.closest(`${fields}, dialog`);
      const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
      if (!action || isTaken || key === '/' || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      // A letter that is held down must not decide a run of numbers unseen.
      if (!isLetter || !event.repeat) action();
    };
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  });
}
