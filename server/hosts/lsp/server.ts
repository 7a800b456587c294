/** The language server: the language service, for any editor that speaks the Language Server Protocol. */
import { CodeActionKind, type Connection, type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import { prepareCompletion } from '../../features/language/complete.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { LiveOptions } from '../watch/live-project.ts';
import { clientSupport } from './client-support.ts';
import { CodeActions, searchCommand } from './code-actions.ts';
import { DiagnosticsPublisher } from './diagnostics.ts';
import type { EditorProject, ProjectView } from './editor-project.ts';
import { answerPageRequests } from './page-requests.ts';
import { settleCommand } from './settle-command.ts';
import { answerSourceRequests, showCitations, showCitationsCommand } from './source-requests.ts';
import { Workspace } from './workspace.ts';

const capabilities: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['[', '<', '/', '=', '"', "'", '.', ':', '('] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  inlayHintProvider: true,
  documentSymbolProvider: { label: 'protodata' },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
  codeLensProvider: { resolveProvider: false },
  executeCommandProvider: { commands: [showCitationsCommand, searchCommand, settleCommand] },
};

export function startLanguageServer(connection: Connection, options: LiveOptions = {}): void {
  let support = clientSupport({});
  let folders: readonly string[] = [];
  const publishers = new Map<EditorProject, DiagnosticsPublisher>();
  const workspace = new Workspace(connection, options, (project) => {
    const publisher = publishers.get(project) ?? new DiagnosticsPublisher(connection, project, announcer());
    publishers.set(project, publisher);
    publisher.refresh();
  });

  /** An editor asks again when a file itself changes, but must be told when what it shows depends on another. */
  const announcer = (): ((view: ProjectView) => void) => {
    let shown: Snapshot | undefined;
    return ({ snapshot, drafts, open, latest }) => {
      const sent: Promise<unknown>[] = [connection.sendNotification('protodata/changed')];
      if (support.codeLensRefresh && open.size > drafts.size)
        sent.push(connection.sendRequest('workspace/codeLens/refresh'));
      if (support.inlayHintRefresh && snapshot !== shown) sent.push(connection.languages.inlayHint.refresh());
      if (drafts.has(latest ?? '')) sent.push(prepareCompletion(snapshot, snapshot.cultures.locale));
      shown = snapshot;
      void Promise.allSettled(sent);
    };
  };

  connection.onInitialize((params) => {
    const { workspaceFolders, rootUri } = params;
    support = clientSupport(params);
    folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.start();
    return { capabilities, serverInfo: { name: 'protodata' } };
  });
  connection.onInitialized(() => workspace.preload(folders));
  connection.onShutdown(async () => {
    workspace.requireRunning();
    for (const publisher of publishers.values()) publisher.stop();
    await workspace.close();
  });

  answerPageRequests(connection, workspace, () => support);
  answerSourceRequests(connection, workspace);
  const actions = new CodeActions(connection, workspace, () => support);
  connection.onExecuteCommand(async ({ command, arguments: given = [] }) => {
    workspace.requireRunning();
    if (command === searchCommand) await actions.searchByValue(given);
    if (command === settleCommand) await actions.settleBeside(given);
    if (command === showCitationsCommand) await showCitations(connection, workspace, given, support.showDocument);
    return null;
  });
  connection.listen();
}
