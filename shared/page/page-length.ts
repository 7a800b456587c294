/** A parsed page takes far more memory than its text, so only so many parts of one are read. */
import { limits } from '../limits.ts';
import { type Problem, problem } from './page.ts';

/** How much of `source` is within the limit. Each thing that the parser keeps starts at one of the counted marks. */
export function readableLength(source: string): number {
  if (source.length <= limits.pageParts) return source.length;
  const mark = /[\s\u0085]+|[[<\\=]/g;
  for (let count = 0; count <= limits.pageParts; count++) if (!mark.test(source)) return source.length;
  return mark.lastIndex - 1;
}

export function tooLong(at: number): Problem {
  const message = `The page has more than ${limits.pageParts} words, tags and controls, so the rest is left out.`;
  return problem('expansion-too-large', { start: at, end: at + 1 }, message, { hint: 'Split the page.' });
}
