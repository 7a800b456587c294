import type { ComponentChildren, JSX } from 'preact';
import { enqueue } from './commands.ts';

interface ActionButtonProps {
  readonly shortcut: string;
  readonly look?: 'ui-primary' | 'ui-quiet';
  /** False disables the button. */
  readonly command: (() => unknown) | false;
  readonly children: ComponentChildren;
}

/** A button that shows its key. A click waits for its turn, as the key does. */
export function ActionButton({ shortcut, look, command, children }: ActionButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`ui-button ${look ?? ''}`}
      disabled={!command}
      aria-keyshortcuts={shortcut}
      onClick={() => command && enqueue(command)}
    >
      {children}
    </button>
  );
}
