/** "Did you mean": the candidates closest to a name that was not found. */

const longestCompared = 100;

export function nearestNames(name: string, candidates: Iterable<string>, most = 3): string[] {
  if (name.length > longestCompared) return [];
  const wanted = name.toLowerCase();
  const tolerance = Math.max(2, Math.floor(wanted.length / 3));
  const scored: { candidate: string; score: number }[] = [];
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const other = candidate.toLowerCase();
    const gap = Math.abs(other.length - wanted.length);
    // Forks rename by adding a prefix or a suffix, which is a nearer miss than its edit distance says.
    const contained = Math.min(other.length, wanted.length) >= 3 && (other.includes(wanted) || wanted.includes(other));
    if (contained) scored.push({ candidate, score: Math.min(gap, 1 + gap / 4) });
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

/** Levenshtein distance, given up as soon as it must exceed `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  const row: number[] = [];
  for (let j = 0; j <= b.length; j++) row.push(j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = i - 1;
    let left = i;
    let best = i;
    for (let j = 1; j <= b.length; j++) {
      const above = row[j] ?? 0;
      left = Math.min(above + 1, left + 1, diagonal + (a.charCodeAt(i - 1) === b.charCodeAt(j - 1) ? 0 : 1));
      row[j] = left;
      diagonal = above;
      if (left < best) best = left;
    }
    if (best > limit) return best;
  }
  return row[b.length] ?? 0;
}
