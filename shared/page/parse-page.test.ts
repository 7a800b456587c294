import { describe, expect, test } from 'vitest';
import { pageProblems } from '../diagnose/diagnose-page.ts';
import { limits } from '../limits.ts';
import { allBlocks, type Block } from './page.ts';
import { pageControls, pageTags } from './page-uses.ts';
import { parsePage } from './parse-page.ts';

function outline(blocks: readonly Block[]): unknown[] {
  return blocks.map((block) => {
    if (block.kind === 'problem') return `!${block.code}`;
    if (block.kind === 'control') return { [block.name]: outline(block.children) };
    const text = block.inlines.map((inline) => (inline.kind === 'text' ? inline.text : `{${inline.kind}}`)).join('');
    return block.kind === 'heading' ? `h${block.level} ${text}` : block.kind === 'item' ? `item ${text}` : text;
  });
}

const problemsOf = (text: string) => pageProblems(parsePage(text), text);
const found = (text: string) => problemsOf(text).map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s', (_, lineEnd) => {
  test.each([
    ['one  \n  line\n \n\ntwo & more\n', ['one line', 'two & more']],
    ['intro\n- a\n  b\n-c - d', ['intro', 'item a b', 'item c - d']],
    ['# One\n##Two\n#### Three\ntext', ['h1 One', 'h2 Two', 'h3 # Three', 'text']],
    ['text\n# no heading', ['text # no heading']],
    ['# <Box> \\n [bold]', ['h1 <Box> \\n [bold]']],
    ['- <Box/>', ['item <Box/>']],
    [String.raw`\<\>\-\=\"\ \[\]\t\n\\\\.`, ['<>-=" []\t\n\\.']],
    ['a trailing backslash\\', ['a trailing backslash']],
    ['< Box >a<Table Columns="1"/>\n b</ Box >', [{ Box: ['a', { Table: [] }, 'b'] }]],
    ['<!-- two lines,\n - - > here -->\nText', ['Text']],
    ['<Box/><!--a--><!--b-->\n<Box/>', [{ Box: [] }, '', { Box: [] }]],
  ])('%j is read as the game reads it', (text, expected) => {
    const page = parsePage(text.replaceAll('\n', lineEnd));
    expect(outline(page.blocks)).toEqual(expected);
    expect(page.problems).toEqual([]);
  });

  test('spans point into the source, past escapes and line breaks', () => {
    const text = '<Box A="x\\"y">\n \\<one\n   two [textlink="a\\-b"\n link="Next"]\n</Box>'.replaceAll('\n', lineEnd);
    const page = parsePage(text);
    const [argument] = pageControls(page)[0]!.arguments;
    const { tag } = pageTags(page)[0]!;
    const spans = [argument!.valueSpan, tag.nameSpan, tag.value!, tag.attributes[0]!];
    expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual([
      'x\\"y',
      'textlink',
      '"a\\-b"',
      'link="Next"',
    ]);
    expect([argument!.value, tag.value!.text]).toEqual(['x"y', 'a-b']);
  });
});

describe('a mistake is shown once, and the rest is kept', () => {
  test.each([
    ['<Box>\n<!-- note -->\na</Box>b', [{ Box: ['!page-misplaced-comment', 'a'] }, 'b']],
    ['<Document>a<Box>b</Document>c', [{ Document: ['a', '!page-unclosed-control', { Box: ['b'] }] }, 'c']],
    ['a</Box>b', ['a', '!page-unclosed-control', 'b']],
    ["<Box A='1'>a</Box>", ['!page-syntax', { Box: ['a'] }]],
    ['<Box A = "1"/>a', ['!page-syntax', { Box: [] }, 'a']],
    ['<Box A="1" A="2"/>', ['!page-syntax', { Box: [] }]],
    ['<Box A="1"\n<Box/>', ['!page-syntax', { Box: [] }, { Box: [] }]],
    ['under < 5 kPa', ['under ', '< 5 kPa', '!page-syntax']],
    ['<?xml version="1.0"?>\na', ['!page-syntax', 'a']],
    ['a\n\n#', ['a', '!page-syntax']],
    ['a<!-- open', ['a', '!page-syntax']],
    ['a [1] [2] [bold]b\n\nc', ['a [1] [2] {tag}b{problem}', 'c']],
    ['C:\\Users', ['C:\\Users{problem}']],
  ])('%j', (text, expected) => {
    const page = parsePage(text);
    expect(outline(page.blocks)).toEqual(expected);
    expect(page.problems).toHaveLength(1);
  });

  test('a quote left open does not swallow the controls below', () => {
    const page = parsePage('<Box>\n<Embed Entity="Lamp/>\n<Embed Entity="Desk"/>\n</Box>\ntext');
    expect(outline(page.blocks)).toEqual([{ Box: ['!page-syntax', { Embed: [] }, { Embed: [] }] }, 'text']);
  });

  test('a page that ends in <Document> says where the first was opened', () => {
    expect(problemsOf('<Document>\nText\n<Document>\n')).toMatchObject([
      {
        message: 'Document opened at line 1 is not closed.',
        start: 16,
        fixes: [{ edits: [{ start: 17, text: '/' }] }],
      },
    ]);
  });
});

