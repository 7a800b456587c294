/** An editor's side of the protocol, joined to a language server in this process. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, onTestFinished } from 'vitest';
import {
  type CancellationToken,
  createConnection,
  createMessageConnection,
  type Diagnostic,
  type Position,
  type Range,
  StreamMessageReader,
  StreamMessageWriter,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { startLanguageServer } from '../../server/hosts/lsp/server.ts';
import { lazy } from '../../shared/memoize.ts';

export async function openEditor(root: string, { folder = root, capabilities = {}, initializationOptions = {} } = {}) {
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  startLanguageServer(createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toClient)));
  const connection = createMessageConnection(new StreamMessageReader(toClient), new StreamMessageWriter(toServer));
  const published = new Map<string, Diagnostic[]>();
  const errors: string[] = [];
  connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri, diagnostics }) => void published.set(uri, diagnostics),
  );
  connection.onNotification('window/logMessage', ({ type, message }) => void (type === 1 && errors.push(message)));
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: URI.file(folder).toString(),
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});
  const shutDown = lazy(() => connection.sendRequest('shutdown'));
  onTestFinished(async () => {
    await shutDown();
    expect(errors).toEqual([]);
  });

  const buffers = new Map<string, TextDocument>();
  const uriOf = (path: string) => URI.file(join(root, path)).toString();
  const documentOf = (path: string) => buffers.get(path) ?? TextDocument.create('', '', 0, onDisk(path));
  /** Editors hide a byte-order mark. */
  const onDisk = (path: string) => readFileSync(join(root, path), 'utf8').replace(/^\ufeff/, '');
  /** Where `|` is, in a piece of the file's text. */
  const positionOf = (path: string, marked: string): Position => {
    const start = documentOf(path).getText().indexOf(marked.replace('|', ''));
    expect(start, marked).not.toBe(-1);
    return documentOf(path).positionAt(start + Math.max(marked.indexOf('|'), 0));
  };
  const apply = async (path: string, edits: readonly TextEdit[]) => {
    const document = documentOf(path);
    const contentChanges = edits.map(({ range, newText }) => ({ range, text: newText }));
    contentChanges.sort((a, b) => document.offsetAt(b.range.start) - document.offsetAt(a.range.start));
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: uriOf(path), version: document.version };
    await connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  };
  const textAt = (path: string, range?: Range) => documentOf(path).getText(range);
  return {
    connection,
    shutDown,
    published,
    uriOf,
    textAt,
    apply,
    async open(path: string, text = onDisk(path)) {
      buffers.set(path, TextDocument.create(uriOf(path), '', 1, text));
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(path), languageId: '', version: 1, text },
      });
    },
    async close(path: string) {
      buffers.delete(path);
      await connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(path) } });
    },
    replace: (path: string, old: string, newText: string) =>
      apply(path, [{ range: { start: positionOf(path, old), end: positionOf(path, `${old}|`) }, newText }]),
    /** Sends a position and a range, for whichever the method takes. */
    // biome-ignore lint/suspicious/noExplicitAny: each method has its own answer
    ask(method: string, path: string, marked = '', ...token: CancellationToken[]): Promise<any> {
      const position = positionOf(path, marked);
      const range = { start: position, end: marked ? position : { line: 9999, character: 0 } };
      const params = { textDocument: { uri: uriOf(path) }, position, range, context: { diagnostics: [] } };
      return connection.sendRequest(method.includes('/') ? method : `textDocument/${method}`, params, ...token);
    },
    /** Each diagnostic as its code and the text that it underlines. */
    expectProblems: (path: string) =>
      expect.poll(() => published.get(uriOf(path))?.map(({ code, range }) => `${code} ${textAt(path, range)}`)),
  };
}
