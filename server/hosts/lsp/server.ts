/** The language server: the language service, for any editor that speaks the Language Server Protocol. */
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { prepareCompletion } from '../../features/language/complete.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { LiveOptions } from '../watch/live-project.ts';
import { CodeActions, searchCommand } from './code-actions.ts';
import { DiagnosticsPublisher } from './diagnostics.ts';
import type { EditorProject, ProjectView } from './editor-project.ts';
import { answerPageRequests } from './page-requests.ts';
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
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  codeLensProvider: { resolveProvider: false },
  executeCommandProvider: { commands: [showCitationsCommand, searchCommand] },
};

export function startLanguageServer(connection: Connection, options: LiveOptions = {}): void {
  let client: ClientCapabilities = {};
  let suggestCommand: string | undefined;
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
      const { codeLens, inlayHint } = client.workspace ?? {};
      if (codeLens?.refreshSupport && open.size > drafts.size)
        sent.push(connection.sendRequest('workspace/codeLens/refresh'));
      if (inlayHint?.refreshSupport && snapshot !== shown) sent.push(connection.languages.inlayHint.refresh());
      if (drafts.has(latest ?? '')) sent.push(prepareCompletion(snapshot, snapshot.cultures.locale));
      shown = snapshot;
      void Promise.allSettled(sent);
    };
  };

  connection.onInitialize(({ capabilities: given, initializationOptions, workspaceFolders, rootUri }) => {
    client = given ?? {};
    suggestCommand = initializationOptions?.suggestCommand;
    folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    return { capabilities, serverInfo: { name: 'protodata' } };
  });
  connection.onInitialized(() => workspace.preload(folders));
  connection.onShutdown(async () => {
    for (const publisher of publishers.values()) publisher.stop();
    await workspace.close();
  });

  answerPageRequests(connection, workspace, () => ({
    snippets: client.textDocument?.completion?.completionItem?.snippetSupport === true,
    suggestCommand,
  }));
  answerSourceRequests(connection, workspace);
  const actions = new CodeActions(
    connection,
    workspace,
    () => client.workspace?.workspaceEdit?.documentChanges === true,
  );
  connection.onExecuteCommand(async ({ command, arguments: given = [] }) => {
    if (command === searchCommand) await actions.searchByValue(given);
    if (command === showCitationsCommand)
      await showCitations(connection, workspace, given, client.window?.showDocument?.support === true);
    return null;
  });
  connection.listen();
}
