import fc from 'fast-check';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { propertyRuns } from '../../test/support/property.ts';
import { pageProblems } from '../diagnose/diagnose-page.ts';
import type { FactProps, RenderContext } from '../render/context.ts';
import { pageLookups } from '../render/page-lookups.ts';
import { pageText } from '../render/page-text.ts';
import { PageView } from '../render/page-view.tsx';
import { pageFacts } from './facts.ts';
import { parsePage } from './parse-page.ts';
import { readerSource } from './reader-source.ts';
import { sourceSpanIn } from './text-offsets.ts';
import { wrapInFact, writeFact } from './write-fact.ts';

const context: RenderContext = {
  answers: {},
  locale: 'en-US',
  valueAt: () => undefined,
  t: (id) => id,
  linkTo: (id) => id,
  sheetUrl: ({ path }) => path,
};

const factsOf = (source: string) => pageFacts(parsePage(source)).facts;
const problemsOf = (source: string) => pageProblems(parsePage(source), source);
const textOf = (source: string) => pageText(parsePage(source), context);
const htmlOf = (source: string, more?: Partial<RenderContext>) =>
  renderToString(h(PageView, { page: parsePage(source), context: { ...context, ...more } }));

test('a fact has its parts, and spans that point at them through escapes, tags and line breaks', () => {
  const source = `- Hot: [fact="a['K'] \\< 2" within="0.5"][bold]\\[ 3\r\n  000[/bold] kPa[/fact] [fact="b" is=True]Yes[/fact]`;
  const [first, second] = factsOf(source);
  const at = (span: { start: number; end: number } | undefined) => span && source.slice(span.start, span.end);
  expect(first).toMatchObject({ expression: "a['K'] < 2", text: '[ 3 000 kPa', within: 0.5, is: undefined });
  expect(at(first?.expressionSpan)).toBe("a['K'] \\< 2");
  expect(at(first?.textSpan)).toBe('[bold]\\[ 3\r\n  000[/bold] kPa');
  expect(at(sourceSpanIn(first!.runs, source, { start: 2, end: 7 }))).toBe('3\r\n  000');
  expect(sourceSpanIn(first!.runs, source, { start: 2, end: 9 })).toBeUndefined();
  expect([at(second), second?.is]).toEqual(['[fact="b" is=True]Yes[/fact]', 'True']);
  expect(problemsOf(source)).toEqual([]);
});

const malformed = [
  ['[fact="SECRET"]1 [fact="SECRET"]2[/fact][/fact]', 'inside another'],
  ['[fact="SECRET"]1', 'not closed'],
  ['[fact="SECRET"] [/fact]', 'no text'],
  ['[fact="SECRET"/]', 'no text'],
  ['1[/fact]', 'closes no fact'],
  ['[fact]1[/fact]', 'needs an expression'],
  ['[fact=SECRET]1[/fact]', 'needs an expression'],
  ['# Up to [fact="SECRET"]1[/fact]', 'heading'],
  ['[fact="SECRET" witin=5]1[/fact]', 'witin'],
  ['[fact="SECRET" within=-5]1[/fact]', 'percentage'],
  ['[fact="SECRET" within=5 is="SECRET"]1[/fact]', 'one within or one is'],
  ['[fact="SECRET"][protodata="A.B.C"/]1[/fact]', '[protodata]'],
  ['<Box>[fact="a < SECRET && b > 1"]1[/fact]</Box>', 'ends text at <'],
  ['[fact="SECRET[\\"a\\"] * SECRET"]1[/fact]', 'removes the backslash'],
  ['[fact="SECRET["a"] * SECRET"]1[/fact]', 'quotes'],
  ['[fact="SECRET]1[/fact] and [fact="SECRET"]2[/fact]', 'quotes'],
  ['[fact=SECRET.A]1[/fact]', 'quotes'],
  ['[fact="SECRET" within=0.5]1[/fact]', 'must be whole'],
  ['[fact="SECRET\n- SECRET"]1[/fact]', 'list item'],
  ['[fact="SECRET +\n\nSECRET"]1[/fact]', 'blank line'],
  ['[fact "SECRET"]1[/fact]', 'no = follows'],
  ['[Fact="SECRET]1[/fact]', 'lower case'],
  ['[fact="SECRET[0] +\nSECRET]1', 'quotes'],
  ['[fact="SECRET +\n- SECRET"]1', 'list item'],
  ['<Box>[fact="SECRET +\nSECRET 1\n</Box>', 'quotes'],
];

