import { oneOf, readArgument } from './arguments.ts';
import type { ControlKind } from './control-kind.ts';
import { marginStyle, placementArguments, placementClasses } from './placement.ts';

const orientation = { name: 'Orientation', type: oneOf('Horizontal', 'Vertical') };

/** A row (or a column) of blocks, centred unless it says otherwise. A row wraps where the game's would be cut off. */
export const box: ControlKind = {
  arguments: [orientation, ...placementArguments],
  View({ control, scope, marks, draw }) {
    const direction = readArgument(control, orientation) === 'Vertical' ? 'pd-column' : 'pd-row';
    return (
      <div class={`pd-box ${direction} ${placementClasses(control, 'Center')}`} style={marginStyle(control)} {...marks}>
        {draw(control.children, scope)}
      </div>
    );
  },
};
