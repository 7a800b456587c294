/** `/` and Ctrl+K open search, on any keyboard layout, unless the reader is typing. Returns how to stop listening. */
export function onSearchShortcut(open: () => void): () => void {
  const listener = (event: KeyboardEvent): void => {
    const chord = event.ctrlKey || event.metaKey;
    const isK = event.key === 'k' || (event.code === 'KeyK' && !/^[a-z]$/i.test(event.key));
    const typing =
      event.target instanceof Element && event.target.closest('input, textarea, select, [contenteditable]');
    if (event.defaultPrevented || typing || !(chord ? isK : event.key === '/')) return;
    event.preventDefault();
    open();
  };
  document.addEventListener('keydown', listener);
  return () => document.removeEventListener('keydown', listener);
}
