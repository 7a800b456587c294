/** The built-in tags: the engine's, and those of the game's own content. Names match in exact letter case. */
import { bullet } from './bullet.ts';
import { color } from './color.ts';
import { commandLink } from './command-link.tsx';
import { font, fontFace } from './font.ts';
import { head } from './head.ts';
import { keyBind } from './key-bind.tsx';
import { protodata } from './protodata.tsx';
import { scramble } from './scramble.ts';
import type { TagKind } from './tag-kind.ts';
import { textLink } from './text-link.tsx';

export const tags: ReadonlyMap<string, TagKind> = new Map([
  ['bold', fontFace({ bold: true })],
  ['bolditalic', fontFace({ bold: true, italic: true })],
  ['bullet', bullet],
  ['cmdlink', commandLink],
  ['color', color],
  ['font', font],
  ['head', head],
  ['italic', fontFace({ italic: true })],
  ['keybind', keyBind],
  ['mono', fontFace({ mono: true })],
  ['protodata', protodata],
  ['scramble', scramble],
  ['textlink', textLink],
]);
