/** The built `protodata lsp` as a process: under a real editor, and under one that misbehaves. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../server/base/package-file.ts';
import { pagePath } from '../support/generator-game.ts';
import { fact, heatExpression, modifiers, modifiersPath, mothGame } from '../support/moth-game.ts';
import { tempProject } from '../support/temp-project.ts';

const command = [packageFile('dist/cli/protodata.js'), 'lsp', '--stdio'];
const lacksNeovim = spawnSync('nvim', ['--version']).status !== 0;

/** The `init.lua` that the manual gives, on whichever page it is. */
function documentedInit(): string {
  const pages = readdirSync(packageFile('docs'), { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.md'),
  );
  const manual = pages.map((path) => readFileSync(packageFile(`docs/${path}`), 'utf8')).join('\n');
  const init = /```lua\r?\n(.*?)```/s.exec(manual)![1]!;
  return init.replace('/path/to/protodata/dist/cli/protodata.js', command[0]!.replaceAll('\\', '/'));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.skipIf(lacksNeovim && !process.env.NO_SKIPS)(
  'in Neovim, an unsaved rebalance flags its fact, and one action mends the page',
  async () => {
    const page = (number: string) => `\ufeff# Моль\r\n🦋 Жар: +${fact(heatExpression, number)}%.\r\n`;
    const root = tempProject(mothGame(page('20')));
    const home = tempProject({});
    const given = {
      command: [process.execPath, ...command],
      init: documentedInit(),
      root,
      page: pagePath,
      yaml: modifiersPath,
    };
    const neovim = spawn('nvim', ['--headless', '--clean', '-n', '-c', 'luafile neovim.lua'], {
      cwd: packageFile('test/editors'),
      env: { ...process.env, XDG_CACHE_HOME: home, XDG_STATE_HOME: home, PROTODATA_TEST: JSON.stringify(given) },
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    onTestFinished(() => void neovim.kill('SIGKILL'));
    const [printed] = await Promise.all([text(neovim.stdout), once(neovim, 'close')]);
    const seen = JSON.parse(printed);
    expect(seen).toEqual({
      hover: expect.stringContaining('This fact holds.'),
      definition: 'Heat: 1.2',
      lens: '1 fact in Power.xml',
      isUnsaved: true,
      inYaml: [{ text: 'Heat: 1.5', message: 'Power.xml:2 says 20, but with this line it is 50.' }],
      inPage: [{ text: '20', message: expect.stringContaining('is 50') }],
      action: 'Write 50 in Power.xml:2',
      completed: ['🦋 [fact="damageModifierSet.Moth.Coefficients.Heat"]', '<GuideEntityEmbed Entity="Dynamo"/>'],
      deprecated: [],
      server: expect.any(Number),
    });
    expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page('50'));
    expect(readFileSync(join(root, modifiersPath), 'utf8')).toBe(modifiers);
    await expect.poll(() => isRunning(seen.server)).toBe(false);
  },
);

test('malformed messages do not end the server, only the protocol reaches stdout, and it exits with its editor', async () => {
  const root = tempProject(
    mothGame('[loud] [bold]x[bold]', {
      'loud.mjs': 'export default { tags: { loud: () => { console.log("noise"); return ""; } } };',
    }),
  );
  const server = spawn(process.execPath, [...command, '--extensions', join(root, 'loud.mjs')], {
    cwd: tempProject({}),
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  const chunks: Buffer[] = [];
  server.stdout.on('data', (chunk) => chunks.push(chunk));
  const complaints = text(server.stderr);
  const frame = (body: string) => server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  const send = (method: string, params: unknown, id?: number) =>
    frame(JSON.stringify({ jsonrpc: '2.0', id, method, params }));
  const messages = () =>
    String(Buffer.concat(chunks))
      .split(/Content-Length: \d+\r\n\r\n/)
      .filter((body, index) => index > 0 || body !== '')
      .map((body) => JSON.parse(body));

  const uri = pathToFileURL(join(root, pagePath)).href;
  const textDocument = { uri };
  send('initialize', { processId: null, rootUri: 'not a uri', capabilities: {} }, 1);
  send('initialized', {});
  for (const body of ['{"jsonrpc": ', 'null', '[]', '{"id": 2}', '']) frame(body);
  server.stdin.write('Content-Type: none\r\n\r\nno header\r\n\r\n');
  send('textDocument/didOpen', { textDocument: { uri, version: 1, text: 5 } });
  send('textDocument/didOpen', { textDocument: { uri: 'file:///%00/a.xml', version: 1, text: '' } });
  send('textDocument/didOpen', { textDocument: { uri, version: 1, text: '[loud] [bold]x[bold]' } });
  send('textDocument/didChange', { textDocument, contentChanges: [{}] });
  send('$/cancelRequest', { id: 77 });
  send('textDocument/hover', null, 3);
  send('textDocument/completion', { textDocument }, 4);
  send('no/such', {}, 5);
  send('textDocument/completion', { textDocument, position: { line: 99, character: -1 } }, 6);
  const outcomes = () =>
    [1, 3, 4, 5, 6]
      .map((id) => messages().find((each) => each.id === id && !each.method))
      .map((each) => each && 'result' in each);
  // After a broken header, the protocol's library reads on when more arrives.
  const nudging = setInterval(() => send('$/nudge', {}), 20);
  onTestFinished(() => clearInterval(nudging));
  await expect.poll(outcomes).toEqual([true, false, false, false, true]);
  await expect.poll(() => JSON.stringify(messages())).toContain('markup-unbalanced');

  clearInterval(nudging);
  server.stdin.end();
  await once(server, 'close');
  expect(await complaints).toContain('noise');
  expect(messages().every(({ jsonrpc }) => jsonrpc === '2.0')).toBe(true);
});
