/** The facts of every page, and which of them depend on a line of YAML or C#. */
import { cached } from '../../../shared/cache.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { type JudgedFact, judgeFacts } from './judge-facts.ts';

export type FactsByLine = ReadonlyMap<number, readonly JudgedFact[]>;

export const projectFacts: (snapshot: Snapshot) => readonly JudgedFact[] = cached((snapshot: Snapshot) =>
  pageFiles(snapshot).flatMap((file) => judgeFacts(snapshot, file)),
);

/** For each line of a source file, the facts that read it, through inheritance too. */
export function factsByLine(snapshot: Snapshot, sourcePath: string): FactsByLine {
  return readersOf(snapshot).get(sourcePath) ?? new Map();
}

const readersOf = cached((snapshot: Snapshot): ReadonlyMap<string, FactsByLine> => {
  const byFile = new Map<string, Map<number, JudgedFact[]>>();
  for (const fact of projectFacts(snapshot)) {
    for (const { at } of fact.origins()) {
      const byLine = byFile.get(at.file) ?? new Map<number, JudgedFact[]>();
      const readers = byLine.get(at.line) ?? [];
      if (readers.at(-1) !== fact) readers.push(fact);
      byFile.set(at.file, byLine.set(at.line, readers));
    }
  }
  return byFile;
});
