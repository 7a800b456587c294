import type { ControlKind } from './control-kind.ts';

/** A column of blocks. */
export const documentControl: ControlKind = {
  arguments: [],
  View: ({ control, scope, marks, draw }) => (
    <div class="pd-document" {...marks}>
      {draw(control.children, scope)}
    </div>
  ),
};
