/** A parsed page takes far more memory than its text, so only so many parts of one are read. */
import { limits } from '../limits.ts';
import { type Problem, problem } from './page.ts';

/** How much of `source` is within the limits. All that the parser keeps starts at one of the counted marks. */
export function readableLength(source: string): number {
  if (source.length <= limits.pageLines) return source.length;
  return Math.min(
    lengthWithin(source, /\n\s*|[[<]/g, limits.pageLines),
    lengthWithin(source, /[\s\u0085]+|[\\=]/g, limits.pageWords),
  );
}

export function tooLong(at: number): Problem {
  const message = `The page has more than ${limits.pageLines} lines, tags and controls, or ${limits.pageWords} words, so the rest is left out.`;
  return problem('expansion-too-large', { start: at, end: at + 1 }, message, { hint: 'Split the page.' });
}

function lengthWithin(source: string, mark: RegExp, most: number): number {
  for (let count = 0; count <= most; count++) if (!mark.test(source)) return source.length;
  return mark.lastIndex - 1;
}
