/** Quick fixes, in a page and on the YAML or C# that makes its facts stale, and the rewrites that tie a number. */
import {
  CancellationToken,
  type CodeAction,
  CodeActionKind,
  type Connection,
  MessageType,
  type Range,
  type TextEdit,
  type Diagnostic as Underline,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Fix } from '../../../shared/diagnostic.ts';
import type { UntiedNumber } from '../../../shared/protocol/language.ts';
import { checkPageInSteps } from '../../features/checks/check-page.ts';
import { isSource } from '../../features/language/edited-project.ts';
import { besideMarks } from '../../features/language/entries.ts';
import {
  besideChoices,
  numberFixes,
  pageFixes,
  type QuickFix,
  sourceFixes,
} from '../../features/language/quick-fixes.ts';
import { sourcesByValue, untiedNumberAt } from '../../features/language/typed-numbers.ts';
import { prefersBeside } from '../../features/settle/check-decision.ts';
import { askUser } from './ask-user.ts';
import type { ClientSupport } from './client-support.ts';
import { sourceUnderline, toUnderline } from './diagnostics.ts';
import type { EditorFile } from './editor-file.ts';
import type { ProjectView } from './editor-project.ts';
import { settleBeside, settleCommand } from './settle-command.ts';
import type { Target, Workspace } from './workspace.ts';

/** Takes a file's URI, and an offset in a number. */
export const searchCommand = 'protodata.searchByValue';

const mostChoices = 20;

export class CodeActions {
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly support: () => ClientSupport,
  ) {
    connection.onCodeAction(async ({ textDocument, range, context }, token) => {
      const target = await workspace.target(textDocument.uri, token);
      return target ? this.actionsAt(target, range, (kind) => isAskedFor(kind, context?.only)) : null;
    });
  }

  /** Asks which of the values that equal the number is meant, and ties it. */
  async searchByValue([uri, at]: readonly unknown[]): Promise<void> {
    const target = await this.workspace.target(String(uri), CancellationToken.None);
    const page = target?.view.text(target.document);
    if (!target || !page) return;
    const sources = (await sourcesByValue(page, Number(at), '', target.pacer)).slice(0, mostChoices);
    if (sources.length === 0) {
      const message = 'The search found no value that equals this number.';
      return this.connection.sendNotification('window/showMessage', { type: MessageType.Info, message });
    }
    const choices = sources.map(({ expression }) => expression);
    const chosen = await askUser(this.connection, 'Tie the number to:', choices);
    const source = sources.find(({ expression }) => expression === chosen);
    // The writer may have typed on while the question was open.
    const now = await this.workspace.target(String(uri), CancellationToken.None);
    if (!source || now?.document !== target.document) return;
    if (!source.edit || prefersBeside(page.snapshot, page.file.path))
      return this.settleBeside([uri, now.document.version, at, source.expression, source.within]);
    await this.connection.workspace.applyEdit(this.toEdit(target.view, new Map([[page.file.path, [source.edit]]])));
  }

  settleBeside(given: readonly unknown[]): Promise<void> {
    return settleBeside(this.connection, this.workspace, given, (view, edits) => this.toEdit(view, edits));
  }

  private async actionsAt(
    { view, document, pacer }: Target,
    range: Range,
    wants: (kind: CodeActionKind) => boolean,
  ): Promise<CodeAction[]> {
    const { path } = document.file;
    const lines = [range.start.line + 1, range.end.line + 1] as const;
    const mending =
      wants(CodeActionKind.QuickFix) && isSource(view.snapshot, path)
        ? await pacer.run(sourceFixes(view, path, lines))
        : [];
    const onSource = mending.map((fix) => this.toAction(view, fix, (problem) => sourceUnderline(view, problem)));
    const text = view.text(document);
    if (!text) return onSource;
    const span = document.spanOf(range);
    // Checking in steps first keeps the server answering. `pageFixes` then finds the slow work cached.
    await pacer.run<unknown>(view.page(document) ? checkPageInSteps(text.snapshot, text.file) : besideMarks(text));
    const fixes = wants(CodeActionKind.QuickFix) ? pageFixes(text, span) : [];
    const number = wants(CodeActionKind.RefactorRewrite) ? await untiedNumberAt(text, span.start, pacer) : undefined;
    return [
      ...onSource,
      ...fixes.map((fix) => this.toAction(view, fix, (problem) => toUnderline(view, problem))),
      ...(number && !number.ruledOut ? this.numberActions(view, document, number) : []),
    ];
  }

  private numberActions(view: ProjectView, { uri, version, file }: EditorFile, number: UntiedNumber): CodeAction[] {
    const commanding = (title: string, command: string, ...given: unknown[]): CodeAction => ({
      title,
      kind: CodeActionKind.RefactorRewrite,
      command: { title, command, arguments: [uri, ...given] },
    });
    const inPage = numberFixes(file.path, number).map((fix) => this.toAction(view, fix, (none) => none));
    const beside = besideChoices(number).map(({ title, source }) =>
      commanding(title, settleCommand, version, number.start, source?.expression ?? null, source?.within ?? null),
    );
    const search = commanding(`Search the game for the value ${number.text}…`, searchCommand, number.start);
    const choices = number.beside === 'possible' ? [...inPage, ...beside] : [...beside, ...inPage];
    return number.refusal && !number.beside ? choices : [...choices, search];
  }

  private toAction<Problem>(
    view: ProjectView,
    fix: QuickFix<Problem>,
    underline: (problem: Problem) => Underline,
  ): CodeAction {
    const { title, edits, isPreferred, mends } = fix;
    return {
      title,
      // Some editors drop a quick fix that mends no diagnostic.
      kind: mends.length > 0 ? CodeActionKind.QuickFix : CodeActionKind.RefactorRewrite,
      isPreferred,
      diagnostics: mends.map(underline),
      edit: this.toEdit(view, edits),
    };
  }

  private toEdit(view: ProjectView, byPath: ReadonlyMap<string, Fix['edits']>): WorkspaceEdit {
    const documentChanges = Array.from(byPath, ([path, edits]) => {
      const document = view.file(path);
      const converted = edits.map((edit): TextEdit => ({ range: document.rangeOf(edit), newText: edit.text }));
      return { textDocument: { uri: document.uri, version: document.version }, edits: converted };
    });
    if (this.support().versionedEdits) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  }
}

/** Kinds form a hierarchy, so asking for `refactor` includes `refactor.rewrite`. */
function isAskedFor(kind: CodeActionKind, only: readonly CodeActionKind[] | undefined): boolean {
  return !only?.length || only.some((asked) => asked === '' || `${kind}.`.startsWith(`${asked}.`));
}