describe('problems', () => {
  test.each([
    ['[italic]a[italic]', ['markup-unbalanced [italic]']],
    ['[color=yellow]b[/click]', ['markup-unbalanced [color=yellow]', 'markup-unbalanced [/click]']],
    ['[bold]a[/italic]', ['markup-unbalanced [/italic]']],
    ['a[/bold][/bold]', ['markup-unbalanced [/bold]', 'markup-overclosed [/bold]']],
    ['a[/color][/color]', ['markup-unbalanced [/color]', 'markup-overclosed [/color]']],
    ['[bold][color=red]a[/bold][/color] [keybind="A"][/keybind] [own]b', []],
    ['[color=grey]a[/color][color="red"]b[/color]', ['markup-color grey', 'markup-color "red"']],
    ['[color=#12345]a[/color][color=LightBlue]b[/color]', ['markup-color #12345']],
    ['[textlink="a"] [keybind=Use]', ['markup-parameter [textlink="a"]', 'markup-parameter Use']],
    ['# A [bold]b[/bold] [note]', ['markup-in-heading [bold]']],
    ['text\n## Lost', ['page-swallowed-marker ##']],
    ['<!-- c -->\n- lost', ['page-swallowed-marker -']],
    ['Text.\n\\n## Tools', ['page-swallowed-marker ##']],
    ['\\n# Tools', ['page-swallowed-marker #']],
    ['Take\\n- one\\n#2', []],
    ['# Title <!-- note -->', ['markup-in-heading <!--']],
    ['# Title <Box Margin="1"/>', ['markup-in-heading <Box']],
    ['# Title [fcat="X.Y"]', ['markup-in-heading [fcat="X.Y"]']],
    ['# Heat <Max or <5', []],
    ['#### Deep', ['page-swallowed-marker #']],
    ['<Table/>', ['control-argument-invalid Table']],
    ['<Table Columns="0"/>', ['control-argument-invalid 0']],
    [
      '<Box Margin="1 2" Orientation="vertical"/>',
      ['control-argument-invalid 1 2', 'control-argument-invalid vertical'],
    ],
    ['<Box Margin=" 2.5 " Orientation="1" HorizontalAlignment=" Left"/>', []],
    ['<ColorBox Color="red" Colour="#f00"/>', ['control-argument-invalid red', 'control-argument-unknown Colour']],
    ['<CommandButton Text="a" Command="b" C="d"/>', ['control-argument-invalid C="d"']],
  ])('%j', (text, expected) => {
    expect(found(text)).toEqual(expected);
  });

  test('a wrong colour is offered the nearest', () => {
    expect(problemsOf('[color=yelow]a[/color]')[0]?.hint).toContain('yellow');
    expect(problemsOf('[color=ff8800]a[/color]')[0]?.hint).toContain('#ff8800');
  });
});

describe('the nesting limit', () => {
  const nested = (depth: number) => `${'<Box>'.repeat(depth)}deep${'</Box>'.repeat(depth)}after`;

  test('allows controls up to it', () => {
    expect(found(nested(limits.nesting))).toEqual([]);
  });

  test('refuses controls past it once, and keeps their text', () => {
    const page = parsePage(nested(50_000));
    expect(page.problems.map(({ code }) => code)).toEqual(['page-too-deep']);
    expect(outline(allBlocks(page.blocks).filter(({ kind }) => kind === 'paragraph'))).toEqual(['deep', 'after']);
  });

  test('refuses open tags past it', () => {
    expect(found('[bold]'.repeat(limits.nesting + 1))).toContain('page-too-deep [bold]');
  });
});

test('headings have unique ids in any script, whatever their values are', () => {
  const text = '# What’s new?\n# Что нового\n# 電力\n# A\n# A\n# A 2\n# ???\n# Up to [protodata="A.B.C"/] W';
  expect(parsePage(text).blocks.map((block) => block.kind === 'heading' && block.id)).toEqual([
    'whats-new',
    'что-нового',
    '電力',
    'a',
    'a-2',
    'a-2-2',
    'section',
    'up-to-w',
  ]);
});
