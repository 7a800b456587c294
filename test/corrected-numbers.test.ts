/** Every way to correct a number writes the same sentence: an editor's fix, a tie in an editor, and the command. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tieEdit } from '../server/features/audit/edits.ts';
import { withEdits } from '../server/features/checks/apply-fixes.ts';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { runCli } from './support/cli.ts';
import { generatorGame, generators, generatorsPath, pagePath } from './support/generator-game.ts';
import { openEditor } from './support/lsp-client.ts';
import { fact, modifiers, modifiersPath, mothGame } from './support/moth-game.ts';
import { tempProject } from './support/temp-project.ts';

const cold = 'damageModifierSet.Moth.Coefficients.Cold';

describe.each([
  ['It takes 37 seconds.', cold, 0.5, `It takes ${fact(cold, '0.5')} seconds.`],
  ['It takes 3 seconds.', cold, 3.5, `It takes ${fact(cold, '3.5')} seconds.`],
  ['It takes 7 seconds.', cold, 1.5, `It takes ${fact(cold, '1.5')} seconds.`],
  ['Takes 30% less Cold.', `(1 - ${cold}) * 100`, 1.25, `Takes ${fact(`(${cold} - 1) * 100`, '25')}% more Cold.`],
])('%s with %s at %d', (page, expression, value, wanted) => {
  const { 0: typed, index: start } = /\d+/.exec(page)!;
  const project = (text: string) =>
    tempProject(mothGame(text, { [modifiersPath]: modifiers.replace('0.7', String(value)) }));

  test("as a fact, by an editor's first fix", async () => {
    const editor = await openEditor(project(page.replace(typed, fact(expression, typed))));
    await editor.open(pagePath);
    const [{ edit }] = await editor.ask('codeAction', pagePath, `]|${typed}[`);
    await editor.apply(pagePath, edit.changes[editor.uriOf(pagePath)]);
    expect(editor.textAt(pagePath)).toBe(wanted);
  });

  test('as it is tied in an editor', async () => {
    const snapshot = await loadSnapshot(project(page));
    const span = { start, end: start + typed.length };
    const edit = tieEdit(snapshot, snapshot.files.get(pagePath)!, span, { expression, agrees: false });
    expect(withEdits(page, [edit!])).toBe(wanted);
  });

  test('by tie --correct, which refuses if words must change', async () => {
    const root = project(page);
    const { code } = await runCli(['tie', `${pagePath}:1:${start + 1}`, expression, '--correct', '--root', root]);

    expect([code, readFileSync(join(root, pagePath), 'utf8')]).toEqual(page.includes('less') ? [1, page] : [0, wanted]);
  });
});

test.each([
  [4, 3.5],
  [1, 0.5],
])('audit does not say that %d agrees with %d', async (typed, value) => {
  const page = `<GuideEntityEmbed Entity="Dynamo"/>\nThe dynamo has an output of ${typed} W.`;
  const root = tempProject(generatorGame(page, { [generatorsPath]: generators.replace('20000', String(value)) }));
  const { numbers } = JSON.parse((await runCli(['audit', '--reporter', 'json', '--root', root])).stdout);
  expect(numbers).toMatchObject([{ verdict: expect.stringMatching(/stale|unknown/) }]);
});
