/** What `check --fix` does about generated files: it writes them again, and never edits their text. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { safeFixOf } from '../../../features/checks/apply-fixes.ts';
import { entryOwning } from '../../../features/generate/generated-files.ts';
import { staleEntries } from '../../../features/generate/stale-outputs.ts';
import { writeOutputs } from '../../../features/generate/write-outputs.ts';
import type { GenerateEntry } from '../../../game/project/project.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

/** The problems that have a safe edit. An edit to a generated file would only make that file stale. */
export function editable(snapshot: Snapshot, problems: readonly Diagnostic[]): Diagnostic[] {
  return problems.filter((problem) => safeFixOf(problem) && !entryOwning(snapshot, problem.file));
}

/** The entries whose outputs are stale, and are ours to write. */
export function regenerable(snapshot: Snapshot, problems: readonly Diagnostic[]): GenerateEntry[] {
  return staleEntries(snapshot, problems).filter(
    ({ output }) => !snapshot.files.get(output) || entryOwning(snapshot, output),
  );
}

/** Gives the paths that were written. */
export async function regenerate(
  snapshot: Snapshot,
  entries: readonly GenerateEntry[],
  remark: (line: string) => void,
): Promise<string[]> {
  const { changed, touched, problems } = await writeOutputs(snapshot, entries);
  for (const path of changed) remark(`Generated ${path}.`);
  for (const { message } of problems) remark(message);
  return touched;
}
