/** `audit --write`: wraps the numbers that confidently agree in facts, on disk, and keeps every other byte. */
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { rewriteFile, withFixes } from '../checks/apply-fixes.ts';
import { auditPage, type PageAudit } from './audit.ts';
import { tieEdit } from './edits.ts';

export interface Tying {
  /** Of the page as it now is. */
  readonly audit: PageAudit;
  readonly tied: number;
  /** Why the file was left as it was, if it was. */
  readonly refusal?: string;
}

export async function tieConfident(snapshot: Snapshot, audit: PageAudit): Promise<Tying> {
  const { file, numbers } = audit;
  const edits = numbers.flatMap(({ confident, source, ...span }) =>
    confident && source ? (tieEdit(snapshot, file, span, source) ?? []) : [],
  );
  const refusal = edits.length > 0 ? await rewriteFile(snapshot.files.root, file, edits) : undefined;
  if (edits.length === 0 || refusal) return { audit, tied: 0, refusal };
  const written = SourceFile.fromText(file.path, withFixes(file.text, [{ title: '', edits, safe: true }]));
  return { audit: { file: written, numbers: await auditPage(snapshot, written) }, tied: edits.length };
}
