/**
 * Says where each block of an editor's preview stands in the source. A mark is relative to the block before it, so an
 * edit changes only the marks of the blocks that hold it, and the others need not be drawn again.
 */
import type { Span } from '../source-location.ts';

export interface SourceMarks {
  /** From the end of the block before it in the same control, or else from the start of that control. */
  readonly 'data-gap': number;
  readonly 'data-length': number;
}

/** Gives the marks of the blocks in one control, which must be asked for in the order that they are drawn. */
export class SourceMarker {
  constructor(private at: number) {}

  next({ start, end }: Span): SourceMarks {
    const gap = start - this.at;
    this.at = end;
    return { 'data-gap': gap, 'data-length': end - start };
  }
}

interface MarkedElement<Self> {
  readonly children: Iterable<Self>;
  getAttribute(name: string): string | null;
}

/** The span of each marked element below `root`, in the order of the document. */
export function markedSpans<Element extends MarkedElement<Element>>(root: Element): Map<Element, Span> {
  const spans = new Map<Element, Span>();
  const visit = (parent: Element, from: number): number => {
    let at = from;
    for (const child of parent.children) {
      const gap = child.getAttribute('data-gap');
      if (gap === null) at = visit(child, at);
      else {
        const start = at + Number(gap);
        at = start + Number(child.getAttribute('data-length'));
        spans.set(child, { start, end: at });
        visit(child, start);
      }
    }
    return at;
  };
  visit(root, 0);
  return spans;
}
