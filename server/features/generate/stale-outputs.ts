/** Compares each generated file with what its template gives now. */
import { generateDiagnostic } from '../../../shared/codes/generate.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Steps } from '../../base/resumable.ts';
import { oneLine } from '../../game/components/origins.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { listedOutputs, manifestPath } from './output-path.ts';
import { outputOf } from './render-output.ts';

export function* outputDiagnostics(snapshot: Snapshot): Generator<Diagnostic | undefined> {
  for (const entry of snapshot.project.generate) yield yield* outputDiagnostic(snapshot, entry);
}

function* outputDiagnostic(snapshot: Snapshot, entry: GenerateEntry): Steps<Diagnostic | undefined> {
  const { text, problem } = yield* outputOf(snapshot, entry).steps();
  if (problem) return problem;
  const { template, output } = entry;
  const file = snapshot.files.get(output);
  if (!file)
    return generateDiagnostic('generated-stale', entry.at, `${output} has not been generated from ${template}.`);
  if (holds(file, text)) return undefined;
  const saved = file.text.split(/\r?\n/);
  const fresh = text.split('\n');
  const index = firstDifference(saved, fresh);
  const given = oneLine(fresh[index] ?? '');
  const message = `This file is not what ${template} now gives${given ? `, which has here: ${given}` : '.'}`;
  const hint = listedOutputs(snapshot.files).includes(output) ? undefined : notOursHint;
  const related = [{ file: template, line: 1, column: 1, message: 'Its template' }];
  const at = { file: output, line: Math.min(index + 1, saved.length), column: 1 };
  return generateDiagnostic('generated-stale', at, message, { hint, related, length: saved[index]?.length });
}

export const notOursHint = `${manifestPath} does not list it, so it may be someone's own work. To replace it, run "protodata generate --force".`;

/** The entries whose outputs these problems call stale. */
export function staleEntries({ project }: Snapshot, problems: readonly Diagnostic[]): GenerateEntry[] {
  const stale = problems.filter(({ code }) => code === 'generated-stale');
  return project.generate.filter(({ output, at }) =>
    stale.some(
      ({ file, line, column }) => file === output || (file === at.file && line === at.line && column === at.column),
    ),
  );
}

/** Line ends don't count, since git changes them. */
export function holds(file: SourceFile, text: string): boolean {
  return !file.readFault && file.text.replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n');
}

function firstDifference(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((line, at) => line !== b[at]);
  return index < 0 ? a.length : index;
}
