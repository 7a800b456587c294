/** Gives an edited text the line ends of the text that it replaces, so that a save changes only the edited lines. */

const lineEnd = /\r\n|\r|\n/g;
/** How far a repeated line, such as a blank one, is looked for among the lines that an edit replaced. */
const lookAhead = 200;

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

/** For each line after an edit, the line that it was before. Matches spread from both ends and from unique lines. */
function matchLines(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const sources: (number | undefined)[] = Array.from(after, () => undefined);
  const taken = new Set<number>();
  const take = (index: number, source: number): void => {
    sources[index] = source;
    taken.add(source);
  };
  const spread = (index: number, source: number, step: 1 | -1): void => {
    for (let at = index, from = source; at in after && after[at] === before[from]; at += step, from += step) {
      if (sources[at] !== undefined || taken.has(from)) return;
      take(at, from);
    }
  };
  const uniqueBefore = uniqueLines(before);
  const anchors = [...uniqueLines(after)].flatMap(([line, index]) => {
    const source = uniqueBefore.get(line);
    return source === undefined ? [] : [{ index, source }];
  });
  for (const { index, source } of anchors) take(index, source);
  spread(0, 0, 1);
  spread(after.length - 1, before.length - 1, -1);
  for (const { index, source } of anchors) {
    spread(index + 1, source + 1, 1);
    spread(index - 1, source - 1, -1);
  }
  // What is left lies between edited lines: first the untouched ones, then each edited line for the one it replaced.
  for (const mustEqual of [true, false]) {
    let next = 0;
    for (const [index, line] of after.entries()) {
      for (let from = next; sources[index] === undefined && from < next + lookAhead; from++) {
        if (from >= before.length || taken.has(from)) break;
        if (!mustEqual || before[from] === line) take(index, from);
      }
      next = (sources[index] ?? next - 1) + 1;
    }
  }
  return sources;
}

/** Where each line that occurs only once is. */
function uniqueLines(lines: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, line] of lines.entries()) places.set(line, places.has(line) ? -1 : index);
  return new Map([...places].filter(([, index]) => index >= 0));
}
