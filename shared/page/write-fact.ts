/** Writes facts that the unmodified game parses and skips, or says why it cannot. */

import { escapeMarkup } from '../markup/parse-markup.ts';
import type { Span } from '../source-location.ts';
import { factTagName } from './facts.ts';
import { allBlocks, type Page, type Paragraph } from './page.ts';
import { escapeOuter } from './paragraph-source.ts';
import { sourceOffsets } from './text-offsets.ts';

export interface FactSource {
  readonly expression: string;
  readonly within?: number | undefined;
  readonly is?: string | undefined;
}

/** `refusal` is a sentence for the writer. */
export type Refused = { readonly refusal: string };

export interface FactEdits {
  /** Two insertions, in order. */
  readonly edits: readonly (Span & { readonly text: string })[];
}

const closingTag = `[/${factTagName}]`;

/** A whole fact, which shows `text`. */
export function writeFact(fact: FactSource, text: string): { readonly markup: string } | Refused {
  const opening = openingTag(fact);
  if (typeof opening !== 'string') return opening;
  if (text.trim() === '') return { refusal: 'A fact needs some text.' };
  return { markup: opening + escapeText(text) + closingTag };
}

/** Makes a fact of the text at `span`, which stays as it is. `page` is `source`, parsed. */
export function wrapInFact(page: Page, source: string, span: Span, fact: FactSource): FactEdits | Refused {
  const opening = openingTag(fact);
  if (typeof opening !== 'string') return opening;
  const refusal = placeRefusal(page, source, span);
  if (refusal) return { refusal };
  const insert = (at: number, text: string): FactEdits['edits'][number] => ({ start: at, end: at, text });
  return { edits: [insert(span.start, opening), insert(span.end, closingTag)] };
}

/** Writes `text` so that a paragraph shows it as it is, through both grammars. */
export function escapeText(text: string): string {
  return escapeOuter(escapeMarkup(text));
}

export function openingTag({ expression, within, is }: FactSource): string | Refused {
  if (expression.trim() === '') return { refusal: 'A fact needs an expression.' };
  if (within !== undefined && is !== undefined) return { refusal: 'A fact takes within or is, not both.' };
  if (within !== undefined && !/^\d{1,9}(\.\d+)?$/.test(String(within))) {
    return { refusal: 'within must be a percentage, 0 or more.' };
  }
  // Older engines have no escapes inside a tag's quotes.
  const quoted = expression + (is ?? '');
  if (quoted.includes('"')) return { refusal: "A fact's tag cannot hold double quotes: write a string as 'text'." };
  if (quoted.includes('\\')) return { refusal: "A fact's tag cannot hold a backslash: the game removes it." };
  if (/[\r\n]/.test(quoted)) return { refusal: "A fact's tag cannot hold a line break." };
  const tolerance = within === undefined ? '' : ` within=${Number.isInteger(within) ? within : `"${within}"`}`;
  const expected = is === undefined ? '' : ` is="${is}"`;
  return `[${factTagName}="${expression}"${tolerance}${expected}]`.replaceAll('<', '\\<');
}

function placeRefusal(page: Page, source: string, { start, end }: Span): string | undefined {
  const block = allBlocks(page.blocks).find((each) => 'inlines' in each && each.start <= start && end <= each.end);
  if (block?.kind === 'heading') return 'A heading cannot hold a fact.';
  if (block?.kind !== 'paragraph' && block?.kind !== 'item') return 'A fact must be inside the text of one paragraph.';
  if (block.inlines.at(-1)?.kind === 'problem') return 'The game cannot parse this paragraph: mend that first.';
  if (isInFact(block, start)) return 'This text is in a fact already.';
  const run = block.inlines.find((inline) => inline.start <= start && end <= inline.end);
  if (run?.kind !== 'text') return 'A fact must go round plain text, with no tag in it.';
  if (source[start] === '<') return 'A fact cannot start with a bare <.';
  const offsets = sourceOffsets(run, source);
  if (!offsets.includes(start) || !offsets.includes(end)) return 'A fact cannot split an escape or a line break.';
  return run.text.slice(offsets.indexOf(start), offsets.indexOf(end)).trim() ? undefined : 'A fact needs some text.';
}

function isInFact({ inlines }: Paragraph, offset: number): boolean {
  const last = inlines.findLast(
    (inline) => inline.kind === 'tag' && inline.name === factTagName && inline.start < offset,
  );
  return last?.kind === 'tag' && last.form === 'open';
}
