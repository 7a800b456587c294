import { settleDiagnostics } from '../../../../shared/codes/settle-diagnostics.ts';
import type { TagCode } from '../../../../shared/codes/tags.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { pageControls, pageTags } from '../../../../shared/page/page-uses.ts';
import { pageText } from '../../../../shared/render/page-text.ts';
import type { Check } from '../../../features/checks/check.ts';
import { dataTags } from '../../../features/checks/data-tags.ts';
import { forkControls } from '../../../features/checks/fork-controls.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { entryTitle } from '../../../guide/pages/entry-titles.ts';
import { pageDiagnostics } from '../../../guide/pages/page-diagnostics.ts';
import { pageHtml } from '../../../guide/pages/page-html.tsx';
import { pageOf } from '../../../guide/pages/parsed-page.ts';
import { renderContext } from '../../../guide/pages/render-context.ts';
import { sheetDataUrl } from '../../../guide/sprites/textures.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { explainNoPage, namedPage } from '../named-page.ts';
import { printDiagnostics, printGarbledFiles, printLoadErrors } from '../print-diagnostics.ts';
import { printable } from '../terminal/printable.ts';

export async function run(name: string, options: CommonOptions & { readonly as: 'text' | 'html' }): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const entry = namedPage(snapshot, name);
  if (!entry?.file) return explainNoPage(snapshot, name, entry);
  const { file } = entry;
  const { locale } = snapshot.cultures;
  const page = pageOf(snapshot, file);
  const context = renderContext(snapshot, page, locale, {
    sheetUrl: (sheet) => sheetDataUrl(snapshot, sheet),
  });
  const title = entryTitle(snapshot, entry, locale);
  const output = options.as === 'html' ? pageHtml(title, page, context) : pageText(page, context);
  process.stdout.write(`${output.replace(/[^\n\t]+/g, printable)}\n`);
  printGarbledFiles(snapshot);
  const found = shownDiagnostics(snapshot, file);
  const hasErrors = printDiagnostics(settleDiagnostics(snapshot.project.severities, found)) === 1;
  if (!hasErrors && !found.some(({ code }) => code === 'tag-value-unknown')) return 0;
  printLoadErrors(snapshot);
  return 1;
}

/** What works here but not in the game has no bearing on this output: `check` reports it. */
const gameOnlyCodes: readonly TagCode[] = [
  'tag-dotted-spelling',
  'tag-format-extra',
  'tag-in-heading',
  'tag-yaml-only',
];

/** Those that find what is broken in the output. */
const checks: readonly Check[] = [
  { page: ({ snapshot, file }) => pageDiagnostics(snapshot, file) },
  dataTags,
  forkControls(() => checks),
];

function shownDiagnostics(snapshot: Snapshot, file: SourceFile): Diagnostic[] {
  const page = pageOf(snapshot, file);
  const checked = { snapshot, file, page, controls: pageControls(page), tags: pageTags(page) };
  return checks
    .flatMap((check) => [...(check.page?.(checked) ?? [])])
    .filter(({ code }) => !gameOnlyCodes.some((gameOnly) => gameOnly === code));
}
