/** The audit as a writer reviews it. A decision becomes an edit, which is saved as any other change to a page is. */
import type { Audit, Decision, Edit, Sources } from '../../../shared/protocol/desk-audit.ts';
import type { Pacer } from '../../base/pacer.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { auditGuide, likelySources } from '../audit/audit.ts';
import { ruleOutEdit, tieEdit } from '../audit/edits.ts';
import { entryFile, etagOf } from './page-source.ts';
import { Refusal } from './refusal.ts';
import { entryIds } from './value-uses.ts';

export async function auditForReview(snapshot: Snapshot, pacer: Pacer): Promise<Audit> {
  const pages = (await auditGuide(snapshot, pacer)).map(({ file, numbers }) => ({
    file: file.path,
    page: entryIds(snapshot).get(file.path),
    etag: etagOf(file.bytes),
    numbers: [...numbers],
  }));
  return { pages };
}

export async function sourcesAt(snapshot: Snapshot, page: string, offset: number, pacer: Pacer): Promise<Sources> {
  const file = entryFile(snapshot, page);
  const found = await likelySources(snapshot, file, offset, pacer);
  return { etag: etagOf(file.bytes), sources: [...(found?.sources ?? [])] };
}

export function editFor(snapshot: Snapshot, { text, source, ...number }: Decision): Edit {
  const file = SourceFile.fromText('scratch', text);
  const edit = source ? tieEdit(snapshot, file, number, source) : ruleOutEdit(snapshot, file, number);
  if (!edit) throw new Refusal('unwritable', 'No tag can go here without changing what the game shows.');
  return edit;
}
