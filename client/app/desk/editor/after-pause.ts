import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { ReadonlySignal } from '@preact/signals';

/** Calls `refresh` at the start, and after a pause in the updates that matter or in the changes of a signal. */
export function afterPause(
  milliseconds: number,
  signal: ReadonlySignal<unknown>,
  matters: (update: ViewUpdate) => boolean,
  refresh: (view: EditorView) => unknown,
): Extension {
  return ViewPlugin.define((view) => {
    let timer: number | undefined;
    const restart = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => refresh(view), milliseconds);
    };
    const unsubscribe = signal.subscribe(restart);
    return {
      update: (update) => matters(update) && restart(),
      destroy() {
        unsubscribe();
        clearTimeout(timer);
      },
    };
  });
}
