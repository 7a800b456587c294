import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { applySafeFixes, safeFixOf } from '../../../features/checks/apply-fixes.ts';
import { checkProject } from '../../../features/checks/check-project.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { githubReport } from '../check-reporters/github.ts';
import { jsonReport } from '../check-reporters/json.ts';
import { sarifReport } from '../check-reporters/sarif.ts';
import { counted, summaryLine, textReport } from '../check-reporters/text.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printable } from '../printable.ts';

const reporters = { text: terminalReport, json: jsonReport, github: githubReport, sarif: sarifReport };

interface CheckOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
  readonly fix?: boolean;
  readonly maxWarnings?: number;
}

export async function run({ reporter, fix, maxWarnings = Infinity, ...options }: CheckOptions): Promise<ExitCode> {
  const loaded = await loadFor(options);
  const snapshot = fix ? await repaired(loaded) : loaded;
  const diagnostics = await checkProject(snapshot);
  process.stdout.write(reporters[reporter](diagnostics, snapshot.files));

  const fixable = fix ? 0 : diagnostics.filter(safeFixOf).length;
  if (fixable > 0 && reporter === 'text') remark(`Run again with --fix to repair ${fixable} of them.`);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings) remark(`Too many warnings: ${warnings}, where --max-warnings allows ${maxWarnings}.`);
  return warnings > maxWarnings || diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}

function terminalReport(diagnostics: readonly Diagnostic[], files: FileSet): string {
  // Errors come last, next to the prompt, where warnings can't scroll them away.
  const ordered = diagnostics.toSorted((a, b) => Number(a.severity === 'error') - Number(b.severity === 'error'));
  return `${textReport(ordered, files, { color: wantsColor(process.stdout) })}${summaryLine(diagnostics)}\n`;
}

async function repaired(snapshot: Snapshot): Promise<Snapshot> {
  const repairs = await applySafeFixes(snapshot.files, await checkProject(snapshot));
  for (const { path, fixes, refusal } of repairs) {
    remark(refusal ? `Left ${path} as it was: ${refusal}.` : `Repaired ${counted(fixes, 'problem')} in ${path}.`);
  }
  return repairs.length > 0 ? nextSnapshot(snapshot, snapshot.files.reread(repairs.map(({ path }) => path))) : snapshot;
}

function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
