/** Gives the pages of a project their own language. Any other XML keeps its mode, whatever its folder is called. */
import { Disposable, languages, type TextDocument, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';

export function assignPageLanguage(client: LanguageClient): Disposable {
  // Each file is asked about once while it is open, so that a writer can switch it back to XML by hand.
  const asked = new Set<string>();
  const assign = async (document: TextDocument): Promise<void> => {
    const uri = client.code2ProtocolConverter.asUri(document.uri);
    if (asked.has(uri) || document.uri.scheme !== 'file') return;
    asked.add(uri);
    if (document.languageId !== 'xml') return;
    const isPage = await client.sendRequest<boolean>('protodata/isPage', { textDocument: { uri } });
    if (isPage && !document.isClosed) await languages.setTextDocumentLanguage(document, 'guidebook');
  };
  for (const document of workspace.textDocuments) void assign(document);
  return Disposable.from(
    workspace.onDidOpenTextDocument(assign),
    // A change of language also fires this event, for a document that is still open.
    workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      if (isClosed) asked.delete(client.code2ProtocolConverter.asUri(uri));
    }),
  );
}