test.each(malformed)('%j is one error, and a reader never gets its expression', (source, cause) => {
  expect(problemsOf(source)).toMatchObject([{ code: 'fact-invalid', message: expect.stringContaining(cause) }]);
  const page = parsePage(source);
  const forReaders = readerSource(page, source);
  expect(forReaders).toHaveLength(source.length);
  expect([forReaders, textOf(source), htmlOf(source), ...pageLookups(page).keys()].join()).not.toContain('SECRET');
});

test('an escaped fact, or one in a comment, is none', () => {
  const source = '<!-- [fact="a < b"] -->Write \\[fact="x"]1\\[/fact]';
  expect([problemsOf(source), factsOf(source), textOf(source)]).toEqual([[], [], 'Write [fact="x"]1[/fact]']);
});

test('a fact leaves only its text, unless the host marks it', () => {
  const source = 'A [bold]b [fact="X"]2[/bold]0[/fact] [nofact]3[/nofact]';
  const plain = 'A [bold]b 2[/bold]0 3';
  expect(htmlOf(source)).toBe(htmlOf(plain));
  expect(htmlOf(readerSource(parsePage(source), source))).toBe(htmlOf(plain));
  const Fact = ({ fact, children }: FactProps) => h('mark', { title: fact.expression }, children);
  expect(htmlOf(source, { Fact })).toContain('<strong>b </strong><mark title="X"><strong>2</strong>0</mark> 3');
});

describe('writing', () => {
  const strings = fc.array(fc.constantFrom(...'<>[]"\\\'=/#-n 2я\n'), { maxLength: 8 }).map((parts) => parts.join(''));

  test('what is written reads back the same', () => {
    fc.assert(
      fc.property(strings, strings, fc.constantFrom(undefined, 5, 0.25), (expression, text, within) => {
        const written = writeFact({ expression, within }, text);
        if ('refusal' in written)
          return void expect(/["\\\n]/.test(expression) || !expression.trim() || !text.trim()).toBe(true);
        expect(factsOf(written.markup)).toMatchObject([{ expression, text, within }]);
        expect(problemsOf(written.markup)).toEqual([]);
      }),
      propertyRuns(500),
    );
  });

  test('wrapping any span that is allowed changes nothing that a player sees', () => {
    const pieces = ['20', ' ', '\n', '\n\n', '\\\\\\\\', '\\[', '\\-', '[bold]', '- ', '# ', '<Box/>', '<!--c-->', 'n'];
    const pages = fc.array(fc.constantFrom(...pieces), { minLength: 3, maxLength: 8 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(pages, fc.nat(12), fc.nat(5), (source, start, length) => {
        const end = start + length;
        const wrapped = wrapInFact(parsePage(source), source, { start, end }, { expression: 'a < b' });
        if ('refusal' in wrapped) return;
        const [open, close] = wrapped.edits.map(({ text }) => text);
        const after = source.slice(0, start) + open + source.slice(start, end) + close + source.slice(end);
        expect([textOf(after), factsOf(after).length]).toEqual([textOf(source), 1]);
      }),
      propertyRuns(3000),
    );
  });

  test.each([
    ['# Up to 20', 'heading'],
    ['[fact="a"]20[/fact]', 'already'],
    ['<Box Margin="20"/>', 'paragraph'],
    ['[font size=20]a[/font]', 'plain text'],
    ['20 [bold', 'cannot parse'],
  ])('the number in %j cannot be wrapped', (source, cause) => {
    const start = source.indexOf('20');
    const wrapped = wrapInFact(parsePage(source), source, { start, end: start + 2 }, { expression: 'a' });
    expect(wrapped).toEqual({ refusal: expect.stringContaining(cause) });
  });
});

test('in any page, what a reader gets has the same length, and shows the same as the page with its facts', () => {
  const pieces = [
    '[fact="SECRET"]',
    '[fact="a \\< SECRET" is="SECRET"]',
    '[/fact]',
    '2',
    ' ',
    '\n',
    '\n\n',
    '- ',
    '# ',
    '<Box>',
    '</Box>',
    '<!-- a -->',
    '[bold]',
  ];
  const pages = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(pages, (source) => {
      const forReaders = readerSource(parsePage(source), source);
      expect([forReaders.length, textOf(forReaders)]).toEqual([source.length, textOf(source)]);
      expect(forReaders + htmlOf(source)).not.toContain('SECRET');
    }),
    propertyRuns(500),
  );
});
