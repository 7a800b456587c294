/** A modal dialog, open for as long as it is drawn. The browser holds the focus in it, and gives it back. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  readonly label: string;
  readonly class?: string;
  /** On Escape, or a click outside. */
  onClose(): void;
  readonly children: ComponentChildren;
}

export function Dialog({ label, class: extra = '', onClose, children }: DialogProps): JSX.Element {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  const closeOnBackdrop = (event: MouseEvent): void => {
    if (event.target !== ref.current) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog
      ref={ref}
      class={`ui-dialog ui-popup ${extra}`}
      aria-label={label}
      onClose={onClose}
      onMouseDown={closeOnBackdrop}
    >
      {children}
    </dialog>
  );
}
