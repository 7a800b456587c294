/** Splits a paragraph into runs of one colour and font, with the engine's two stacks. Tags need not nest or close. */

import type { Color } from '../markup/color.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Fact } from '../page/facts.ts';
import type { Inline } from '../page/page.ts';
import { defaultFont, type Font } from './tags/tag-kind.ts';
import { tags } from './tags/tags.ts';

export interface StyledRun {
  readonly color: Color | undefined;
  readonly font: Font;
  readonly fact: Fact | undefined;
  /** Text, problems, and the tags that print something. */
  readonly inlines: Inline[];
}

/** A run also ends at each edge of `facts`. */
export function styledRuns(inlines: readonly Inline[], facts: readonly Fact[] = []): StyledRun[] {
  const runs: StyledRun[] = [];
  const colors: Color[] = [];
  const fonts: Font[] = [];
  const opens = new Map<Inline, Fact>(facts.map((each) => [each.open, each]));
  let fact: Fact | undefined;
  for (const inline of inlines) {
    fact = inline === fact?.close ? undefined : (opens.get(inline) ?? fact);
    if (inline.kind === 'tag' && (restyle(inline, colors, fonts) || inline.form === 'close')) continue;
    const plain = inline.kind === 'problem';
    const color = plain ? undefined : colors.at(-1);
    const font = plain ? defaultFont : (fonts.at(-1) ?? defaultFont);
    const last = runs.at(-1);
    if (last && last.color === color && last.font === font && last.fact === fact) last.inlines.push(inline);
    else runs.push({ color, font, fact, inlines: [inline] });
  }
  return runs;
}

/** Returns whether the tag is one that styles. */
function restyle(tag: MarkupTag, colors: Color[], fonts: Font[]): boolean {
  const kind = tags.get(tag.name);
  if (!kind?.stack) return false;
  if (tag.form !== 'close') {
    if (kind.color) colors.push(kind.color(tag));
    const font = kind.font?.(tag, fonts.at(-1) ?? defaultFont);
    if (font) fonts.push(font);
  }
  if (tag.form !== 'open') (kind.stack === 'color' ? colors : fonts).pop();
  return true;
}
