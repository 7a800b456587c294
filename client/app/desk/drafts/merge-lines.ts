/** Merges two edits of one text, line by line. Only a line that both sides changed, differently, is a conflict. */
import { diff3Merge, diffIndices } from 'node-diff3';

/** `mine` and `theirs` are equal unless there is a conflict. */
export interface Merged {
  /** All the changes that merge, with my lines in each conflict. */
  readonly mine: string;
  /** All the changes that merge, with their lines in each conflict. */
  readonly theirs: string;
  /** The old base with those of their changes that merge, which is the base of the next merge. */
  readonly base: string;
}

interface Region {
  readonly base: readonly string[];
  readonly mine: readonly string[];
  readonly theirs: readonly string[];
}

export function mergeLines(base: string, mine: string, theirs: string): Merged {
  const theirLines = theirs.split('\n');
  const merged: Record<keyof Merged, (readonly string[])[]> = { base: [], mine: [], theirs: [] };
  let copied = 0;
  for (const { ok, conflict } of diff3Merge(mine.split('\n'), base.split('\n'), theirLines)) {
    if (ok) {
      merged.mine.push(ok);
      merged.theirs.push(ok);
      continue;
    }
    merged.base.push(theirLines.slice(copied, conflict.bIndex));
    copied = conflict.bIndex + conflict.b.length;
    for (const piece of splitRegion({ base: conflict.o, mine: conflict.a, theirs: conflict.b })) {
      const result = resolve(piece);
      merged.base.push(result ? piece.theirs : piece.base);
      merged.mine.push(result ?? piece.mine);
      merged.theirs.push(result ?? piece.theirs);
    }
  }
  merged.base.push(theirLines.slice(copied));
  const text = (pieces: readonly (readonly string[])[]): string => pieces.flat().join('\n');
  return { base: text(merged.base), mine: text(merged.mine), theirs: text(merged.theirs) };
}

/** Undefined for a conflict. */
function resolve({ base, mine, theirs }: Region): readonly string[] | undefined {
  if (areEqual(mine, base)) return theirs;
  return areEqual(theirs, base) || areEqual(theirs, mine) ? mine : undefined;
}

function areEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

/** Like git, diff3 takes changes to neighbouring lines for a conflict. This cuts one wherever neither change goes on. */
function splitRegion({ base, mine, theirs }: Region): Region[] {
  const [inMine, inTheirs] = [cutPoints(base, mine), cutPoints(base, theirs)];
  const cuts = inMine.flatMap((mine, point) => {
    const theirs = inTheirs[point];
    return mine === undefined || theirs === undefined ? [] : { base: point >> 1, mine, theirs };
  });
  return cuts.slice(1).map((end, index) => ({
    base: base.slice(cuts[index]?.base, end.base),
    mine: mine.slice(cuts[index]?.mine, end.mine),
    theirs: theirs.slice(cuts[index]?.theirs, end.theirs),
  }));
}

/**
 * Where each gap between the lines of `base` is in `edited`. Gap `n` has two points: `2n` is before any lines that were
 * inserted there, and `2n + 1` after them. A gap inside lines that were replaced by more or fewer has none.
 */
function cutPoints(base: readonly string[], edited: readonly string[]): (number | undefined)[] {
  const points: (number | undefined)[] = [];
  let shift = 0;
  const fillTo = (length: number): void => {
    while (points.length < length) points.push((points.length >> 1) + shift);
  };
  for (const { buffer1, buffer2 } of diffIndices(base, edited)) {
    const [start, removed] = buffer1;
    const [, added] = buffer2;
    if (removed === added) continue;
    fillTo(2 * start + (removed === 0 ? 1 : 2));
    while (points.length < 2 * (start + removed)) points.push(undefined);
    shift += added - removed;
  }
  fillTo(2 * base.length + 2);
  return points;
}
