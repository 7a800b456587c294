/** Lets `diff` show what generating the outputs again will change, before anyone has done it. */

import { someOf } from '../checks/missing-content/some-of.ts';
import type { Comparison } from '../compare/comparison.ts';
import { isPageOutput } from '../generate/output-kinds.ts';
import { regenerated } from '../generate/regenerated.ts';
import type { RevisionComparison } from './compare-revision.ts';

export async function withOutputsRegenerated(comparison: RevisionComparison): Promise<RevisionComparison> {
  if (comparison.changedFiles.size === 0) return comparison;
  const { snapshot: after, paths } = await regenerated(comparison.after);
  const changed = { ...comparison, after, changedFiles: new Set([...comparison.changedFiles, ...paths]) };
  const stale = `These are out of date, and are compared as "protodata generate" would write them: ${someOf(paths)}.`;
  return { ...changed, notes: [...comparison.notes, ...(paths.length > 0 ? [stale] : []), ...otherOutputs(changed)] };
}

/** An output that is no page has no sentences to compare, so its lines are counted. */
function otherOutputs({ before, after }: Comparison): string[] {
  return after.project.generate.flatMap(({ output }) => {
    const [then = [], now = []] = [before, after].map(({ files }) => files.get(output)?.text.split(/\r?\n/));
    const [added, removed] = [countBeyond(now, then), countBeyond(then, now)];
    if (isPageOutput(after, output) || added + removed === 0) return [];
    return `${output} is generated, and is not a page. Lines added: ${added}; removed: ${removed}.`;
  });
}

/** How many of the lines are left once each of the others has cancelled one like it. */
function countBeyond(lines: readonly string[], others: readonly string[]): number {
  const counts = new Map<string, number>();
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) - 1);
  return [...counts.values()].reduce((sum, count) => sum + Math.max(count, 0), 0);
}
