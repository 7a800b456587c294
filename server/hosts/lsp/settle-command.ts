/** Ties a number, or rules it out, in the facts file. This is a command, since listing the edits of every choice would be slow. */
import { CancellationToken, type Connection, MessageType, type WorkspaceEdit } from 'vscode-languageserver';
import type { Fix } from '../../../shared/diagnostic.ts';
import { factsFileName } from '../../features/audit/beside/facts-schema.ts';
import { writeChange } from '../../features/settle/apply.ts';
import { planInDraft } from '../../features/settle/in-draft.ts';
import type { ProjectView } from './editor-project.ts';
import type { Workspace } from './workspace.ts';

/** Takes a file's URI, its version, an offset in a number, an expression or null, and perhaps a tolerance. */
export const settleCommand = 'protodata.settleBeside';

type ToEdit = (view: ProjectView, byPath: ReadonlyMap<string, Fix['edits']>) => WorkspaceEdit;

export async function settleBeside(
  connection: Connection,
  workspace: Workspace,
  [uri, version, offset, expression, within]: readonly unknown[],
  toEdit: ToEdit,
): Promise<void> {
  const target = await workspace.target(String(uri), CancellationToken.None);
  if (!target) return;
  const { view, document, pacer } = target;
  const warn = (message: string): Promise<void> =>
    connection.sendNotification('window/showMessage', { type: MessageType.Warning, message });
  if (document.version !== version) return warn('The text has changed since this was offered. Ask for it again.');
  const decision = {
    expression: typeof expression === 'string' ? expression : null,
    within: typeof within === 'number' ? within : undefined,
  };
  const plan = await planInDraft(view.snapshot, document.file, Number(offset), decision, pacer);
  if (typeof plan === 'string') return warn(plan);
  const edits = new Map(plan.edits.length > 0 ? [[document.file.path, plan.edits]] : []);
  // An open facts file is edited in the editor, where it may have unsaved changes.
  if (plan.facts && view.open.has(factsFileName)) edits.set(factsFileName, plan.facts.edits);
  else if (plan.facts) {
    const fault = await writeChange(view.saved.files, plan.facts);
    if (fault) return warn(`Left ${factsFileName} as it was: ${fault}.`);
    await workspace.refresh(document.uri, [factsFileName]);
  }
  if (edits.size > 0) await connection.workspace.applyEdit(toEdit(view, edits));
}
