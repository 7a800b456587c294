/** "Did you mean": the candidates closest to a name that was not found. */

const longestCompared = 100;
const mostEdits = 5;

/** Only names that a writer could have meant: with none near, the list is empty. */
export function nearestNames(name: string, candidates: Iterable<string>, most = 3): string[] {
  if (name.length > longestCompared) return [];
  const wanted = name.toLowerCase();
  const tolerance = Math.min(mostEdits, Math.max(1, Math.floor(wanted.length / 3)));
  const scored: { candidate: string; score: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const other = candidate.toLowerCase();
    const gap = Math.abs(other.length - wanted.length);
    // Forks rename by adding a prefix or a suffix, which is a nearer miss than its edit distance says.
    const isRenamed =
      (other.includes(wanted) && hasWords(candidate, wanted)) ||
      (wanted.includes(other) && gap <= other.length && hasWords(name, other));
    if (isRenamed) scored.push({ candidate, score: Math.min(gap, 1 + gap / 4) });
    else if (gap <= tolerance) {
      const score = editDistance(wanted, other, tolerance);
      if (score <= tolerance) scored.push({ candidate, score });
    }
  }
  scored.sort((a, b) => a.score - b.score || (a.candidate < b.candidate ? -1 : 1));
  return scored.slice(0, most).map(({ candidate }) => candidate);
}

/** The hint that offers `names`, if there are any. */
export function didYouMean(names: readonly string[]): string | undefined {
  return names.length > 0 ? `Did you mean ${names.join(', ')}?` : undefined;
}

/** Whether the lower-case `part` begins one of the words of `name`, as "solar" does in NFSolarPanel. */
function hasWords(name: string, part: string): boolean {
  if (part.length < 3) return false;
  const wordStarts = name.matchAll(/^|\p{Lu}|(?<!\p{L})\p{L}|(?<!\d)\d/gu);
  return [...wordStarts].some(({ index }) => name.slice(index, index + part.length).toLowerCase() === part);
}

/** Levenshtein distance, with a swap of two neighbours as one edit. It gives up as soon as it must exceed `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous: number[] = [];
  let row: number[] = [];
  for (let j = 0; j <= b.length; j++) row.push(j);
  for (let i = 1; i <= a.length; i++) {
    [older, previous, row] = [previous, row, older];
    row[0] = i;
    let best = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? (older[j - 2] ?? 0) + 1 : Infinity;
      const distance = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replaced, swapped);
      row[j] = distance;
      if (distance < best) best = distance;
    }
    if (best > limit) return best;
  }
  return row[b.length] ?? 0;
}
