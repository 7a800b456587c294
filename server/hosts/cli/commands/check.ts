import { applySafeFixes, safeFixOf } from '../../../features/checks/apply-fixes.ts';
import { checkProject } from '../../../features/checks/check-project.ts';
import { nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { githubReport } from '../check-reporters/github.ts';
import { groupedReport } from '../check-reporters/grouped.ts';
import { jsonReport } from '../check-reporters/json.ts';
import type { Report } from '../check-reporters/report.ts';
import { sarifReport } from '../check-reporters/sarif.ts';
import { counted } from '../check-reporters/text.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printable } from '../terminal/printable.ts';

const reporters = { text: groupedReport, json: jsonReport, github: githubReport, sarif: sarifReport };

interface CheckOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
  readonly since?: string;
  readonly fix?: boolean;
  readonly all?: boolean;
  readonly maxWarnings?: number;
}

export async function run(options: CheckOptions): Promise<ExitCode> {
  const { reporter, fix, all, maxWarnings = Infinity } = options;
  const found = await reportOn(await loadFor(options), options);
  const report = fix ? await reportOn(await repaired(found), options) : found;
  const { diagnostics } = report;
  process.stdout.write(reporters[reporter](report, { color: wantsColor(process.stdout), all }));

  const fixable = fix ? 0 : diagnostics.filter(safeFixOf).length;
  if (fixable > 0 && reporter === 'text') remark(`Run again with --fix to repair ${fixable} of them.`);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings) remark(`Too many warnings: ${warnings}, where --max-warnings allows ${maxWarnings}.`);
  return warnings > maxWarnings || diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}

async function reportOn(snapshot: Snapshot, { since: revision, root }: CheckOptions): Promise<Report> {
  if (revision === undefined) return { snapshot, diagnostics: await checkProject(snapshot) };
  const { checkSince } = await import('../../../features/diff/check-since.ts');
  const since = await checkSince(snapshot, revision, root);
  return { snapshot, diagnostics: since.diagnostics, since };
}

async function repaired({ snapshot, diagnostics }: Report): Promise<Snapshot> {
  const repairs = await applySafeFixes(snapshot.files, diagnostics);
  for (const { path, fixes, refusal } of repairs) {
    remark(refusal ? `Left ${path} as it was: ${refusal}.` : `Repaired ${counted(fixes, 'problem')} in ${path}.`);
  }
  return repairs.length > 0 ? nextSnapshot(snapshot, snapshot.files.reread(repairs.map(({ path }) => path))) : snapshot;
}

function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
