import { expect, test } from 'vitest';
import { limits } from '../../../shared/limits.ts';
import { plainYaml } from '../../../test/support/plain-yaml.ts';
import { SourceFile } from '../files/source-file.ts';
import { parseYaml } from './parse-yaml.ts';

const parse = (text: string) => parseYaml(SourceFile.fromText('a.yml', text));

test.each([
  ['scalars stay text', '- [007, 1e3, null, no, 1.50]', [[['007', '1e3', 'null', 'no', '1.50']]]],
  ['several documents, some empty', '- a\n---\n# nothing\n---\n- b', [['a'], ['b']]],
  ['no document', '# nothing\n', []],
  ['lone CR line ends', '- a: 1\r  b: 2\r', [[{ a: '1', b: '2' }]]],
  ['an anchor last in braces, or on a list', '- {a: &l [1], i: &n 3}\n- *n', [[{ a: ['1'], i: '3' }, '3']]],
  ['an alias in a list before its anchor', '- *x\n- &x a', [['a', 'a']]],
  ['a closing bracket at the margin, which the game allows', '- a: [\n    x\n]\n  b: 1', [[{ a: ['x'], b: '1' }]]],
  ['single-quoted text that is not indented, likewise', "- a: 'one\n  two'\n  b: 1", [[{ a: 'one two', b: '1' }]]],
])('reads %s', (_, text, documents) => {
  const parsed = parse(text);
  expect(parsed.diagnostics).toEqual([]);
  expect(parsed.documents.map(plainYaml)).toEqual(documents);
});

const doubling = Array.from({ length: 40 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]`).join('\n');
const chain = Array.from({ length: limits.nesting + 1 }, (_, n) => `- &a${n + 1} [*a${n}]`).join('\n');

test.each([
  ['a no-break space after a key', '- a:\u00a0x\n  b: 1', 'yaml-syntax', 1, /no-break space/],
  ['a tab as indentation', '- a:\n\tb: 1', 'yaml-tab', 2, /tab/],
  ['a repeated key', '- a: 1\n  b: 2\n  a: 3', 'yaml-syntax', 3, /"a" is repeated/],
  ['a repeated anchor', '- &x 1\n- &x 2', 'yaml-syntax', 2, /defined twice/],
  ['an alias with no anchor', '- 1\n- *x', 'yaml-syntax', 2, /no anchor/],
  ['an alias inside its anchor', '- &x [*x]', 'yaml-syntax', 1, /its own anchor/],
  ['a key after an anchored value in braces', '- a: 1\n- {i: &n 3, f: *n}', 'yaml-syntax', 2, /after the anchor &n/],
  [
    'a merge conflict',
    '- a: 1\n<<<<<<< HEAD\n  b: 2\n=======\n  b: 3\n>>>>>>> x\n',
    'yaml-syntax',
    2,
    /merge conflict/,
  ],
  ['an unclosed list', '- a: [1\n- b', 'yaml-syntax', 2, /end with a \]/],
  ['aliases that double', `- &a0 x\n${doubling}`, 'yaml-limit', 19, /Aliases expand/],
  ['aliases that nest', `- &a0 x\n${chain}`, 'yaml-limit', limits.nesting + 2, /levels deep/],
  ['deep brackets', '['.repeat(1_000_000), 'yaml-limit', 1, /levels deep/],
  ['deep brackets in the full parser', `---\n${'['.repeat(1_000_000)}`, 'yaml-limit', 2, /levels deep/],
])('refuses %s', (_, text, code, line, message) => {
  expect(parse(text)).toMatchObject({
    broken: true,
    documents: [],
    diagnostics: [{ code, line, file: 'a.yml', message: expect.stringMatching(message) }],
  });
});
