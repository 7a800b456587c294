/** Turns the markup in a message into styled runs, so that views need no parser and text can carry nothing else. */

import { cssColor, legible, palette } from '../../../../shared/markup/color.ts';
import { parseInlines } from '../../../../shared/page/parse-inlines.ts';
import type { RichText, Run } from '../../../../shared/render/embeds/card.ts';
import { styledRuns } from '../../../../shared/render/styled-runs.ts';

export function richText(markup: string): RichText {
  if (!/[[\\]/.test(markup)) return [{ text: markup }];
  const runs = styledRuns(parseInlines(markup)).map(({ color, font, inlines }): Run => {
    const texts = inlines.map((inline) => {
      if (inline.kind === 'text') return inline.text;
      return inline.kind === 'problem' ? markup.slice(inline.start, inline.end) : '';
    });
    return {
      text: texts.join(''),
      ...(color && { color: cssColor(legible(color, palette.surface)) }),
      ...(font.bold && { bold: true }),
      ...(font.italic && { italic: true }),
    };
  });
  return runs.filter(({ text }) => text !== '');
}
