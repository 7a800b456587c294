/** What the editor asks about a page. For any other file, the answer is null. */
import {
  type CancellationToken,
  type Connection,
  type DocumentSymbol,
  MarkupKind,
  SymbolKind,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { complete } from '../../features/language/complete.ts';
import { definitions, hover } from '../../features/language/hover.ts';
import { inlayHints } from '../../features/language/inlay-hints.ts';
import { type OutlineEntry, outline } from '../../features/language/outline.ts';
import type { PageDocument } from '../../features/language/page-document.ts';
import { preview } from '../../features/language/preview.tsx';
import { type CompletionSupport, completionList } from './completion-items.ts';
import type { EditorFile } from './editor-file.ts';
import { hoverMarkdown } from './hover-markdown.ts';
import type { Target, Workspace } from './workspace.ts';

type AboutFile = { readonly textDocument: TextDocumentIdentifier };

export function answerPageRequests(
  connection: Connection,
  workspace: Workspace,
  support: () => CompletionSupport,
): void {
  const onPage =
    <Params extends AboutFile, Answer>(answer: (page: PageDocument, target: Target, params: Params) => Answer) =>
    async (params: Params, token: CancellationToken): Promise<Awaited<Answer> | null> => {
      const target = await workspace.target(params.textDocument.uri, token);
      const page = target?.view.page(target.document);
      return target && page ? await answer(page, target, params) : null;
    };

  connection.onCompletion(
    onPage(async (page, { document }, { position }) => {
      const offset = document.offsetAt(position);
      return completionList(document, offset, await complete(page, offset), support());
    }),
  );

  connection.onHover(
    onPage((page, { document, view }, { position }) => {
      const found = hover(page, document.offsetAt(position));
      if (!found) return null;
      return {
        range: document.rangeOf(found),
        contents: { kind: MarkupKind.Markdown, value: hoverMarkdown(found, view) },
      };
    }),
  );

  connection.onDefinition(
    onPage((page, { document, view }, { position }) =>
      definitions(page, document.offsetAt(position)).map((at) => view.location(at)),
    ),
  );

  connection.languages.inlayHint.on(
    onPage((page, { document }, { range }) =>
      inlayHints(page, document.spanOf(range)).map(({ offset, label }) => ({
        position: document.positionAt(offset),
        label,
        paddingLeft: true,
      })),
    ),
  );

  connection.onDocumentSymbol(onPage((page, { document }) => outline(page).map((entry) => toSymbol(document, entry))));

  connection.onRequest(
    'protodata/preview',
    onPage((page, { view }) => preview(page, (path) => view.file(path).uri)),
  );
}

function toSymbol(document: EditorFile, entry: OutlineEntry): DocumentSymbol {
  return {
    name: entry.name,
    detail: entry.detail,
    kind: entry.kind === 'heading' ? SymbolKind.String : SymbolKind.Object,
    range: document.rangeOf(entry),
    selectionRange: document.rangeOf(entry.nameSpan),
    children: entry.children.map((child) => toSymbol(document, child)),
  };
}
