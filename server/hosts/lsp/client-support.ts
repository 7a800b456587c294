/** What the editor said that it can do. As the protocol asks, a capability that it does not name is taken as absent. */
import { type InitializeParams, MarkupKind } from 'vscode-languageserver';

export interface ClientSupport {
  /** A completion can say where the cursor goes. */
  readonly snippets: boolean;
  readonly labelDetails: boolean;
  /** The editor's own command that opens the list of completions again. The protocol has none. */
  readonly suggestCommand: string | undefined;
  readonly markdownHover: boolean;
  readonly nestedSymbols: boolean;
  /** It can refuse an edit that was made for an older version of a file. */
  readonly versionedEdits: boolean;
  readonly showDocument: boolean;
  readonly codeLensRefresh: boolean;
  readonly inlayHintRefresh: boolean;
}

export function clientSupport({ capabilities, initializationOptions }: Partial<InitializeParams>): ClientSupport {
  const { textDocument, workspace, window } = capabilities ?? {};
  const completionItem = textDocument?.completion?.completionItem;
  return {
    snippets: completionItem?.snippetSupport === true,
    labelDetails: completionItem?.labelDetailsSupport === true,
    suggestCommand: initializationOptions?.suggestCommand,
    markdownHover: textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    showDocument: window?.showDocument?.support === true,
    codeLensRefresh: workspace?.codeLens?.refreshSupport === true,
    inlayHintRefresh: workspace?.inlayHint?.refreshSupport === true,
  };
}
