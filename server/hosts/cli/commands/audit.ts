import { auditGuide, type PageAudit } from '../../../features/audit/audit.ts';
import { tieConfident } from '../../../features/audit/tie-confident.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { auditJson } from '../audit-reporters/json.ts';
import { auditMarkdown } from '../audit-reporters/markdown.ts';
import { auditText } from '../audit-reporters/text.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { counted } from '../check-reporters/text.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { explainNoPage, namedPage } from '../named-page.ts';
import { printable } from '../terminal/printable.ts';

const reporters = { text: auditText, json: auditJson, markdown: auditMarkdown };

interface AuditOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
  readonly all?: boolean;
  readonly write?: boolean;
}

/** A verdict is an inference, so a stale number does not fail the run. */
export async function run(
  names: readonly string[],
  { reporter, all, write, ...options }: AuditOptions,
): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const files = new Set<SourceFile>();
  for (const name of names) {
    const entry = namedPage(snapshot, name);
    if (!entry?.file) return explainNoPage(snapshot, name, entry);
    files.add(entry.file);
  }
  const audited = await auditGuide(snapshot, undefined, names.length > 0 ? [...files] : undefined);
  const pages = write ? await written(snapshot, audited) : audited;
  process.stdout.write(reporters[reporter](pages, { color: wantsColor(process.stdout), all: all || names.length > 0 }));
  return 0;
}

async function written(snapshot: Snapshot, audited: readonly PageAudit[]): Promise<PageAudit[]> {
  const pages: PageAudit[] = [];
  for (const page of audited) {
    const { audit, tied, refusal } = await tieConfident(snapshot, page);
    const { path } = page.file;
    const remark = refusal ? `Left ${path} as it was: ${refusal}.` : `Tied ${counted(tied, 'number')} in ${path}.`;
    if (refusal || tied > 0) process.stderr.write(`${printable(remark)}\n`);
    pages.push(audit);
  }
  return pages;
}
