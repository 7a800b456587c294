/**
 * The game's outer grammar: controls, headings, list items, paragraphs and comments. The game gives up on the whole
 * page at its first mistake; we put a problem where the mistake is and read on. It never throws.
 */
import { limits } from '../limits.ts';
import { skipSpace } from '../markup/characters.ts';
import { LineIndex, type Span } from '../source-location.ts';
import { commentProblem, strayBracket } from './bracket-problems.ts';
import { type Dialect, todaysDialect } from './dialect.ts';
import { HeadingIds } from './heading-ids.ts';
import { type Block, excerpt, type Page, type Paragraph, type Problem, problem } from './page.ts';
import { readableLength, tooLong } from './page-length.ts';
import { parseHeadingInlines, parseInlines } from './parse-inlines.ts';
import { type ControlTag, readControlTag } from './read-control-tag.ts';
import { readText } from './read-text.ts';
import { blankFactTags, unparsedFacts } from './unparsed-facts.ts';

export function parsePage(whole: string, dialect: Dialect = todaysDialect): Page {
  const source = whole.slice(0, readableLength(whole));
  const isCut = source.length < whole.length;
  const page = new PageParser(source, dialect, isCut).parse();
  const unparsed = unparsedFacts(page, source);
  // A broken fact is one problem, and its expression must not spill into the text: read the page again without it.
  return unparsed.length === 0
    ? page
    : new PageParser(blankFactTags(source, unparsed), dialect, isCut, unparsed).parse();
}

interface OpenControl {
  readonly tag: ControlTag;
  readonly children: Block[];
}

