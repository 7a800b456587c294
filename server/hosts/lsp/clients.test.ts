/** Editors differ in what they can do, and in how much of the protocol they follow. */
import { expect, test } from 'vitest';
import { type CodeAction, type CompletionItem, ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { pagePath } from '../../../test/support/generator-game.ts';
import { openEditor } from '../../../test/support/lsp-client.ts';
import { fact, heatExpression, modifiersPath, mothGame } from '../../../test/support/moth-game.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';

const snippets = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };

async function editing(page: string, options: Parameters<typeof openEditor>[1] = {}, files: Files = {}) {
  const editor = await openEditor(tempProject(mothGame(page, files)), options);
  await editor.open(pagePath);
  return editor;
}

test('an editor that declares nothing gets plain text, flat symbols and no label details', async () => {
  const editor = await editing(`# Moths\n## Heat\n${fact(heatExpression, '20')} <GuideEntityEmbed Entity="Dyn"/>`);
  const { contents } = await editor.ask('hover', pagePath, ']2|0');
  expect(contents).toEqual({ kind: 'plaintext', value: expect.stringMatching(/^20 .*modifiers.yml:5$/s) });
  expect(contents.value).not.toMatch(/\*\*|`|file:/);
  expect((await editor.ask('documentSymbol', pagePath)).slice(0, 2)).toEqual([
    { name: 'Moths', kind: 15, location: expect.objectContaining({ uri: editor.uriOf(pagePath) }) },
    expect.objectContaining({ name: 'Heat', containerName: 'Moths' }),
  ]);
  const [item] = (await editor.ask('completion', pagePath, '"Dyn|')).items;
  expect([item.label, item.detail, item.labelDetails]).toEqual(['Dynamo', 'hand dynamo', undefined]);
});

test.each([
  ['<GuideEntityEmbed Entity="Dyn|"/>', '<GuideEntityEmbed Entity="Dynamo$0"/>'],
  ['[protodata="Dyn|"/]', '[protodata="Dynamo" comp="$0"/]'],
  ['[protodata="Dynamo" comp="Gen|" member="Output"/]', '[protodata="Dynamo" comp="Generator$0" member="Output"/]'],
])('completing %s leaves the text after the cursor out of the edit', async (marked, expected) => {
  const editor = await editing(marked.replace('|', ''), { capabilities: snippets });
  const [{ textEdit }] = (await editor.ask('completion', pagePath, marked)).items;
  expect(textEdit.range.end.character).toBe(marked.indexOf('|'));
  await editor.apply(pagePath, [textEdit]);
  expect(editor.textAt(pagePath)).toBe(expected);
});

test('in VS Code, the cursor also steps out of the quotes', async () => {
  const initializationOptions = { suggestCommand: 'suggest' };
  const editor = await editing('<GuideEntityEmbed Entity="Dyn"/>', { capabilities: snippets, initializationOptions });
  await editor.apply(pagePath, [(await editor.ask('completion', pagePath, '"Dyn|')).items[0].textEdit]);
  expect(editor.textAt(pagePath)).toBe('<GuideEntityEmbed Entity="Dynamo"$0/>');
});

test.each(['<GuideEntityEmbed Entity="|"/>', '[protodata="|"/]', '[fact="|"]1[/fact]'])(
  'the first list at %s holds every entity, and can be narrowed without asking again',
  async (marked) => {
    const crates = Array.from({ length: 300 }, (_, n) => `- { type: entity, id: Crate${n}, name: box ${n} }`);
    const editor = await editing(marked.replace('|', ''), {}, { 'Resources/Prototypes/crates.yml': crates.join('\n') });
    const { isIncomplete, items } = await editor.ask('completion', pagePath, marked);
    const found = items.filter(({ filterText }: CompletionItem) => filterText?.startsWith('Crate'));
    expect([isIncomplete, found.length]).toEqual([false, 300]);
  },
);

test('an action that mends no diagnostic is a rewrite, and an editor gets only the kinds that it asks for', async () => {
  const editor = await editing('Some 115 [blod]things.');
  const kinds = async (only?: string[]) => {
    const start = { line: 0, character: 6 };
    const params = { textDocument: { uri: editor.uriOf(pagePath) }, range: { start, end: start } };
    const context = { diagnostics: [], only };
    const actions: CodeAction[] = await editor.connection.sendRequest('textDocument/codeAction', {
      ...params,
      context,
    });
    return [...new Set(actions.map(({ kind, diagnostics }) => `${kind} ${diagnostics?.length ?? 0}`))];
  };
  expect(await kinds()).toEqual(['quickfix 1', 'refactor.rewrite 0']);
  expect(await kinds(['quickfix'])).toEqual(['quickfix 1']);
  expect(await kinds(['refactor'])).toEqual(['refactor.rewrite 0']);
  expect(await kinds(['source', 'refactor.extract', 'quick'])).toEqual([]);
});

test.each([null, new ResponseError(LSPErrorCodes.RequestCancelled, 'Dismissed')])(
  'nothing happens when a question is dismissed with %s',
  async (answer) => {
    const page = `Some 115 things. ${fact(heatExpression, '20')} ${fact(heatExpression, '20')}`;
    const editor = await editing(page, { capabilities: { window: { showDocument: { support: true } } } });
    const asked: string[] = [];
    editor.connection.onRequest((method) => {
      asked.push(method);
      return answer;
    });
    await editor.open(modifiersPath);
    const search = (await editor.ask('codeAction', pagePath, '1|15')).at(-1);
    const [lens] = await editor.ask('codeLens', modifiersPath);
    for (const { command } of [search, lens])
      expect(await editor.connection.sendRequest('workspace/executeCommand', command)).toBeNull();
    expect(asked).toEqual(['window/showMessageRequest', 'window/showMessageRequest']);
  },
);

test('after shutdown, every request is refused', async () => {
  const editor = await editing(fact(heatExpression, '20'));
  await editor.shutDown();
  for (const method of ['hover', 'codeAction', 'codeLens', 'workspace/executeCommand'])
    await expect(editor.ask(method, pagePath)).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
});

test('requests are answered while a page of endless facts is being checked', async () => {
  const spin = 'public static class Spin { public static int Of(int n) { while (true) n++; return n; } }';
  const facts = Array.from({ length: 12 }, (_, n) => fact(`Spin.Of(${n})`, '1'));
  const editor = await editing('# Title', {}, { 'Content.Shared/Spin.cs': spin });
  await editor.expectProblems(pagePath).toEqual([]);
  await editor.replace(pagePath, '# Title', `# Title\n${facts.join('\n')}`);
  let isHinted = false;
  const slow = [editor.ask('inlayHint', pagePath).then(() => (isHinted = true)), editor.ask('codeAction', pagePath)];
  // Several in a row, since the first may be answered before the slow work has started.
  for (let round = 0; round < 2; round++) await editor.ask('documentSymbol', pagePath);
  expect([isHinted, editor.published.get(editor.uriOf(pagePath))]).toEqual([false, []]);
  await Promise.all(slow);
  await editor.expectProblems(pagePath).toHaveLength(facts.length);
});

test('only the pages of a project are pages, whatever the folders around other XML are called', async () => {
  const files = { 'docs/guidebook/a.xml': '', 'game/prototypes/a.yml': '', 'game/guidebook/a.xml': '' };
  const editor = await openEditor(tempProject({ ...files, 'game/tools/guidebook/a.xml': '' }));
  const isPage = (path: string) =>
    editor.connection.sendRequest('protodata/isPage', { textDocument: { uri: editor.uriOf(`${path}/a.xml`) } });
  const answers = await Promise.all(['docs/guidebook', 'game/guidebook', 'game/tools/guidebook'].map(isPage));
  expect(answers).toEqual([false, true, false]);
});
