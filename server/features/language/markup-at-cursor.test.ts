import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePage } from '../../../shared/page/parse-page.ts';
import { propertyRuns } from '../../../test/support/property.ts';
import { markupAtCursor } from './markup-at-cursor.ts';

/** `|` is the cursor. Gives the part that it is in, and all that a completion may replace. */
function read(marked: string) {
  const text = marked.replace('|', '');
  const markup = markupAtCursor(text, marked.indexOf('|'), parsePage);
  const slice = (span: { start: number; end: number }) => text.slice(span.start, span.end);
  return markup && [markup.part.kind, markup.part.attribute, slice(markup.part), slice(markup)];
}

test.each([
  ['a [pro| b', ['name', '', 'pro', '[pro']],
  ['[|', ['name', '', '', '[']],
  ['a <|', ['name', '', '', '<']],
  ['<Box>a</B|', ['name', '', 'B', '</B']],
  ['<Box Or|>', ['attribute', '', 'Or', '<Box Or>']],
  ['<Box\r\n  A="1"\r\n  B="|2">', ['value', 'B', '2', '<Box\r\n  A="1"\r\n  B="2">']],
  ['<Box A="b|\n<Box C="d">', ['value', 'A', 'b', '<Box A="b']],
  ['[color=re|d]x', ['bare-value', '', 'red', '[color=red]']],
  ['[protodata="A" comp="B|c" member="D"/] W', ['value', 'comp', 'Bc', '[protodata="A" comp="Bc" member="D"/]']],
  ['[protodata="A|" and prose', ['value', '', 'A', '[protodata="A"']],
  ['[protodata="A| is "quoted" prose [bold]', ['value', '', 'A', '[protodata="A']],
  ['[protodata="A|watts. [color="red"]', ['value', '', 'A', '[protodata="A']],
  ['[pro|watts of power', ['name', '', 'pro', '[pro']],
  ['# In [protodata="A|', ['value', '', 'A', '[protodata="A']],
  ['[fact="a.b[0].|"]5[/fact]', ['value', '', 'a.b[0].', '[fact="a.b[0]."]']],
  ['[fact="1 \\< a.b[|', ['value', '', '1 \\< a.b[', '[fact="1 \\< a.b[']],
  ['[bold] "a|', undefined],
  ['\\[pro|', undefined],
  ['\\<Bo|', undefined],
  ['1 < 2|', undefined],
  ['<Box> text|', undefined],
  ['<!-- [pro| -->', undefined],
  ['# A [bo|', undefined],
])('%j', (marked, expected) => {
  expect(read(marked)).toEqual(expected);
});

test('whatever the text, the part holds the cursor and the markup holds the part', () => {
  const pieces = [
    '[',
    ']',
    '<',
    '>',
    '/',
    '"',
    '=',
    ' ',
    '\n',
    '\\',
    'a',
    'Box',
    '# ',
    '-',
    '1',
    '😀',
    '<!--',
    '[fact="',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 10 }).map((parts) => parts.join(''));
  const isInOrder = (before: string, after: string) => {
    const markup = markupAtCursor(before + after, before.length, parsePage);
    if (!markup) return;
    const offsets = [
      0,
      markup.start,
      markup.part.start,
      before.length,
      markup.part.end,
      markup.end,
      (before + after).length,
    ];
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  };
  fc.assert(fc.property(text, text, isInOrder), propertyRuns(500));
});
