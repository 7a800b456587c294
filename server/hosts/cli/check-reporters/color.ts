/** Colour for terminals. */
import { printable } from '../terminal/printable.ts';

const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof codes | 'plain';

/** Makes one line of content safe to print, then styles it. */
export type Paint = (style: Style, text: string) => string;

export function wantsColor(stream: { readonly isTTY?: boolean }, env = process.env): boolean {
  return stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
}

export function painter(color: boolean): Paint {
  return (style, text) =>
    color && style !== 'plain' ? `\u001b[${codes[style]}m${printable(text)}\u001b[0m` : printable(text);
}
