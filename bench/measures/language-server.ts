/** From an edit reaching the language server until it has answered, as an editor would time it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import {
  type CompletionList,
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { packageFile } from '../../server/base/package-file.ts';
import { pageFiles } from '../../server/guide/pages/pages.ts';
import { loadSnapshot } from '../../server/index.ts';
import { writePath } from '../../shared/expressions/write-path.ts';
import { findEdits } from '../edits.ts';
import { againstR, type Measure, percentile, repeat } from '../measure.ts';

const betweenKeys = 120;
const yamlEdits = 40;

/** One open file. Each edit sends its whole text, which is the most that an editor can ask. */
class OpenFile {
  private version = 1;

  constructor(
    private readonly connection: MessageConnection,
    private readonly published: EventTarget,
    readonly uri: string,
  ) {}

  open(text: string): Promise<void> {
    const textDocument = { uri: this.uri, languageId: '', version: this.version, text };
    return this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  change(text: string): Promise<void> {
    const textDocument = { uri: this.uri, version: ++this.version };
    return this.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  }

  /** Resolves when the diagnostics of the next version come. */
  async nextDiagnostics(version = this.version + 1): Promise<void> {
    await once(this.published, `${this.uri} ${version}`, { signal: AbortSignal.timeout(120_000) });
  }
}

async function withLanguageServer<T>(
  root: string,
  use: (connection: MessageConnection, fileAt: (path: string) => OpenFile) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, [packageFile('dist/cli/protodata.js'), 'lsp'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const published = new EventTarget();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, version }: PublishDiagnosticsParams) => {
    published.dispatchEvent(new Event(`${uri} ${version}`));
  });
  connection.listen();
  try {
    await connection.sendRequest('initialize', {
      processId: null,
      rootUri: URI.file(root).toString(),
      capabilities: {},
    });
    await connection.sendNotification('initialized', {});
    return await use(connection, (path) => new OpenFile(connection, published, URI.file(join(root, path)).toString()));
  } finally {
    connection.dispose();
    child.kill('SIGKILL');
  }
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  await setTimeout(betweenKeys);
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export const languageServer: Measure = async function* (bench) {
  const { path } = (await findEdits(bench.root)).leaf;
  const snapshot = await loadSnapshot(bench.root);
  const page = pageFiles(snapshot).reduce((longest, file) => (file.text.length > longest.text.length ? file : longest));
  const at = snapshot.read(path)?.origin()?.at;
  const yaml = at && snapshot.files.get(at.file);
  if (!at || !yaml) throw new Error('The checkout needs a value that is set in YAML.');
  const { prototype, component, member } = path;
  const expression = writePath('entity', prototype, [component, member]);
  // Typed a character at a time, on a new first line.
  const typed = `[protodata="${prototype}" comp="${component}" member="${member}" format="N0"/] [fact="${expression}"]1[/fact] <GuideEntityEmbed Entity="${prototype}"/>`;
  const valueStart = yaml.lines.offsetOf(at);
  const withValue = (value: number): string =>
    yaml.text.slice(0, valueStart) + yaml.text.slice(valueStart).replace(/^[\d.]+/, String(value));

  const samples = await withLanguageServer(bench.root, async (connection, fileAt) => {
    const [open, source] = [fileAt(page.path), fileAt(yaml.path)];
    await Promise.all([open.nextDiagnostics(1), open.open(page.text)]);
    await setTimeout(2000);
    const type = (index: number): Promise<void> => open.change(`${typed.slice(0, index + 1)}\n${page.text}`);
    let listed = 0;
    const completion = await repeat(typed.length, (index) =>
      timed(async () => {
        await type(index);
        const params = { textDocument: { uri: open.uri }, position: { line: 0, character: index + 1 } };
        listed += (await connection.sendRequest<CompletionList>('textDocument/completion', params)).items.length;
      }),
    );
    if (listed === 0) throw new Error('The language server completed nothing.');
    const inPage = await repeat(typed.length, (index) =>
      timed(() => Promise.all([open.nextDiagnostics(), type(index)])),
    );
    await source.open(yaml.text);
    const inYaml = await repeat(yamlEdits, (index) =>
      timed(() => Promise.all([source.nextDiagnostics(), source.change(withValue(1001 + index))])),
    );
    return { completion, inPage, inYaml };
  });
  const row = (what: string, times: readonly number[]): ReturnType<typeof againstR> =>
    againstR(bench, `language server: ${what}, 95th percentile`, percentile(times, 0.95), 0.2);
  yield row('completion on the longest page', samples.completion);
  yield row('diagnostics after an edit to it', samples.inPage);
  yield row('a stale fact after an unsaved YAML edit', samples.inYaml);
};
