/** What the editor asks about a page, or about the descriptions of a file. For any other file, the answer is null. */
import {
  type CancellationToken,
  type Connection,
  type DocumentSymbol,
  type SymbolInformation,
  SymbolKind,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { isDescriptionFile } from '../../features/audit/text/descriptions.ts';
import { factValueSteps } from '../../features/checks/facts.ts';
import { draftOutput } from '../../features/generate/draft-output.ts';
import { isPageOutput } from '../../features/generate/output-kinds.ts';
import { complete } from '../../features/language/complete.ts';
import { besideMarks } from '../../features/language/entries.ts';
import { definitions, hover } from '../../features/language/hover.ts';
import { inlayHints } from '../../features/language/inlay-hints.ts';
import { type OutlineEntry, outline } from '../../features/language/outline.ts';
import type { PageDocument } from '../../features/language/page-document.ts';
import { preview } from '../../features/language/preview.tsx';
import { SourceFile } from '../../game/files/source-file.ts';
import type { ClientSupport } from './client-support.ts';
import { completionList } from './completion-items.ts';
import type { EditorFile } from './editor-file.ts';
import { hoverContent } from './hover-content.ts';
import type { Target, Workspace } from './workspace.ts';

type AboutFile = { readonly textDocument: TextDocumentIdentifier };

export function answerPageRequests(connection: Connection, workspace: Workspace, support: () => ClientSupport): void {
  const on =
    (kind: 'page' | 'text') =>
    <Params extends AboutFile, Answer>(answer: (page: PageDocument, target: Target, params: Params) => Answer) =>
    async (params: Params, token: CancellationToken): Promise<Awaited<Answer> | null> => {
      const target = await workspace.target(params.textDocument.uri, token);
      const page = target?.view[kind](target.document);
      return target && page ? await answer(page, target, params) : null;
    };
  const [onPage, onText] = [on('page'), on('text')];

  connection.onCompletion(
    onPage(async (page, { document }, { position }) => {
      const offset = document.offsetAt(position);
      // Some editors never ask again as more is typed, so the list is not cut short.
      return completionList(
        document,
        offset,
        await complete({ ...page, completionLimit: Infinity }, offset),
        support(),
      );
    }),
  );

  connection.onHover(
    onText((page, { document, view }, { position }) => {
      const found = hover(page, document.offsetAt(position));
      if (!found) return null;
      return {
        range: document.rangeOf(found),
        contents: hoverContent(found, view, support().markdownHover),
      };
    }),
  );

  connection.onDefinition(
    onText((page, { document, view }, { position }) =>
      definitions(page, document.offsetAt(position)).map((at) => view.location(at)),
    ),
  );

  connection.languages.inlayHint.on(
    onText(async (page, { document, pacer }, { range }) => {
      if (!isDescriptionFile(page.file)) await pacer.run(factValueSteps(page));
      await pacer.run(besideMarks(page));
      return inlayHints(page, document.spanOf(range)).map(({ offset, label }) => ({
        position: document.positionAt(offset),
        label,
        paddingLeft: true,
      }));
    }),
  );

  connection.onDocumentSymbol(
    onPage((page, { document }) => {
      const symbols = outline(page).map((entry) => toSymbol(document, entry));
      return support().nestedSymbols ? symbols : flatten(symbols, document.uri);
    }),
  );

  connection.onRequest<unknown, void>('protodata/isPage', ({ textDocument }: AboutFile) =>
    workspace.isPage(textDocument.uri),
  );

  connection.onRequest('protodata/preview', async ({ textDocument }: AboutFile, token: CancellationToken) => {
    const target = await workspace.target(textDocument.uri, token);
    const page = target && (target.view.page(target.document) ?? (await generatedPage(target)));
    return target && page ? preview(page, (path) => target.view.file(path).uri) : null;
  });
}

/** The page that an open template gives. Undefined while the template has a problem, so that the last preview stays. */
async function generatedPage({ view: { snapshot }, document, pacer }: Target): Promise<PageDocument | undefined> {
  const entry = snapshot.project.generate.find(
    ({ template, output }) => template === document.file.path && isPageOutput(snapshot, output),
  );
  const text = entry && (await pacer.run(draftOutput(snapshot, entry, document.file))).text;
  if (!entry || text === undefined) return undefined;
  return { snapshot, file: SourceFile.fromText(entry.output, text), locale: snapshot.cultures.locale };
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

function flatten(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
