/** Tells which lines of an edited text are which lines of the original. It works on any list of strings. */

/** How far a repeated line, such as a blank one, is looked for among the lines that an edit replaced. */
const lookAhead = 200;

/** For each line after an edit, the line that it was before. Matches spread from both ends and from unique lines. */
export function matchLines(before: readonly string[], after: readonly string[]): (number | undefined)[] {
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
