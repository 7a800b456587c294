/** `check`: finds the problems, makes the safe repairs if asked, and reports what is left. */
import { factsFileName } from '../../../features/audit/beside/facts-schema.ts';
import { applySafeFixes, type Repair } from '../../../features/checks/apply-fixes.ts';
import { checkProject } from '../../../features/checks/check-project.ts';
import { writeChange } from '../../../features/settle/apply.ts';
import { planRefresh } from '../../../features/settle/plan.ts';
import { openProject } from '../../../game/project/open-project.ts';
import { nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { cacheFolderOf, type Snapshot } from '../../../game/snapshot/snapshot.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { githubReport } from '../check-reporters/github.ts';
import { groupedReport } from '../check-reporters/grouped.ts';
import { jsonReport } from '../check-reporters/json.ts';
import type { Report } from '../check-reporters/report.ts';
import { sarifReport } from '../check-reporters/sarif.ts';
import { counted } from '../check-reporters/text.ts';
import { type ExitCode, loadFor } from '../command.ts';
import { printable } from '../terminal/printable.ts';
import { fixFilter } from './fix-filter.ts';
import type { CheckOptions } from './options.ts';
import { editable, regenerable, regenerate } from './regenerate.ts';

const reporters = { text: groupedReport, json: jsonReport, github: githubReport, sarif: sarifReport };
const maxPasses = 5;

export async function runCheck(options: CheckOptions): Promise<ExitCode> {
  const { reporter, staged, fixOnly, fix = fixOnly !== undefined, all, maxWarnings = Infinity } = options;
  const report = await (staged ? checkIndex(options, fix) : checkWorkingTree(options, fix));
  const { snapshot, diagnostics } = report;
  process.stdout.write(reporters[reporter](report, { color: wantsColor(process.stdout), all }));

  const fixable = fix ? 0 : editable(snapshot, diagnostics).length + regenerable(snapshot, diagnostics).length;
  if (fixable > 0 && reporter === 'text') remark(`Run again with --fix to repair ${fixable} of them.`);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').length;
  if (warnings > maxWarnings) remark(`Too many warnings: ${warnings}, where --max-warnings allows ${maxWarnings}.`);
  return warnings > maxWarnings || diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}

async function checkWorkingTree(options: CheckOptions, fix: boolean): Promise<Report> {
  let report = await reportOn(await loadFor(options), options);
  if (!fix) return report;
  const isChosen = fixFilter(report, options.fixOnly ?? []);
  const refused = new Set<string>();
  // One repair can make another safe, as with the two ends of a range, and a second run must have nothing left to do.
  for (let pass = 0; pass < maxPasses; pass++) {
    const { snapshot, diagnostics } = report;
    const { files } = snapshot;
    const wanted = diagnostics.filter((problem) => isChosen(problem) && !refused.has(problem.file));
    const repairs = await applySafeFixes(files, editable(snapshot, wanted));
    repairs.forEach(announce);
    const requoted = await requoteFacts(snapshot, repairs, options.fixOnly !== undefined);
    const entries = regenerable(snapshot, wanted).filter(({ output }) => !refused.has(output));
    const generated = await regenerate(snapshot, entries, remark);
    if (repairs.length + requoted.length + generated.length === 0) break;
    for (const { output } of entries) if (!generated.includes(output)) refused.add(output);
    const pathsOf = (some: readonly Repair[]): Set<string> => {
      const realPaths = new Set(some.map(({ path }) => files.get(path)?.realPath));
      return new Set(diagnostics.map(({ file }) => file).filter((file) => realPaths.has(files.get(file)?.realPath)));
    };
    for (const path of pathsOf(repairs.filter(({ refusal }) => refusal))) refused.add(path);
    report = await reportOn(
      await nextSnapshot(snapshot, files.reread([...pathsOf(repairs), ...requoted, ...generated])),
      options,
    );
  }
  return report;
}

async function reportOn(snapshot: Snapshot, { since: revision, root }: CheckOptions): Promise<Report> {
  if (revision === undefined) return { snapshot, diagnostics: await checkProject(snapshot) };
  const { checkSince } = await import('../../../features/diff/since/check-since.ts');
  const since = await checkSince(snapshot, revision, root);
  return { snapshot, diagnostics: since.diagnostics, since };
}

/** Repairs go to the files on disk and never into the index, so the report stands until the writer stages them. */
async function checkIndex({ root, fixOnly = [], ...options }: CheckOptions, fix: boolean): Promise<Report> {
  const { checkStaged } = await import('../../../features/diff/since/check-since.ts');
  const { locale, extensions, cacheFolder } = options;
  const disk = openProject(root, undefined, cacheFolderOf(options));
  const { snapshot, unstagedFiles, ...since } = await checkStaged(disk, { locale, extensions, cacheFolder });
  const report = { snapshot, diagnostics: since.diagnostics, since };
  if (!fix) return report;
  const chosen = since.diagnostics.filter(fixFilter(report, fixOnly));
  const [wanted, entries] = [editable(snapshot, chosen), regenerable(snapshot, chosen)];
  const isUnstaged = (path: string): boolean => unstagedFiles.has(snapshot.files.get(path)?.realPath ?? path);
  const paths = [...wanted.map(({ file }) => file), ...entries.map(({ output }) => output)];
  for (const path of new Set(paths.filter(isUnstaged))) {
    announce({ path, fixes: 0, refusal: 'it has changes that are not staged' });
  }
  const repairs = await applySafeFixes(
    snapshot.files,
    wanted.filter(({ file }) => !isUnstaged(file)),
  );
  repairs.forEach(announce);
  if (!isUnstaged(factsFileName)) await requoteFacts(snapshot, repairs, true);
  const generated = await regenerate(
    snapshot,
    entries.filter(({ output }) => !isUnstaged(output)),
    remark,
  );
  if (generated.length > 0 || repairs.some(({ refusal }) => !refusal))
    remark('Look at the repairs, and stage them with "git add".');
  return report;
}

/** Gives the path of the facts file if it was changed. */
async function requoteFacts(snapshot: Snapshot, repairs: readonly Repair[], onlyRepaired: boolean): Promise<string[]> {
  const made = new Map(repairs.flatMap(({ path, edits, refusal }) => (refusal ? [] : [[path, edits]])));
  const [change] = planRefresh(snapshot, made, onlyRepaired ? [...made.keys()] : undefined);
  // If an expression in it was just repaired, its quotes wait for the next pass.
  if (!change || made.has(change.path)) return [];
  const refusal = await writeChange(snapshot.files, change);
  remark(refusal ? `Left ${change.path} as it was: ${refusal}.` : `Brought the quotes in ${change.path} up to date.`);
  return refusal ? [] : [change.path];
}

function announce({ path, fixes, refusal }: Omit<Repair, 'edits'>): void {
  remark(refusal ? `Left ${path} as it was: ${refusal}.` : `Repaired ${counted(fixes, 'problem')} in ${path}.`);
}

function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
