/** A page as plain text, with its values and embeds spelt out: for the terminal, for search and for `diff`. */

import { lazy } from '../memoize.ts';
import { answerTo, controlLookup } from '../page/lookup.ts';
import type { Block, Control, Heading, Inline, Page } from '../page/page.ts';
import type { TextContext } from './context.ts';
import { controls } from './controls/controls.ts';
import { controlErrors } from './controls/signatures.ts';
import { expandPage } from './expand-page.ts';
import { tagFailure } from './inlines-view.tsx';
import { viewOfAnswer } from './picture-view.tsx';
import { tags } from './tags/tags.ts';

/** The text from one heading to the next. Above the first, `heading` and `headingId` are empty. */
export interface Section {
  readonly heading: string;
  readonly headingId: string;
  readonly text: string;
}

/** A heading is underlined, an item follows a bullet, and a table's row is one line. */
export function pageText(page: Page, context: TextContext): string {
  return joinPieces(pagePieces(page, context).map(underlined));
}

/** Each card is a section of its own, after the one that holds it. */
export function pageSections(page: Page, context: TextContext): Section[] {
  const sections = [{ heading: '', headingId: '', pieces: [] as Piece[] }];
  for (const piece of pagePieces(page, context)) {
    if (piece.heading) sections.push({ heading: piece.text, headingId: piece.heading.id, pieces: [] });
    else sections.at(-1)?.pieces.push(piece);
  }
  return sections
    .flatMap(({ pieces, ...section }) => [
      { ...section, text: joinPieces(pieces.filter(({ cards }) => !cards)) },
      ...pieces.flatMap(({ cards }) => cards?.() ?? []),
    ])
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
  /** For an embed that search finds card by card. */
  readonly cards?: (() => Section[]) | undefined;
}

type PageContext = TextContext & Pick<Page, 'dialect'>;

function pagePieces(page: Page, context: TextContext): Piece[] {
  return piecesOf(expandPage(page, context).blocks, { ...context, dialect: page.dialect });
}

function piecesOf(blocks: readonly Block[], context: PageContext, pieces: Piece[] = []): Piece[] {
  for (const block of blocks) {
    if (block.kind === 'control') addControl(block, context, pieces);
    else if (block.kind === 'problem') pieces.push({ text: errorText(block.message, context) });
    else if (block.kind === 'heading') pieces.push({ text: inlinesText(block.inlines, context), heading: block });
    else if (block.kind === 'paragraph') pieces.push({ text: inlinesText(block.inlines, context) });
    else pieces.push({ text: `${block.indented ? '    •' : '›'} ${inlinesText(block.inlines, context)}`, item: true });
  }
  return pieces;
}

function addControl(control: Control, context: PageContext, pieces: Piece[]): void {
  const kind = controls.get(control.name);
  if (kind) piecesOf(controlErrors(control, context.dialect), context, pieces);
  else pieces.push(lookedUpPiece(control, context));
  if (kind?.text) {
    const children = control.children.map((child) => joinPieces(piecesOf([child], context)));
    pieces.push({ text: kind.text(control, children, context) });
  } else piecesOf(control.children, context, pieces);
}

function lookedUpPiece(control: Control, context: TextContext): Piece {
  const answer = answerTo(controlLookup(control), context.answers);
  if (answer?.kind === 'error') return { text: errorText(answer.message, context) };
  if (answer?.kind !== 'embed') return { text: `(${context.t('page-unknown-control', { name: control.name })})` };
  const view = viewOfAnswer(control.name, answer);
  const text = lazy(() => view.text(answer.data));
  return {
    // Search takes the cards one by one, and never asks for this.
    get text() {
      return text();
    },
    cards: view.sections && (() => view.sections?.(answer.data) ?? []),
  };
}

function inlineText(inline: Inline, context: TextContext): string {
  if (inline.kind === 'text') return inline.text;
  if (inline.kind === 'problem') return ` ${errorText(inline.message, context)}`;
  if (inline.form === 'close') return '';
  const kind = tags.get(inline.name);
  if (kind) return kind.text?.(inline, context) ?? '';
  const failure = tagFailure(inline, context);
  return failure === undefined ? '' : errorText(failure.message, context);
}

function errorText(message: string, context: TextContext): string {
  return context.quietErrors ? '' : `(${context.t('page-error')} ${message})`;
}

function underlined({ text, heading, item }: Piece): Piece {
  if (!heading || heading.level > 2) return { text, item };
  return { text: `${text}\n${(heading.level === 1 ? '=' : '-').repeat(Math.min(text.length, 80))}` };
}

function joinPieces(pieces: readonly Piece[]): string {
  return pieces
    .filter(({ text }) => text !== '')
    .map(({ text, item }, index, all) => (index === 0 ? '' : item && all[index - 1]?.item ? '\n' : '\n\n') + text)
    .join('');
}
