/** Writes a batch of decisions, and takes one back. A file is replaced only if it still holds what was read. */
import { lstatSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Pacer } from '../../base/pacer.ts';
import { describeFault } from '../../game/files/fault.ts';
import type { FileSet } from '../../game/files/file-set.ts';
import { replaceFile } from '../../game/files/write-atomically.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { rewriteFile } from '../checks/apply-fixes.ts';
import type { Decision, FileChange, Outcome, Plan, Refused } from './decision.ts';
import { planDecisions } from './plan.ts';

/** The result's `changes` are those that were written. The caller then reads their paths again. */
export async function applyDecisions(
  snapshot: Snapshot,
  decisions: readonly Decision[],
  pacer = new Pacer(),
): Promise<Plan> {
  const written: Plan['changes'][number][] = [];
  const faults = new Map<string, string>();
  const write = async (change: Plan['changes'][number]): Promise<void> => {
    const fault = await writeChange(snapshot.files, change);
    if (fault) faults.set(change.path, `Left ${change.path} as it was: ${fault}.`);
    else written.push(change);
  };
  const plan = await pacer.run(planDecisions(snapshot, decisions));
  for (const change of plan.changes) if (change.path !== factsFileName) await write(change);

  // The facts file must not quote a correction that could not be made.
  const failed = (outcome: Outcome): boolean =>
    outcome.result !== 'refused' &&
    outcome.result !== 'unchanged' &&
    (outcome.result === 'corrected' || !outcome.beside) &&
    faults.has(snapshot.files.get(outcome.decision.file)?.path ?? '');
  const left = plan.outcomes.filter((outcome) => outcome.result !== 'refused' && !failed(outcome));
  const { changes } =
    faults.size > 0
      ? await pacer.run(
          planDecisions(
            snapshot,
            left.map(({ decision }) => decision),
          ),
        )
      : plan;
  for (const change of changes) if (change.path === factsFileName) await write(change);

  const outcomes = plan.outcomes.map((outcome): Outcome => {
    if (outcome.result === 'refused' || outcome.result === 'unchanged') return outcome;
    const { decision, beside, result } = outcome;
    const refused = (reason = ''): Refused => ({ decision, result: 'refused', reason, isWriteFault: true });
    if (failed(outcome)) return refused(faults.get(snapshot.files.get(decision.file)?.path ?? ''));
    const fault = beside ? faults.get(factsFileName) : undefined;
    return fault ? refused(result === 'corrected' ? `It was corrected, but not tied. ${fault}` : fault) : outcome;
  });
  return { outcomes, changes: written };
}

/**
 * Puts back what `applyDecisions` changed. Nothing is touched unless every file is still as that left it.
 * @param files Must have been read since.
 * @returns The reason, if it could not be done.
 */
export async function undoChanges(files: FileSet, changes: readonly FileChange[]): Promise<string | undefined> {
  const edited = changes.find(({ path, after }) => (files.get(path)?.text ?? null) !== after);
  if (edited) return `${edited.path} has changed since.`;
  for (const { path, before, after } of changes.toReversed()) {
    const fault = await writeChange(files, { path, before: after, after: before });
    if (fault) return `Left ${path} as it was: ${fault}.`;
  }
  return undefined;
}

/** Gives the reason if it left the file as it was. Only the facts file is ever made or removed. */
export async function writeChange(files: FileSet, { path, before, after }: FileChange): Promise<string | undefined> {
  const file = files.get(path);
  const outdated = 'it changed while it was being checked';
  if ((file?.text ?? null) !== before) return outdated;
  if (file && after !== null) return rewriteFile(files.root, file, [{ start: 0, end: file.text.length, text: after }]);
  if (path !== factsFileName) return 'it is not the facts file';
  const target = join(files.root, path);
  try {
    if (after === null) return void (await rm(target));
    const isAbsent = (): boolean => !lstatSync(target, { throwIfNoEntry: false });
    return (await replaceFile(target, (temporary) => writeFile(temporary, after), isAbsent)) ? undefined : outdated;
  } catch (error) {
    return describeFault(error);
  }
}
