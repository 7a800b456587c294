/** Starts the bundled `protodata lsp`. All that the extension knows of a project, it learns from that server. */
import { commands, type ExtensionContext, Position, Uri, window } from 'vscode';
import { LanguageClient, ReferencesRequest, ShowMessageRequest, TransportKind } from 'vscode-languageclient/node';
import { assignPageLanguage } from './page-language.ts';
import { Preview } from './preview.ts';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const module = context.asAbsolutePath('dist/server/dist/cli/protodata.js');
  client = new LanguageClient(
    'protodata',
    { module, args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: [{ scheme: 'file', pattern: '**/*.{xml,txt,yml,cs,ftl,liquid}' }],
      initializationOptions: { suggestCommand: 'editor.action.triggerSuggest' },
      middleware: {
        executeCommand: (command, parameters, next) =>
          command === 'protodata.showCitations' ? peek(parameters[0], parameters[1]) : next(command, parameters),
      },
    },
  );
  const preview = new Preview(client, context.extensionUri);
  context.subscriptions.push(
    preview,
    commands.registerCommand('protodata.openPreview', () => preview.open()),
  );
  await client.start();
  context.subscriptions.push(assignPageLanguage(client));
  // The server's choices are long expressions, which a notification's buttons would cut short.
  client.onRequest(ShowMessageRequest.type, async ({ message, actions = [] }) => {
    const titles = actions.map(({ title }) => title);
    const title = await window.showQuickPick(titles, { placeHolder: message });
    return title === undefined ? null : { title };
  });
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}

/** A code lens opens the list of references in place, which the protocol has no way to ask for. */
async function peek(uri: string, line: number): Promise<void> {
  const position = { line, character: 0 };
  const request = { textDocument: { uri }, position, context: { includeDeclaration: false } };
  const found = await client?.sendRequest(ReferencesRequest.type, request);
  const locations = await client?.protocol2CodeConverter.asReferences(found);
  await commands.executeCommand('editor.action.showReferences', Uri.parse(uri), new Position(line, 0), locations ?? []);
}