class PageParser {
  private at = 0;
  private readonly top: Block[] = [];
  private readonly open: OpenControl[] = [];
  /** How many controls are open past the nesting limit. Their children go to the deepest one that we kept. */
  private tooDeep = 0;
  private readonly comments: Span[] = [];
  private readonly problems: Problem[] = [];
  private readonly headingIds = new HeadingIds();
  private shown = 0;
  private lines: LineIndex | undefined;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
    /** Whether the page went on past its limit. */
    private readonly isCut: boolean,
    /** Problems that were found beforehand, in source order. Each is shown after the block that it is in. */
    private readonly pending: Problem[] = [],
  ) {}

  parse(): Page {
    this.skipBetweenBlocks();
    while (this.at < this.source.length) {
      const first = this.source[this.at];
      if (first === '<') this.readAngleBracket();
      else {
        if (first === '#' && this.dialect.headingLevels > 0) this.readHeading();
        else this.readParagraph(first === '-' ? 'item' : 'paragraph');
        this.skipBetweenBlocks();
      }
      this.showPending();
    }
    // What is still open at a cut may well be closed after it.
    if (this.isCut) this.shown = limits.pageSyntaxErrors;
    while (this.open.length > 0) this.closeUnclosed();
    if (this.isCut) for (const list of [this.top, this.problems]) list.push(tooLong(this.source.length));
    return {
      source: this.source,
      dialect: this.dialect,
      blocks: this.top,
      comments: this.comments,
      problems: this.problems,
    };
  }

  /** White space, then comments that touch. White space after a comment starts a paragraph, as in the game. */
  private skipBetweenBlocks(): void {
    this.at = skipSpace(this.source, this.at);
    while (this.source.startsWith('<!--', this.at)) this.readComment();
  }

  private readComment(): void {
    const start = this.at;
    const close = this.source.indexOf('-->', start + 4);
    this.at = close < 0 ? this.source.length : close + 3;
    this.comments.push({ start, end: this.at });
    const refusal = commentProblem(this.source, { start, end: this.at }, this.dialect);
    if (refusal) this.show(refusal);
  }

  private readAngleBracket(): void {
    const start = this.at;
    if (this.source.startsWith('<!--', start)) {
      const message = `The game cannot parse a comment that comes first in ${excerpt(this.open.at(-1)?.tag.name ?? '')}.`;
      if (this.dialect.comments) this.show(problem('page-misplaced-comment', { start, end: start + 4 }, message));
      this.readComment();
      this.skipBetweenBlocks();
      return;
    }
    const tag = readControlTag(this.source, start);
    if (tag) this.readControl(tag);
    else this.readStrayBracket();
    // The game looks for comments after each block, but not between an opening tag and its first child.
    if (tag?.form === 'open') this.at = skipSpace(this.source, this.at);
    else this.skipBetweenBlocks();
  }

  private readStrayBracket(): void {
    const { problem: found, isText } = strayBracket(this.source, this.at);
    if (isText) this.readParagraph('paragraph');
    else this.at = found.end;
    this.show(found);
  }

  private readControl(tag: ControlTag): void {
    this.at = tag.end;
    if (tag.problem) this.show(tag.problem);
    if (tag.form === 'close') this.close(tag);
    else if (tag.form === 'self-closing') this.addControl({ tag, children: [] }, tag.end);
    else if (this.open.length < limits.nesting) this.open.push({ tag, children: [] });
    else if (this.tooDeep++ === 0) {
      this.show(problem('page-too-deep', tag.nameSpan, `Controls are nested more than ${limits.nesting} deep.`));
    }
  }

  private close(closing: ControlTag): void {
    if (this.tooDeep > 0) {
      this.tooDeep--;
      return;
    }
    const depth = this.open.findLastIndex(({ tag }) => tag.name === closing.name);
    if (depth < 0) {
      this.show(problem('page-unclosed-control', closing, `No ${excerpt(closing.name)} is open to be closed here.`));
      return;
    }
    while (this.open.length > depth + 1) this.closeUnclosed(closing.start);
    const control = this.open.pop();
    if (control) this.addControl(control, closing.end);
  }

  private closeUnclosed(end = this.source.length): void {
    const control = this.open.pop();
    if (!control) return;
    const { tag, children } = control;
    // A page that ends in <Document> has one mistake, a lost slash, and not two controls left open.
    if (children.length === 0 && this.open.at(-1)?.tag.name === tag.name) {
      const slash = { start: tag.start + 1, end: tag.start + 1, text: '/' };
      const fixes = [{ title: `Write </${tag.name}>`, edits: [slash], safe: false }];
      const outer = this.open.pop() ?? control;
      this.addControl(outer, end);
      const hint = `Write </${excerpt(tag.name)}> here.`;
      this.show(problem('page-unclosed-control', tag, this.notClosed(outer.tag), { hint, fixes }));
      return;
    }
    this.show(problem('page-unclosed-control', tag, this.notClosed(tag)));
    this.addControl(control, end);
  }

  private notClosed(tag: ControlTag): string {
    this.lines ??= new LineIndex('', this.source);
    return `${excerpt(tag.name)} opened at line ${this.lines.locate(tag.start).line} is not closed.`;
  }

  private addControl({ tag, children }: OpenControl, end: number): void {
    const { name, nameSpan, start } = tag;
    this.add({ kind: 'control', name, nameSpan, arguments: tag.arguments, children, start, end });
  }

  private readHeading(): void {
    const { source, at: start } = this;
    let level = 1;
    while (level < this.dialect.headingLevels && source[start + level] === '#') level++;
    const textStart = this.skipMarker(level);
    if (textStart === undefined) return;
    const lineEnd = source.indexOf('\n', textStart);
    this.at = lineEnd < 0 ? source.length : lineEnd;
    const text = source.slice(textStart, this.at).trimEnd();
    const inlines = parseHeadingInlines(text, textStart);
    const id = this.headingIds.next(inlines);
    this.add({ kind: 'heading', level, id, inlines, start, end: textStart + text.length });
  }

  private readParagraph(kind: Paragraph['kind']): void {
    const start = this.at;
    const indented = kind === 'item' && this.dialect.subLists && this.source.startsWith('--', start);
    const textStart = kind === 'item' ? this.skipMarker(indented ? 2 : 1) : start;
    if (textStart === undefined) return;
    const { text, end, sourceOffset } = readText(this.source, textStart);
    const inlines = text.trim() === '' && this.comments.at(-1)?.end === start ? [] : parseInlines(text, sourceOffset);
    const last = inlines.at(-1);
    if (last?.kind === 'problem') this.problems.push(last);
    this.at = end;
    this.add({ kind, ...(indented && { indented }), inlines, start, end });
  }

  /** Where the text after a `#` or `-` starts, which may be on a later line. */
  private skipMarker(length: number): number | undefined {
    const marker = { start: this.at, end: this.at + length };
    this.at = skipSpace(this.source, marker.end);
    if (this.at < this.source.length) return this.at;
    const message = `The page ends after ${this.source.slice(marker.start, marker.end)}, where text should follow.`;
    this.show(problem('page-syntax', marker, message, { hint: 'Add the text, or remove the marker.' }));
    return undefined;
  }

  private showPending(): void {
    const later = this.pending.findIndex(({ start }) => start >= this.at);
    for (const found of this.pending.splice(0, later < 0 ? this.pending.length : later)) this.show(found);
  }

  private add(block: Block): void {
    (this.open.at(-1)?.children ?? this.top).push(block);
  }

  private show(found: Problem): void {
    if (this.shown++ >= limits.pageSyntaxErrors) return;
    this.problems.push(found);
    this.add(found);
  }
}
