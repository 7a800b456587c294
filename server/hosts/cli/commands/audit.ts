import { UsageError } from '../../../base/usage-error.ts';
import { auditGuide, type PageAudit } from '../../../features/audit/audit.ts';
import { factsFileOf } from '../../../features/audit/beside/read-facts.ts';
import { isDescriptionFile } from '../../../features/audit/text/descriptions.ts';
import { applyDecisions } from '../../../features/settle/apply.ts';
import { auditAfterwards, type Scope, sureDecisions } from '../../../features/settle/sure-decisions.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { nextSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { auditJson } from '../audit-reporters/json.ts';
import { auditMarkdown } from '../audit-reporters/markdown.ts';
import { auditText } from '../audit-reporters/text.ts';
import { allTextFiles, namedTextFiles, type Only, whyNoPages } from '../audited-files.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { explainNoPage, namedPage } from '../named-page.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { outcomeLines } from '../print-outcomes.ts';
import { printable } from '../terminal/printable.ts';

const reporters = { text: auditText, json: auditJson, markdown: auditMarkdown };

interface AuditOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
  readonly all?: boolean;
  readonly candidates?: boolean;
  readonly only?: Only;
  readonly write?: boolean;
  readonly beside?: boolean;
  readonly fix?: boolean;
}

/** A verdict is an inference, so a stale number does not fail the run. A file that can't be written does. */
export async function run(names: readonly string[], options: AuditOptions): Promise<ExitCode> {
  const { reporter, all, candidates, only, write, beside, fix } = options;
  if (beside && !write && !fix) throw new UsageError('--beside says where to write: add --write or --fix.');
  const snapshot = await loadFor(options);
  const files = new Set<SourceFile>(names.length > 0 ? [] : allTextFiles(snapshot, only));
  for (const name of names) {
    const named = namedTextFiles(snapshot, name, only);
    if (!named) return explainNoPage(snapshot, name, namedPage(snapshot, name));
    for (const file of named) files.add(file);
  }
  const noPages = names.length === 0 && only !== 'descriptions' ? whyNoPages(snapshot) : undefined;
  if (noPages) remark(noPages);
  const faults = factsFileOf(snapshot).diagnostics;
  printDiagnostics(faults);

  const audited = await auditGuide(snapshot, undefined, [...files], { candidates });
  const everywhere = fix || only === 'descriptions' || (names.length > 0 && [...files].every(isDescriptionFile));
  const { pages, hasFailed } =
    write || fix ? await settle(snapshot, audited, { beside, fix, everywhere }) : { pages: audited, hasFailed: false };
  const listsAll = all || (names.length > 0 && files.size <= names.length);
  process.stdout.write(reporters[reporter](pages, { color: wantsColor(process.stdout), all: listsAll }));
  return hasFailed || faults.length > 0 ? 1 : 0;
}

async function settle(
  snapshot: Snapshot,
  audited: readonly PageAudit[],
  scope: Scope,
): Promise<{ pages: readonly PageAudit[]; hasFailed: boolean }> {
  const { outcomes, changes } = await applyDecisions(snapshot, sureDecisions(snapshot, audited, scope));
  for (const line of outcomeLines(outcomes)) remark(line);
  const hasFailed = outcomes.some((outcome) => outcome.result === 'refused' && outcome.isWriteFault);
  if (changes.length === 0) return { pages: audited, hasFailed };
  const after = await nextSnapshot(snapshot, snapshot.files.reread(changes.map(({ path }) => path)));
  const decided = new Set(outcomes.map(({ decision }) => decision.file));
  const pages: PageAudit[] = [];
  for (const audit of audited) pages.push(decided.has(audit.file.path) ? await auditAfterwards(after, audit) : audit);
  return { pages, hasFailed };
}

function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
