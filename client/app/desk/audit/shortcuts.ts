import { useLayoutEffect } from 'preact/hooks';

const fields = 'input:not([type="radio"], [type="checkbox"])';

/** By a key's name, or its Latin letter on any layout. They apply wherever the focus is, but in a field or a dialog. */
export function useShortcuts(actions: Readonly<Record<string, (event: KeyboardEvent) => void>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const { key, code, target } = event;
      const isLetter = key.length === 1;
      const name = !isLetter ? key : (/^[a-z\d]$/i.test(key) ? key : code.replace(/^(Key|Digit)/, '')).toLowerCase();
      const owners = name === 'space' ? 'input, button, a' : isLetter ? fields : `${fields}, nav`;
      const isTaken = target instanceof Element && target.closest(`${owners}, select, dialog`);
      const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
      if (!action || isTaken || key === '/' || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      // A letter that is held down must not decide a run of numbers unseen.
      if (!isLetter || !event.repeat) action(event);
    };
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  });
}
