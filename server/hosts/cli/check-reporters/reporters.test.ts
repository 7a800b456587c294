import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { tempProject } from '../../../../test/support/temp-project.ts';
import { FileSet } from '../../../game/files/file-set.ts';
import { loadSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { wantsColor } from './color.ts';
import { githubReport } from './github.ts';
import { sarifReport } from './sarif.ts';
import { summaryLine, textReport } from './text.ts';

/** A diagnostic at the word `bad`, on the second line of a file in a project below its repository's root. */
function about(line: string, details: Partial<Diagnostic> = {}): [Diagnostic[], FileSet] {
  const file = details.file ?? 'a.xml';
  const repository = tempProject({
    '.git/HEAD': '',
    'game/prototypes/none.yml': '',
    [`game/${file}`]: `First\r\n${line}\r\n`,
  });
  const place = { file, line: 2, column: line.indexOf('bad') + 1, length: 3 };
  const diagnostic = { code: 'link-dead', severity: 'error', message: 'Wrong.', hint: 'Mend it.', ...place } as const;
  return [[{ ...diagnostic, ...details }], FileSet.open(join(repository, 'game'))];
}

async function reportAbout(line: string, details: Partial<Diagnostic>) {
  const [diagnostics, files] = about(line, details);
  return { diagnostics, snapshot: await loadSnapshot(files.root) };
}

const lines = (line: string, details?: Partial<Diagnostic>) =>
  textReport(...about(line, details), { color: false }).split('\n');

describe('text', () => {
  test('has the place, the code, the line with a caret, and the next step', () => {
    expect(lines('a bad link')).toEqual([
      'a.xml:2:3: error link-dead: Wrong.',
      '  2 | a bad link',
      '    |   ^^^',
      '    = Mend it.',
      '',
      '',
    ]);
  });

  test.each([
    ['\t\t', 8],
    ['ток ', 4],
    ['電力 ', 5],
    ['🔌👩‍🚀 ', 5],
    ['e\u0301\u200b', 1],
  ])('puts the caret in the right cell after %j', (before, cells) => {
    expect(lines(`${before}bad`)[2]).toBe(`    | ${' '.repeat(cells)}^^^`);
  });

  test('shows the last line for a problem at the end of the file', () => {
    expect(lines('id: [A', { line: 3, column: 1 }).slice(1, 3)).toEqual(['  2 | id: [A', '    |       ^']);
  });

  test('shows only the part of a long line that matters', () => {
    const [, source = '', carets = ''] = lines(`${'a'.repeat(5000)} bad ${'z'.repeat(5000)}`);
    expect(source).toMatch(/^ {2}2 \| …a+ bad z+…$/);
    expect(source.length).toBeLessThan(121);
    expect(carets.indexOf('^')).toBe(source.indexOf('bad'));
  });

  test('lets no control character of the content through', () => {
    expect(lines('\u001b[2J bad', { message: 'a\n::error::\u001b[0m' }).join('')).not.toMatch(/\p{Cc}/u);
    expect(lines('bad', { message: 'a\nb' })[0]).toContain('a b');
  });

  test('has colour only on a terminal that wants it', () => {
    expect(textReport(...about('bad'), { color: true })).toContain('\u001b[31merror link-dead\u001b[0m');
    expect(wantsColor({ isTTY: true }, {})).toBe(true);
    expect(wantsColor({ isTTY: true }, { NO_COLOR: '1' })).toBe(false);
    expect(wantsColor({ isTTY: true }, { TERM: 'dumb' })).toBe(false);
    expect(wantsColor({}, {})).toBe(false);
  });

  test('sums up', () => {
    const [[error]] = about('bad');
    expect(summaryLine([error!, error!, { ...error!, severity: 'note' }])).toBe('2 errors, 1 note.');
    expect(summaryLine([])).toBe('No problems.');
  });
});

test('a GitHub annotation is one escaped line, with a path from the repository', async () => {
  const details = { file: 'a, 5%.xml', severity: 'note', code: 'fork/a:b', message: '100%\r\n::error::x' } as const;
  expect(githubReport(await reportAbout('a bad', details))).toBe(
    '::notice file=game/a%2C 5%25.xml,line=2,col=3,endColumn=5,title=fork/a%3Ab::100%25%0D%0A::error::x%0AMend it.\n',
  );
});

test('SARIF has the rule, the level, an encoded URI and a region within the line', async () => {
  const log = JSON.parse(sarifReport(await reportAbout('a bad', { file: 'Ток 1.xml', length: 50 })));
  expect(log.version).toBe('2.1.0');
  expect(log.runs[0].tool.driver).toMatchObject({ name: 'protodata', rules: [{ id: 'link-dead' }] });
  const physicalLocation = {
    artifactLocation: { uri: 'game/%D0%A2%D0%BE%D0%BA%201.xml' },
    region: { startLine: 2, startColumn: 3, endColumn: 6 },
  };
  expect(log.runs[0].results).toEqual([
    {
      ruleId: 'link-dead',
      ruleIndex: 0,
      level: 'error',
      message: { text: 'Wrong. Mend it.' },
      locations: [{ physicalLocation }],
    },
  ]);
});

test.each(['link-dead', 'fork/unlisted'])(
  'a SARIF rule for %s has the texts that GitHub requires, and braces are doubled',
  async (code) => {
    const related = [{ file: 'a.xml', line: 1, column: 1, message: 'Set {here}.' }];
    const [run] = JSON.parse(sarifReport(await reportAbout('bad', { code, message: 'No {0}.', related }))).runs;
    const text = { text: expect.stringMatching(/\w/) };
    expect(run.tool.driver.rules).toMatchObject([{ shortDescription: text, fullDescription: text, help: text }]);
    expect(run.results).toMatchObject([
      { message: { text: 'No {{0}}. Mend it.' }, relatedLocations: [{ message: { text: 'Set {{here}}.' } }] },
    ]);
  },
);
