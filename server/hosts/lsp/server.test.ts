import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CancellationTokenSource, type CompletionItem, LSPErrorCodes } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { generatorsPath, pagePath, tag } from '../../../test/support/generator-game.ts';
import { openEditor } from '../../../test/support/lsp-client.ts';
import {
  fact,
  heatExpression,
  modifiers,
  modifiersPath,
  mothGame,
  otherPagePath,
} from '../../../test/support/moth-game.ts';
import { tempProject, writeFiles } from '../../../test/support/temp-project.ts';
import { RootFolder } from './root-folder.ts';

const heatFact = fact(heatExpression, '20');
const gridPath = 'Content.Shared/Grid.cs';

test('an unsaved YAML edit flags its facts, and one action mends every page', async () => {
  const root = tempProject(
    mothGame(`\ufeff# Моль\r\n\r\n🦋 Жар: ${heatFact}%.\r\n`, { [otherPagePath]: `\ufeff🔥 ${heatFact}` }),
  );
  const editor = await openEditor(root);
  await editor.open(modifiersPath);
  const [lens, ...others] = await editor.ask('codeLens', modifiersPath);
  expect([lens.range.start.line, lens.command.title, others]).toEqual([4, '2 facts in Other.xml, Power.xml', []]);
  const [, reference] = await editor.ask('references', modifiersPath, 'He|at');
  expect([reference.uri, editor.textAt(pagePath, reference.range)]).toEqual([editor.uriOf(pagePath), heatFact]);

  await editor.replace(modifiersPath, '1.2', '1.35');
  await editor.expectProblems(modifiersPath).toEqual(['fact-stale Heat: 1.35', 'fact-stale Heat: 1.35']);
  await editor.expectProblems(pagePath).toEqual(['fact-stale 20']);
  await editor.expectProblems(otherPagePath).toEqual(['fact-stale 20']);
  expect(editor.published.get(editor.uriOf(modifiersPath))?.[1]?.message).toBe(
    'Power.xml:3 says 20, but with this line it is 35.',
  );

  const [action] = await editor.ask('codeAction', modifiersPath, 'He|at');
  expect(action).toMatchObject({ title: 'Mend 2 facts in the guidebook', isPreferred: true });
  for (const path of [pagePath, otherPagePath]) {
    await editor.open(path);
    await editor.apply(path, action.edit.changes[editor.uriOf(path)]);
  }
  expect(editor.textAt(pagePath)).toContain(`🦋 Жар: ${fact(heatExpression, '35')}%.`);
  for (const path of [modifiersPath, pagePath, otherPagePath]) await editor.expectProblems(path).toEqual([]);

  // Closing the YAML unsaved takes its edit back.
  await editor.close(modifiersPath);
  await editor.expectProblems(pagePath).toEqual(['fact-stale 35']);
});

test('lines are marked through inheritance and in C#, and a deleted line or a rename is flagged too', async () => {
  const page = `${tag()} ${fact('Dynamo.Generator.Output', '20000')} ${fact('Dynamo.Generator.Voltage', '230')}`;
  const root = tempProject(mothGame(page));
  const editor = await openEditor(root);
  for (const path of [generatorsPath, gridPath]) await editor.open(path);
  expect(await editor.ask('codeLens', generatorsPath)).toMatchObject([
    { range: { start: { line: 5 } }, command: { title: '1 tag and 1 fact in Power.xml' } },
  ]);
  await editor.replace(gridPath, '115', '120');
  await editor.expectProblems(gridPath).toEqual(['fact-stale public const int Mains = 120;']);
  expect((await editor.ask('codeLens', gridPath))[0].command.title).toBe('1 fact in Power.xml (1 stale)');
  await editor.replace(generatorsPath, '    output: 20000\n', '    efficiency: 1\n');
  await editor.expectProblems(generatorsPath).toEqual(['fact-stale efficiency: 1']);
  await editor.expectProblems(gridPath).toHaveLength(1);
  await editor.replace(generatorsPath, 'efficiency: 1', 'output: 20000');
  await editor.replace(gridPath, '120', '115');
  await editor.replace(generatorsPath, 'id: Dynamo', 'id: Crank');
  await editor
    .expectProblems(generatorsPath)
    .toEqual(['tag-unknown-prototype id: Crank', 'fact-invalid id: Crank', 'fact-invalid id: Crank']);
  await editor.expectProblems(gridPath).toEqual([]);
  // Saving the rename does not make the page's problems go away.
  writeFiles(root, { [generatorsPath]: editor.textAt(generatorsPath) });
  await editor.expectProblems(generatorsPath).toEqual([]);
  await editor.expectProblems(pagePath).toHaveLength(3);
});

