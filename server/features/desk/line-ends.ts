/** Gives an edited text the line ends of the text that it replaces, so that a save changes only the edited lines. */
import { matchLines } from '../../base/match-lines.ts';

const lineEnd = /\r\n|\r|\n/g;

/** A line that was there before keeps its own end. A new one takes the commonest. */
export function withLineEndsOf(original: string, edited: string): string {
  const ends = original.match(lineEnd) ?? [];
  const lines = edited.split(lineEnd);
  const usual = commonest(ends) ?? edited.match(lineEnd)?.[0] ?? '\n';
  if (ends.every((end) => end === usual)) return lines.join(usual);
  const sources = matchLines(original.split(lineEnd), lines);
  let previous = '';
  const ended = lines.slice(0, -1).map((line, index) => {
    const end = ends[sources[index] ?? -1] ?? usual;
    // A lone CR and the LF of an empty line after it would read back as one line end.
    previous = previous === '\r' && line === '' && end === '\n' ? '\r\n' : end;
    return line + previous;
  });
  return ended.join('') + lines.at(-1);
}

function commonest(ends: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const end of ends) counts.set(end, (counts.get(end) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
