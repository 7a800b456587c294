/** Turns the markup in a message into styled runs of text, so that the views of cards need no parser. */

import { cssColor, legible, palette } from '../../../../shared/markup/color.ts';
import type { Problem } from '../../../../shared/page/page.ts';
import { parseInlines } from '../../../../shared/page/parse-inlines.ts';
import type { RichText, Run } from '../../../../shared/render/embeds/card.ts';
import { styledRuns } from '../../../../shared/render/styled-runs.ts';

export interface ParsedMarkup {
  /** A tag that does not parse stays in the text as it was written. */
  readonly runs: RichText;
  /** The first piece of its markup that the game cannot parse. */
  readonly problem?: Problem | undefined;
}

export function parseRichText(markup: string): ParsedMarkup {
  if (!/[[\\]/.test(markup)) return { runs: [{ text: markup }] };
  const parsed = parseInlines(markup);
  const runs = styledRuns(parsed.filter(({ kind }) => kind !== 'problem')).map(
    ({ color, font, inlines }): Run => ({
      text: inlines.map((inline) => (inline.kind === 'text' ? inline.text : '')).join(''),
      ...(color && { color: cssColor(legible(color, palette.surface)) }),
      ...(font.bold && { bold: true }),
      ...(font.italic && { italic: true }),
    }),
  );
  return { runs: runs.filter(({ text }) => text !== ''), problem: parsed.find((inline) => inline.kind === 'problem') };
}
