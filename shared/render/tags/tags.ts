/** The built-in tags: the engine's, and those of the game's own content. Names match in exact letter case. */
import { bullet } from './bullet.ts';
import { color } from './color.ts';
import { commandLink } from './command-link.tsx';
import { bold, boldItalic, font, italic, mono } from './font.ts';
import { head } from './head.ts';
import { keyBind } from './key-bind.tsx';
import { protodata } from './protodata.tsx';
import { scramble } from './scramble.ts';
import type { TagKind } from './tag-kind.ts';
import { textLink } from './text-link.tsx';

export const tags: ReadonlyMap<string, TagKind> = new Map([
  ['bold', bold],
  ['bolditalic', boldItalic],
  ['bullet', bullet],
  ['cmdlink', commandLink],
  ['color', color],
  // `pageFacts` reads and checks its attributes, and it prints nothing.
  ['fact', { attributes: [] }],
  ['font', font],
  ['head', head],
  ['italic', italic],
  ['keybind', keyBind],
  ['mono', mono],
  // Rules a number out of `audit`. Like a fact, it leaves only its text.
  ['nofact', { attributes: [] }],
  ['protodata', protodata],
  ['scramble', scramble],
  ['textlink', textLink],
]);
