import { describe, expect, test } from 'vitest';
import { escapeMarkup, parseMarkup } from './parse-markup.ts';
import { attributeOf, type MarkupTag, parseTag } from './parse-tag.ts';

const tagOf = (text: string) => parseTag(text, 0) as MarkupTag;

describe('a tag', () => {
  test.each([
    ['[bold]', 'open', undefined],
    ['[ bold / ]', 'self-closing', undefined],
    ['[/ bold ]', 'close', undefined],
    ['[color=#f0a]', 'open', { kind: 'color', text: '#f0a' }],
    ['[head = -2]', 'open', { kind: 'number', text: '-2' }],
    ['[protodata="A.B.C:#,0.0;(0):x"/]', 'self-closing', { kind: 'string', text: 'A.B.C:#,0.0;(0):x' }],
    [String.raw`[x="a\"b\\c\:]"]`, 'open', { kind: 'string', text: String.raw`a"b\c\:]` }],
    ['[жирный]', 'open', undefined],
  ])('%s is read', (text, form, value) => {
    expect(tagOf(text)).toMatchObject({ kind: 'tag', form, end: text.length, ...(value && { value }) });
  });

  test.each([
    ['[]', 'name'],
    ['[1]', 'name'],
    ['[ /bold]', 'name'],
    ['[/color=red]', 'bracket'],
    ['[size=1.5]', 'bracket'],
    ["[link='a']", 'value'],
    ['[link="a]', 'quote'],
    ['[two-words]', 'bracket'],
  ])('%s is refused', (text, expected) => {
    expect(parseTag(text, 0)).toMatchObject({ kind: 'failure', expected });
  });

  test('keeps the spans of its parts, and the first of a repeated attribute', () => {
    const text = '[protodata="Lamp" comp="Light"comp="Other"]';
    const comp = attributeOf(tagOf(text), 'comp')!;
    const parts = [tagOf(text).nameSpan, tagOf(text).value!, comp, comp.nameSpan, comp.value!];
    expect(parts.map(({ start, end }) => text.slice(start, end))).toEqual([
      'protodata',
      '"Lamp"',
      'comp="Light"',
      'comp',
      '"Light"',
    ]);
  });
});

test('escaped text reads back as itself', () => {
  const text = String.raw`a [bold] \ b] \[`;
  expect(parseMarkup(escapeMarkup(text))).toMatchObject([{ kind: 'text', text }]);
});

test('tags after a failure are still read', () => {
  expect(parseMarkup('[1 [bold]').map(({ kind }) => kind)).toEqual(['failure', 'text', 'tag']);
});
