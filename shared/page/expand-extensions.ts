/** Puts the markup that extensions gave in the place of their controls and tags. */

import { limits } from '../limits.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Answer, Answers, Lookup } from '../protocol/guide.ts';
import type { Span } from '../source-location.ts';
import { type Dialect, todaysDialect } from './dialect.ts';
import { HeadingIds } from './heading-ids.ts';
import { answerTo, controlLookup, tagLookup } from './lookup.ts';
import {
  allBlocks,
  type Block,
  type Control,
  type Inline,
  type Page,
  type Problem,
  problem,
  tooLarge,
} from './page.ts';
import { parseInlines } from './parse-inlines.ts';
import { parsePage } from './parse-page.ts';

type Markup = Extract<Answer, { kind: 'markup' }>;

/** How many times the markup of one extension may lead to another. */
export const extensionDepth = 4;

/** Stands for a control's children, between the two halves of its markup. */
const slot = '_';

export interface ExtendedPage {
  readonly blocks: readonly Block[];
  /** The characters of markup that were put in. */
  readonly added: number;
  /** The first use that was left out, as that passed the limit. */
  readonly overflow: Problem | undefined;
}

export function parseExtension(kind: Lookup['kind'], { before, after }: Markup, dialect = todaysDialect): Page {
  if (kind === 'control') return parsePage(`${before}<${slot}/>${after}`, dialect);
  const inlines = [...parseInlines(before), ...parseInlines(after)];
  const problems = inlines.filter((inline) => inline.kind === 'problem');
  return {
    source: before,
    dialect,
    blocks: [{ kind: 'paragraph', inlines, start: 0, end: 0 }],
    comments: [],
    problems,
  };
}

export function expandExtensions({ blocks, dialect }: Page, answers: Answers): ExtendedPage {
  if (!Object.values(answers).some(({ kind }) => kind === 'markup')) return { blocks, added: 0, overflow: undefined };
  // The page's own headings keep their ids.
  const ids = allBlocks(blocks).flatMap((block) => (block.kind === 'heading' ? block.id : []));
  const expander = new Expander(answers, dialect, new HeadingIds(ids));
  return { blocks: expander.blocks(blocks, 0), added: expander.added, overflow: expander.overflow };
}

class Expander {
  added = 0;
  overflow: Problem | undefined;

  constructor(
    private readonly answers: Answers,
    private readonly dialect: Dialect,
    private readonly headingIds: HeadingIds,
  ) {}

  /** `owner` is the control that these blocks came from, with its children already expanded. */
  blocks(blocks: readonly Block[], depth: number, owner?: Control): Block[] {
    return blocks.flatMap((parsed): Block | readonly Block[] => {
      const block = owner ? placedAt(parsed, owner) : parsed;
      if (block.kind === 'problem') return block;
      if (block.kind === 'heading') return owner ? { ...block, id: this.headingIds.next(block.inlines) } : block;
      if (block.kind !== 'control') return { ...block, inlines: this.inlines(block.inlines, depth) };
      if (owner && block.name === slot) return owner.children;
      return this.control({ ...block, children: this.blocks(block.children, depth, owner) }, depth);
    });
  }

  private control(control: Control, depth: number): Block | readonly Block[] {
    const answer = answerTo(controlLookup(control), this.answers);
    if (answer?.kind !== 'markup') return control;
    if (depth >= extensionDepth) return tooDeep(control);
    if (!this.admit(answer.before + answer.after, control.nameSpan)) return control.children;
    const children = this.blocks(parseExtension('control', answer, this.dialect).blocks, depth + 1, control);
    // One block in the page stays one block, and so one cell of a table.
    return children.length === 1 ? children : { ...control, name: 'Document', arguments: [], children };
  }

  private inlines(inlines: readonly Inline[], depth: number): Inline[] {
    const endings = new Map<string, string[]>();
    return inlines.flatMap((inline): Inline | Inline[] => {
      if (inline.kind !== 'tag') return inline;
      const markup = inline.form === 'close' ? endings.get(inline.name)?.pop() : this.opening(inline, endings);
      if (markup === undefined) return inline;
      if (depth >= extensionDepth) return tooDeep(inline);
      if (!this.admit(markup, inline)) return [];
      return this.inlines(spanning(parseInlines(markup), inline), depth + 1);
    });
  }

  private opening(tag: MarkupTag, endings: Map<string, string[]>): string | undefined {
    const answer = answerTo(tagLookup(tag), this.answers);
    if (answer?.kind !== 'markup') return undefined;
    if (tag.form === 'self-closing') return answer.before + answer.after;
    const waiting = endings.get(tag.name) ?? [];
    waiting.push(answer.after);
    endings.set(tag.name, waiting);
    return answer.before;
  }

  private admit(markup: string, at: Span): boolean {
    if (this.overflow) return false;
    this.added += markup.length;
    if (this.added > limits.pageExpansion) this.overflow = tooLarge(at);
    return !this.overflow;
  }
}

/** What an extension gives has no place of its own in the page, so it takes that of the extension's control. */
function placedAt(block: Block, { start, end, nameSpan }: Control): Block {
  if (block.kind === 'control') return { ...block, start, end, nameSpan };
  return block.kind === 'problem'
    ? { ...block, start, end }
    : { ...block, start, end, inlines: spanning(block.inlines, nameSpan) };
}

function spanning(inlines: readonly Inline[], { start, end }: Span): Inline[] {
  return inlines.map((inline) => ({ ...inline, start, end }));
}

function tooDeep(use: Control | MarkupTag): Problem {
  return problem('extension-failed', use, `${use.name} is more than ${extensionDepth} extensions deep.`);
}
