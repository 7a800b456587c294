import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generatorGame, generators, generatorsPath, pagePath } from '../../../test/support/generator-game.ts';
import { openEditor } from '../../../test/support/lsp-client.ts';
import { tempProject } from '../../../test/support/temp-project.ts';

const factsPath = 'protodata.facts.yml';
const described = generators.replace('name: solar panel', 'name: solar panel\n  description: It gives 750 W.');
const facts = `version: 1
files:
- file: ${generatorsPath}
  numbers:
  - text: It gives <750> W.
    under: entity.NFSolarPanel.description
    fact: NFSolarPanel.Generator.Output
`;

test('a description that is tied beside is marked, goes stale with an unsaved edit, and is mended', async () => {
  const editor = await openEditor(tempProject(generatorGame('', { [generatorsPath]: described, [factsPath]: facts })));
  await editor.open(generatorsPath);
  expect(await editor.ask('inlayHint', generatorsPath)).toMatchObject([{ label: '✓' }]);
  expect((await editor.ask('hover', generatorsPath, '7|50 W')).contents.value).toMatch(/holds.*protodata.facts.yml:5/s);
  expect((await editor.ask('codeLens', generatorsPath))[0].command.title).toBe('1 fact in generators.yml');

  await editor.replace(generatorsPath, 'output: 750', 'output: 800');
  await editor.expectProblems(generatorsPath).toEqual(['fact-stale output: 800', 'fact-stale 750']);
  const [action] = await editor.ask('codeAction', generatorsPath, '7|50 W');
  await editor.apply(generatorsPath, action.edit.changes[editor.uriOf(generatorsPath)]);
  expect(editor.textAt(generatorsPath)).toBe(described.replaceAll('750', '800'));
  await editor.expectProblems(generatorsPath).toEqual([]);

  await editor.replace(generatorsPath, 'It gives 800 W.', 'Bright.');
  await editor.expectProblems(factsPath).toEqual(['fact-detached t']);
  await editor.open(factsPath);
  await editor.replace(factsPath, 'version: 1', 'version: 7');
  await editor.expectProblems(factsPath).toEqual(['fact-invalid v']);
});

test('a number in an unsaved heading or in a message is settled in the facts file', async () => {
  const messagesPath = 'Resources/Locale/en-US/panel.ftl';
  const root = tempProject(generatorGame('', { [messagesPath]: 'ent-NFSolarPanel = panel\n  .desc = Has 9 cells.' }));
  const editor = await openEditor(root);
  const choose = async (path: string, at: string, title: RegExp) => {
    const { command } = (await editor.ask('codeAction', path, at)).find((action) => title.test(action.title));
    await editor.connection.sendRequest('workspace/executeCommand', command);
  };
  await editor.open(pagePath, '# Its output is 20 000 W\n<GuideEntityEmbed Entity="Dynamo"/>');
  await editor.open(messagesPath);
  await choose(pagePath, '2|0', /facts file: Tie 20 000 to Dynamo.Generator.Output/);
  await choose(messagesPath, '|9', /facts file: Mark 9/);
  expect(readFileSync(join(root, factsPath), 'utf8')).toMatch(/Has <9> cells.*nofact.*Its output is <20 000> W/s);
  await editor.replace(pagePath, '20 000', '25 000');
  await editor.expectProblems(pagePath).toEqual(['fact-stale 25 000']);
});
