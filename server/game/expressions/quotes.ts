/** Finds the text literals in an expression, which unlike C#'s may stand in single quotes. */
import type { Span } from '../../../shared/source-location.ts';

export interface Quoted extends Span {
  readonly quote: string;
  /** Has `$` before it, so it may hold code. */
  readonly isInterpolated: boolean;
  readonly isClosed: boolean;
}

/** Spans include the quotes. A literal inside an interpolation comes before the one that holds it. */
export function findQuoted(text: string): Quoted[] {
  const found: Quoted[] = [];
  // The literals that are open, each with the number of braces open in its current hole.
  const open: { start: number; quote: string; isInterpolated: boolean; isVerbatim: boolean; braces: number }[] = [];
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const inner = open.at(-1);
    if (!inner || inner.braces > 0) {
      const prefix = /[$@]*$/.exec(text.slice(Math.max(0, index - 2), index))?.[0] ?? '';
      const spelling = { isInterpolated: prefix.includes('$'), isVerbatim: prefix.includes('@') };
      if (character === '"' || character === "'") open.push({ start: index, quote: character, braces: 0, ...spelling });
      else if (inner) inner.braces += Number(character === '{') - Number(character === '}');
    } else if (character === '\\' && !inner.isVerbatim) index++;
    else if (character === '{' && inner.isInterpolated) {
      if (text[index + 1] === '{') index++;
      else inner.braces = 1;
    } else if (character === inner.quote) {
      found.push({ ...inner, end: index + 1, isClosed: true });
      open.pop();
    }
  }
  return [...found, ...open.reverse().map((literal) => ({ ...literal, end: text.length, isClosed: false }))];
}
