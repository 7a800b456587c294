import { applySafeFixes, type Repair, safeFixOf } from '../../../features/checks/apply-fixes.ts';
import { checkProject } from '../../../features/checks/check-project.ts';
import { writeChange } from '../../../features/settle/apply.ts';
import { planRefresh } from '../../../features/settle/plan.ts';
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
import { fixFilter } from '../fix-filter.ts';
import { printable } from '../terminal/printable.ts';

const reporters = { text: groupedReport, json: jsonReport, github: githubReport, sarif: sarifReport };
const maxPasses = 5;

interface CheckOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
  readonly since?: string;
  readonly fix?: boolean;
  readonly fixOnly?: readonly string[];
  readonly all?: boolean;
  readonly maxWarnings?: number;
}

export async function run(options: CheckOptions): Promise<ExitCode> {
  const { reporter, fixOnly, fix = fixOnly !== undefined, all, maxWarnings = Infinity } = options;
  const found = await reportOn(await loadFor(options), options);
  const report = fix ? await repaired(found, options) : found;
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

/** One repair can make another safe, as with the two ends of a range, so this goes on until a second run would do nothing. */
async function repaired(found: Report, options: CheckOptions): Promise<Report> {
  const isChosen = fixFilter(found, options.fixOnly ?? []);
  const refused = new Set<string>();
  let report = found;
  for (let pass = 0; pass < maxPasses; pass++) {
    const { snapshot, diagnostics } = report;
    const { files } = snapshot;
    const wanted = diagnostics.filter((problem) => isChosen(problem) && !refused.has(problem.file));
    const repairs = await applySafeFixes(files, wanted);
    const requoted = await requoteFacts(snapshot, repairs, options.fixOnly !== undefined);
    if (repairs.length + requoted.length === 0) break;
    for (const { path, fixes, refusal } of repairs) {
      remark(refusal ? `Left ${path} as it was: ${refusal}.` : `Repaired ${counted(fixes, 'problem')} in ${path}.`);
    }
    const pathsOf = (some: readonly Repair[]): string[] => {
      const realPaths = new Set(some.map(({ path }) => files.get(path)?.realPath));
      return diagnostics.map(({ file }) => file).filter((file) => realPaths.has(files.get(file)?.realPath));
    };
    for (const path of pathsOf(repairs.filter(({ refusal }) => refusal))) refused.add(path);
    report = await reportOn(
      await nextSnapshot(snapshot, files.reread([...new Set(pathsOf(repairs)), ...requoted])),
      options,
    );
  }
  return report;
}

/** Gives the path of the facts file if it was changed. */
async function requoteFacts(snapshot: Snapshot, repairs: readonly Repair[], onlyRepaired: boolean): Promise<string[]> {
  const made = new Map(repairs.flatMap(({ path, edits, refusal }) => (refusal ? [] : [[path, edits]])));
  const [change] = planRefresh(snapshot, made, onlyRepaired ? [...made.keys()] : undefined);
  if (!change) return [];
  const refusal = await writeChange(snapshot.files, change);
  remark(refusal ? `Left ${change.path} as it was: ${refusal}.` : `Brought the quotes in ${change.path} up to date.`);
  return refusal ? [] : [change.path];
}

function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
