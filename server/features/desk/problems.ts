/** The checks of `protodata check`, for a draft and for the problems panel. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Problems } from '../../../shared/protocol/desk.ts';
import type { Pacer } from '../../base/pacer.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { checkPage } from '../checks/check-page.ts';
import { checkProject } from '../checks/check-project.ts';
import { entryIds } from './value-uses.ts';

export function checkDraft(snapshot: Snapshot, text: string, page: string | undefined): Diagnostic[] {
  const file = page === undefined ? undefined : guideOf(snapshot).entries.get(page)?.file;
  return checkPage(snapshot, SourceFile.fromText(file?.path ?? 'scratch', text));
}

export async function projectProblems(snapshot: Snapshot, pacer: Pacer): Promise<Problems> {
  const found = await checkProject(snapshot, pacer);
  const pages = entryIds(snapshot);
  return { problems: found.map(({ fixes: _, ...problem }) => ({ ...problem, page: pages.get(problem.file) })) };
}
