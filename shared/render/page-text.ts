/** A page as plain text, with its values and embeds spelt out: for the terminal, for search and for `diff`. */
import { expandExtensions } from '../page/expand-extensions.ts';
import { answerTo, controlLookup } from '../page/lookup.ts';
import type { Block, Control, Heading, Inline, Page } from '../page/page.ts';
import type { TextContext } from './context.ts';
import { argumentErrors } from './controls/arguments.ts';
import { controls } from './controls/controls.ts';
import { embedViews } from './embeds/embed-views.ts';
import { tagFailure } from './inlines-view.tsx';
import { tags } from './tags/tags.ts';

/** The text from one heading to the next. Above the first, `heading` and `headingId` are empty. */
export interface Section {
  readonly heading: string;
  readonly headingId: string;
  readonly text: string;
}

/** A heading is underlined, an item follows a bullet, and a table's row is one line. */
export function pageText(page: Page, context: TextContext): string {
  return joinPieces(piecesOf(expandExtensions(page, context.answers), context).map(underlined));
}

export function pageSections(page: Page, context: TextContext): Section[] {
  const sections = [{ heading: '', headingId: '', pieces: [] as Piece[] }];
  for (const piece of piecesOf(expandExtensions(page, context.answers), context)) {
    if (piece.heading?.id) sections.push({ heading: piece.text, headingId: piece.heading.id, pieces: [] });
    else sections.at(-1)?.pieces.push(piece);
  }
  return sections
    .map(({ pieces, ...section }) => ({ ...section, text: joinPieces(pieces) }))
    .filter(({ heading, text }) => heading !== '' || text !== '');
}

export function inlinesText(inlines: readonly Inline[], context: TextContext): string {
  return inlines
    .map((inline) => inlineText(inline, context))
    .join('')
    .trim();
}

interface Piece {
  readonly text: string;
  readonly heading?: Heading;
  readonly item?: boolean;
}

function piecesOf(blocks: readonly Block[], context: TextContext, pieces: Piece[] = []): Piece[] {
  for (const block of blocks) {
    if (block.kind === 'control') addControl(block, context, pieces);
    else if (block.kind === 'problem') pieces.push({ text: errorText(block.message, context) });
    else if (block.kind === 'heading') pieces.push({ text: inlinesText(block.inlines, context), heading: block });
    else if (block.kind === 'item') pieces.push({ text: `› ${inlinesText(block.inlines, context)}`, item: true });
    else pieces.push({ text: inlinesText(block.inlines, context) });
  }
  return pieces;
}

function addControl(control: Control, context: TextContext, pieces: Piece[]): void {
  const kind = controls.get(control.name);
  if (kind) piecesOf(argumentErrors(control, kind.arguments, kind.strict), context, pieces);
  else pieces.push({ text: lookedUpText(control, context) });
  if (kind?.text) {
    const children = control.children.map((child) => joinPieces(piecesOf([child], context)));
    pieces.push({ text: kind.text(control, children, context) });
  } else piecesOf(control.children, context, pieces);
}

function lookedUpText(control: Control, context: TextContext): string {
  const answer = answerTo(controlLookup(control), context.answers);
  const view = embedViews.get(control.name);
  if (view && answer?.kind === 'embed') return view.text(answer.data);
  if (answer?.kind === 'error') return errorText(answer.message, context);
  return `(${context.t('page-unknown-control', { name: control.name })})`;
}

function inlineText(inline: Inline, context: TextContext): string {
  if (inline.kind === 'text') return inline.text;
  if (inline.kind === 'problem') return ` ${errorText(inline.message, context)}`;
  if (inline.form === 'close') return '';
  const kind = tags.get(inline.name);
  if (kind) return kind.text?.(inline, context) ?? '';
  const failure = tagFailure(inline, context);
  return failure === undefined ? '' : errorText(failure, context);
}

function errorText(message: string, context: TextContext): string {
  return `(${context.t('page-error')} ${message})`;
}

function underlined({ text, heading, item }: Piece): Piece {
  if (!heading || heading.level === 3) return { text, item };
  return { text: `${text}\n${(heading.level === 1 ? '=' : '-').repeat(Math.min(text.length, 80))}` };
}

function joinPieces(pieces: readonly Piece[]): string {
  return pieces
    .filter(({ text }) => text !== '')
    .map(({ text, item }, index, all) => (index === 0 ? '' : item && all[index - 1]?.item ? '\n' : '\n\n') + text)
    .join('');
}
