import { expect, test } from 'vitest';
import { editorLink, editorTemplates } from './editor-link.ts';

const at = { file: 'a b/#1&я.yml', line: 12, column: 3 };
const file = 'a%20b/%231%26%D1%8F.yml';

test.each([
  ['VS Code', '/home/me', `vscode://file/home/me/${file}:12:3`],
  ['VS Code', 'C:/My Game', `vscode://file/C:/My%20Game/${file}:12:3`],
  ['Rider', '/home/me', `jetbrains://rider/navigate/reference?project=My%20Station&path=${file}:11:2`],
  ['subl://open?url=file://{path}&line={line}', '/home/me', `subl://open?url=file:///home/me/${file}&line=12`],
  ['zed:{constructor}', '/', 'zed:{constructor}'],
  [' JavaScript:alert(1)', '/', undefined],
  ['{path}', '/', undefined],
])('%s in %s', (editor, root, link) => {
  expect(editorLink(editorTemplates.get(editor) ?? editor, { root, solution: 'My Station' }, at)).toBe(link);
});
