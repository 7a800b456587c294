import { settleDiagnostics } from '../../../../shared/codes/settle-diagnostics.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { buildSite } from '../../../features/export/build-site.tsx';
import type { SiteFiles } from '../../../features/export/plan-changes.ts';
import { siteLanguages } from '../../../features/export/site-languages.ts';
import { showsContent } from '../../../features/export/static-page.tsx';
import { type Progress, writeSite } from '../../../features/export/write-site.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { printable } from '../terminal/printable.ts';
import { ProgressLine } from '../terminal/progress-line.ts';

interface ExportOptions extends CommonOptions {
  readonly languages?: string;
}

export async function run(folder: string, options: ExportOptions): Promise<ExitCode> {
  if (folder === '') throw new UsageError('Name the folder to write the site to.');
  const line = new ProgressLine();
  const progress: Progress = (step, done, total) => line.show(step, done, total);
  try {
    line.show('Reading the project');
    const snapshot = await loadFor(options);
    const locales = siteLanguages(snapshot, options.languages);
    const problems = snapshot.loadDiagnostics().filter(({ severity }) => severity === 'error');
    const files = buildSite(snapshot, locales, progress, (problem) => problems.push(problem));
    const { write, remove, edited, outdated } = await writeSite(folder, files, progress);
    line.clear();

    const exitCode = printDiagnostics(settleDiagnostics(new Map(), problems));
    for (const path of edited) warn(`${path} has been changed since it was exported, so it was left as it is.`);
    const stale = [...outdated].filter(showsContent);
    if (stale.length > 0) warn(`Left out of date: ${stale.join(', ')}. Delete what you don't need, and export again.`);
    if (showsMistakes(files)) warn('Some pages show an error or ???. `protodata check` says where, and why.');
    const pages = counted(guideOf(snapshot).entries.size, 'page');
    const changes = `${counted(write.size, 'file')} written, ${remove.length} removed`;
    process.stdout.write(`Exported ${pages} (${locales.join(', ')}) to ${folder}: ${changes}.\n`);
    return stale.length > 0 ? 1 : exitCode;
  } finally {
    line.clear();
  }
}

function showsMistakes(files: SiteFiles): boolean {
  const marks = ['class="pd-unavailable"', 'pd-value-missing"'];
  return [...files].some(([path, content]) => path.endsWith('.html') && marks.some((mark) => content.includes(mark)));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function warn(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}
