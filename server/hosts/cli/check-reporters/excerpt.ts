/** Cuts a source line down to the part round a problem, and measures it in terminal cells so that a caret lines up. */
import { lazy } from '../../../../shared/memoize.ts';
import { printable } from '../terminal/printable.ts';

export interface Excerpt {
  readonly text: string;
  /** Spaces, then a caret under each cell of the problem. */
  readonly carets: string;
}

const longestLine = 110;
const leastBefore = 36;
/** Slow to make, and most lines are ASCII. */
const graphemes = lazy(() => new Intl.Segmenter('en'));
const wide =
  /\p{Emoji_Presentation}|\ufe0f|[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

export function excerptOf(line: string, column: number, length = 1): Excerpt {
  const start = Math.min(column - 1, line.length);
  const from = wholeCharacter(line, Math.max(0, Math.min(start - leastBefore, line.length - longestLine)));
  const to = wholeCharacter(line, Math.min(line.length, from + longestLine));
  const end = Math.min(start + length, to);
  const before = (from > 0 ? '…' : '') + shown(line.slice(from, start));
  const marked = shown(line.slice(start, end));
  return {
    text: (before + marked + shown(line.slice(end, to))).trimEnd() + (to < line.length ? '…' : ''),
    carets: ' '.repeat(cells(before)) + '^'.repeat(Math.max(1, cells(marked))),
  };
}

function wholeCharacter(line: string, offset: number): number {
  return /[\udc00-\udfff]/.test(line.charAt(offset)) ? offset + 1 : offset;
}

/** Tab stops differ between terminals and logs, so a tab becomes spaces. */
function shown(text: string): string {
  return printable(text.replaceAll('\t', '    '));
}

function cells(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let total = 0;
  for (const { segment } of graphemes().segment(text))
    total += wide.test(segment) ? 2 : /^[\p{Cf}\p{M}]/u.test(segment) ? 0 : 1;
  return total;
}
