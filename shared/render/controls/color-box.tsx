import { type Color, cssColor, legible, over, palette } from '../../markup/color.ts';
import { color, pixels, readArgument } from './arguments.ts';
import type { ControlKind } from './control-kind.ts';
import { marginStyle, placementArguments, placementClasses } from './placement.ts';

const fill = { name: 'Color', type: color };
const outlineColor = { name: 'OutlineColor', type: color };
const outlineThickness = { name: 'OutlineThickness', type: pixels };

/** An outlined panel. It keeps the author's colour, and adapts the colours of what it holds. */
export const colorBox: ControlKind = {
  arguments: [fill, outlineColor, outlineThickness, ...placementArguments],
  View({ control, scope, marks, draw }) {
    const given = readArgument(control, fill);
    const background = given ? over(given, scope.background) : scope.background;
    const outline = readArgument(control, outlineColor);
    const thickness = readArgument(control, outlineThickness);
    const style = {
      ...(given && surfaceStyle(background)),
      ...(outline && { borderColor: cssColor(over(outline, background)) }),
      ...(thickness !== undefined && { borderWidth: `min(${thickness}px, 10vw)` }),
    };
    return (
      <div class={`pd-color-box ${placementClasses(control, 'Stretch')}`} style={marginStyle(control)} {...marks}>
        <div class="pd-panel" style={Object.keys(style).length > 0 ? style : undefined}>
          {draw(control.children, { ...scope, background })}
        </div>
      </div>
    );
  },
};

function surfaceStyle(background: Color): Record<string, string> {
  const on = (text: Color): string => cssColor(legible(text, background));
  return {
    background: cssColor(background),
    '--pd-text': on(palette.text),
    '--pd-muted': on(palette.muted),
    '--pd-link': on(palette.link),
    '--pd-heading': on(palette.heading),
  };
}
