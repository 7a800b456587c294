/** What broke: the errors, and the tags with no value, that `check` finds now and did not find then. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { sourceLines } from '../../game/files/source-lines.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { checkProject } from '../checks/check-project.ts';
import type { Comparison } from '../compare/comparison.ts';
import { pairUp } from './pair-up.ts';

interface Problem {
  readonly diagnostic: Diagnostic;
  /** Its code and the text that it marks, which stay the same when it moves. */
  readonly identity: string;
  /** Whether its file is on one side only, as when it was renamed. */
  readonly inLoneFile: boolean;
}

export async function newProblems({ before, after }: Comparison): Promise<Diagnostic[]> {
  const now = await problemsOf(after, before);
  if (now.length === 0) return [];
  const { added } = pairUp(await problemsOf(before, after), now, [
    ({ identity, diagnostic }) => `${identity}\n${diagnostic.file}\n${diagnostic.message}`,
    ({ identity, diagnostic }) => `${identity}\n${diagnostic.file}`,
    ({ identity, inLoneFile }) => (inLoneFile ? identity : undefined),
  ]);
  return added.map(({ diagnostic }) => diagnostic);
}

async function problemsOf(snapshot: Snapshot, other: Snapshot): Promise<Problem[]> {
  const lineAt = sourceLines(snapshot.files);
  return (await checkProject(snapshot))
    .filter(({ severity, code }) => severity === 'error' || code === 'tag-value-unknown')
    .map((diagnostic) => {
      const { code, file, column, length = 0 } = diagnostic;
      const identity = `${code} ${lineAt(diagnostic).slice(column - 1, column - 1 + length)}`;
      return { diagnostic, identity, inLoneFile: !other.files.get(file) };
    });
}
