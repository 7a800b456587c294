import { useLayoutEffect, useState } from 'preact/hooks';

/**
 * Runs an action once the component's pending changes are drawn, as when the focus must wait for a dialog to go.
 * A timer would run later, and a key pressed before it would be lost.
 */
export function useAfterDraw(): (action: () => void) => void {
  const [pending, setPending] = useState<{ action(): void }>();
  useLayoutEffect(() => pending?.action(), [pending]);
  return (action) => setPending({ action });
}