test('a page that was never saved has every feature, at the right places whatever its characters', async () => {
  const capabilities = {
    textDocument: {
      completion: { completionItem: { snippetSupport: true } },
      hover: { contentFormat: ['markdown'] },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    },
  };
  const editor = await openEditor(tempProject(mothGame('')), { capabilities });
  const path = 'Resources/ServerInfo/Новая #1.xml';
  await editor.open(
    path,
    `\ufeff😀 ${tag('Dynamp')}\r\n\r\n# Ток\r\n[protodata="hand\r\n\r\n[protodata="Dynamo"\r\n  comp="Gen"\r\n  member="Output"/]`,
  );
  await editor.expectProblems(path).toContain('tag-unknown-prototype Dynamp');
  const [fix] = await editor.ask('codeAction', path, 'Dyn|amp');
  await editor.apply(path, fix.edit.changes[editor.uriOf(path)]);
  await editor.expectProblems(path).not.toContain('tag-unknown-prototype Dynamp');

  const { contents, range } = await editor.ask('hover', path, 'Dyn|amo');
  expect(editor.textAt(path, range)).toBe(tag());
  expect(contents.value).toMatch(/^\*\*20000\*\* · `float` · hand dynamo.*`output: 20000`.*generators.yml#L6/s);
  const [target] = await editor.ask('definition', path, 'Dyn|amo');
  expect([target.uri, target.range.start.line]).toEqual([editor.uriOf(generatorsPath), 5]);
  expect((await editor.ask('inlayHint', path))[0]).toMatchObject({ label: '20000', position: range.end });
  expect(await editor.ask('documentSymbol', path)).toMatchObject([{ name: 'Ток', range: { start: { line: 2 } } }]);
  expect((await editor.ask('protodata/preview', path)).html).toContain('20000');

  const take = async (marked: string) => {
    const { textEdit, additionalTextEdits = [] }: CompletionItem = (await editor.ask('completion', path, marked))
      .items[0];
    if (!textEdit || !('range' in textEdit)) throw new Error('The item has no edit.');
    expect(textEdit.range.start.line).toBe(textEdit.range.end.line);
    await editor.apply(path, [textEdit, ...additionalTextEdits]);
  };
  await take('"hand|');
  await take('"Gen|"');
  expect(editor.textAt(path)).toContain(
    `# Ток\r\n[protodata="Dynamo" comp="$0"/]\r\n\r\n${tag().replace('Generator', 'Generator$0')}`,
  );
});

test('a closed page in a legacy code page is flagged, but not edited blind', async () => {
  const page = Buffer.concat([Buffer.from([0xc6, 0xb8, 0xe0, 0x20]), Buffer.from(fact(heatExpression, '30'))]);
  const editor = await openEditor(tempProject(mothGame(page)));
  await editor.open(modifiersPath);
  await editor.expectProblems(modifiersPath).toEqual(['fact-stale Heat: 1.2']);
  expect(await editor.ask('codeAction', modifiersPath, 'He|at')).toEqual([]);
});

test('a typed number is tied from a search by value, and a lens leads to the page', async () => {
  const capabilities = { window: { showDocument: { support: true } } };
  const editor = await openEditor(tempProject(mothGame('Some 115 things.')), { capabilities });
  const shown: unknown[] = [];
  editor.connection.onRequest('window/showMessageRequest', ({ actions }) => actions[0]);
  editor.connection.onRequest('window/showDocument', ({ uri }) => ({ success: shown.push(uri) > 0 }));
  editor.connection.onRequest('workspace/applyEdit', async ({ edit }) => {
    await editor.apply(pagePath, edit.changes[editor.uriOf(pagePath)]);
    return { applied: true };
  });
  for (const path of [pagePath, gridPath]) await editor.open(path);
  const actions = await editor.ask('codeAction', pagePath, '1|15');
  expect(actions).toContainEqual(expect.objectContaining({ title: 'Mark 115 as not from the game' }));
  const search = actions.at(-1);
  await editor.connection.sendRequest('workspace/executeCommand', search.command);
  expect(editor.textAt(pagePath)).toBe(`Some ${fact('Grid.Mains', '115')} things.`);
  const [lens] = await editor.ask('codeLens', gridPath);
  await editor.connection.sendRequest('workspace/executeCommand', lens.command);
  expect(shown).toEqual([editor.uriOf(pagePath)]);
});

test.each([
  ['a parent', ''],
  ['a subfolder', 'game/Resources/ServerInfo'],
])('with %s open, it follows the disk and a switch of branch', async (_, folder) => {
  const parent = tempProject({ 'next/modifiers.yml': modifiers });
  const root = join(parent, 'game');
  writeFiles(root, mothGame(heatFact));
  const editor = await openEditor(root, { folder: join(parent, folder) });
  await editor.open(pagePath);
  await editor.expectProblems(pagePath).toEqual([]);
  writeFiles(root, { [modifiersPath]: modifiers.replace('1.2', '1.5') });
  await editor.expectProblems(pagePath).toEqual(['fact-stale 20']);
  renameSync(join(root, 'Resources/Prototypes'), join(parent, 'previous'));
  renameSync(join(parent, 'next'), join(root, 'Resources/Prototypes'));
  await editor.expectProblems(pagePath).not.toContain('fact-stale 20');
  expect((await editor.ask('hover', pagePath, ']2|0')).contents.value).toContain('This fact holds.');
});

test('it is silent on what is not its own, and outlives a cancelled request', async () => {
  const parent = tempProject({ 'loose.xml': '<a', 'broken/protodata.yml': '', 'broken/page.xml': '<a' });
  writeFiles(
    join(parent, 'game'),
    mothGame(heatFact, { 'Content.Shared/Build.xml': '<?xml?>[pro', 'Resources/Maps/a.yml': '[' }),
  );
  const editor = await openEditor(parent);
  const page = `game/${pagePath}`;
  await editor.open(page);
  const cancellation = new CancellationTokenSource();
  const cancelled = editor.ask('hover', page, ']2|0', cancellation.token);
  cancellation.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  for (const path of ['loose.xml', 'broken/page.xml', 'game/Content.Shared/Build.xml', 'game/Resources/Maps/a.yml']) {
    await editor.open(path);
    for (const method of ['completion', 'hover', 'documentSymbol', 'codeAction', 'codeLens', 'references'])
      expect((await editor.ask(method, path)) ?? []).toEqual([]);
  }
  await editor.expectProblems(page).toEqual([]);
  expect([...editor.published.keys()]).toEqual([editor.uriOf(page)]);
});

test('a file is found under its root however Windows editors spell its URI', () => {
  const root = new RootFolder(URI.parse('file:///C:/Игры/SS 14'));
  const paths = [
    'file:///c%3A/%D0%98%D0%B3%D1%80%D1%8B/SS%2014/Resources/A.xml',
    'file:///C:/игры/ss 14/Resources/A.xml',
  ];
  for (const uri of paths) expect(root.pathOf(URI.parse(uri))).toBe('Resources/A.xml');
  expect(root.pathOf(URI.parse('file:///C:/Игры/SS 14 old/A.xml'))).toBeUndefined();
  expect(root.pathOf(URI.parse('file:///C:/Игры/SS 14/../A.xml'))).toBeUndefined();
  expect(root.uriOf('a b/#1.xml')).toBe('file:///c%3A/%D0%98%D0%B3%D1%80%D1%8B/SS%2014/a%20b/%231.xml');
  expect(new RootFolder(URI.parse('file://NAS/share/game')).pathOf(URI.parse('file://nas/Share/game/A.xml'))).toBe(
    'A.xml',
  );
  expect(new RootFolder(URI.parse('file:///Game')).pathOf(URI.parse('file:///game/A.xml'))).toBeUndefined();
});
