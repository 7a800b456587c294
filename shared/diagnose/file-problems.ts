/** Problems that come from how a page's file was saved or merged, and not from what its writer typed. */
import { allBlocks, type Page, type Problem, problem } from '../page/page.ts';
import { parsePage } from '../page/parse-page.ts';

/** If lone CRs change how the game reads the page: that problem, and the page as it was meant, at the same offsets. */
export function lineEndProblem(page: Page, source: string): { problem: Problem; meant: Page } | undefined {
  const loneReturn = /\r(?!\r?\n)/g;
  const start = source.search(loneReturn);
  if (start < 0) return undefined;
  const text = source.replace(loneReturn, '\n');
  const meant = parsePage(text, page.dialect);
  if (outline(meant) === outline(page)) return undefined;
  const edits = [{ start, end: source.length, text: text.slice(start) }];
  // `check --fix` promises to keep line ends, so only an editor offers this.
  const fixes = [{ title: 'End the lines with LF', edits, safe: false }];
  const message = 'Lines end in a lone CR (carriage return), which the game takes for a space and not for a line end.';
  return { problem: problem('page-line-ends', { start, end: start + 1 }, message, { fixes }), meant };
}

/** The parser reports the `<<<<<<<` of a conflict. This finds its last line where only that was left behind. */
export function leftoverMergeMarker({ comments }: Page, source: string): Problem[] {
  const start = source.search(/^>{7} \S/m);
  if (start < 0 || /^<{7}/m.test(source) || comments.some((each) => each.start < start && start < each.end)) return [];
  return [problem('page-merge-marker', { start, end: start + 7 }, 'The game prints this merge conflict marker.')];
}

function outline({ blocks }: Page): string {
  return allBlocks(blocks)
    .map(({ kind, start }) => `${kind} ${start}`)
    .join();
}
