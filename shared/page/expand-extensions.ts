/** Puts the markup that extensions gave in the place of their controls and tags. */
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Answer, Answers, Lookup } from '../protocol/guide.ts';
import { answerTo, controlLookup, tagLookup } from './lookup.ts';
import { type Block, type Control, type Inline, type Page, problem } from './page.ts';
import { parseInlines } from './parse-inlines.ts';
import { parsePage } from './parse-page.ts';

type Markup = Extract<Answer, { kind: 'markup' }>;

/** How many times the markup of one extension may lead to another. */
export const extensionDepth = 4;

/** Stands for a control's children, between the two halves of its markup. */
const slot = '_';

export function parseExtension(kind: Lookup['kind'], { before, after }: Markup): Pick<Page, 'blocks' | 'problems'> {
  if (kind === 'control') return parsePage(`${before}<${slot}/>${after}`);
  const inlines = [...parseInlines(before), ...parseInlines(after)];
  const problems = inlines.filter((inline) => inline.kind === 'problem');
  return { blocks: [{ kind: 'paragraph', inlines, start: 0, end: 0 }], problems };
}

export function expandExtensions(page: Page, answers: Answers): readonly Block[] {
  if (!Object.values(answers).some(({ kind }) => kind === 'markup')) return page.blocks;
  return expandBlocks(page.blocks, answers, 0);
}

/** `owner` is the control that these blocks came from, with its children already expanded. */
function expandBlocks(blocks: readonly Block[], answers: Answers, depth: number, owner?: Control): Block[] {
  return blocks.flatMap((parsed): Block | readonly Block[] => {
    const block = owner ? { ...parsed, start: owner.start, end: owner.end } : parsed;
    if (block.kind === 'problem') return block;
    // Only the page's own headings are sure to have unique ids.
    if (block.kind === 'heading') return owner ? { ...block, id: '' } : block;
    if (block.kind !== 'control') return { ...block, inlines: expandInlines(block.inlines, answers, depth) };
    if (owner && block.name === slot) return owner.children;
    const control = { ...block, children: expandBlocks(block.children, answers, depth, owner) };
    const answer = answerTo(controlLookup(block), answers);
    if (answer?.kind !== 'markup') return control;
    if (depth >= extensionDepth) return tooDeep(block);
    const children = expandBlocks(parseExtension('control', answer).blocks, answers, depth + 1, control);
    // One block in the page stays one block, and so one cell of a table.
    return children.length === 1 ? children : { ...control, name: 'Document', arguments: [], children };
  });
}

function expandInlines(inlines: readonly Inline[], answers: Answers, depth: number): Inline[] {
  const endings = new Map<string, string[]>();
  return inlines.flatMap((inline): Inline | Inline[] => {
    if (inline.kind !== 'tag') return inline;
    const markup = inline.form === 'close' ? endings.get(inline.name)?.pop() : opening(inline, answers, endings);
    if (markup === undefined) return inline;
    return depth >= extensionDepth ? tooDeep(inline) : expandInlines(parseInlines(markup), answers, depth + 1);
  });
}

function opening(tag: MarkupTag, answers: Answers, endings: Map<string, string[]>): string | undefined {
  const answer = answerTo(tagLookup(tag), answers);
  if (answer?.kind !== 'markup') return undefined;
  if (tag.form === 'self-closing') return answer.before + answer.after;
  const waiting = endings.get(tag.name) ?? [];
  waiting.push(answer.after);
  endings.set(tag.name, waiting);
  return answer.before;
}

function tooDeep(use: Control | MarkupTag): ReturnType<typeof problem> {
  return problem('extension-failed', use, `${use.name} is more than ${extensionDepth} extensions deep.`);
}
