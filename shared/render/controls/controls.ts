/** The built-in controls. Embeds, which show the server's data, have their own table in `embeds/`. */
import { box } from './box.tsx';
import { colorBox } from './color-box.tsx';
import { commandButton } from './command-button.tsx';
import type { ControlKind } from './control-kind.ts';
import { documentControl } from './document.tsx';
import { table } from './table.tsx';

export const controls: ReadonlyMap<string, ControlKind> = new Map([
  ['Box', box],
  ['ColorBox', colorBox],
  ['CommandButton', commandButton],
  ['Document', documentControl],
  ['Table', table],
]);
