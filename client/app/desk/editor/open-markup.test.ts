import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { openMarkupAt } from './open-markup.ts';

/** `|` is the cursor. Gives the place, and all that a completion may replace. */
function read(marked: string) {
  const text = marked.replace('|', '');
  const markup = openMarkupAt(Text.of(text.split('\n')), marked.indexOf('|'));
  const slice = (span: { start: number; end: number }) => text.slice(span.start, span.end);
  return markup && [markup.place.kind, markup.place.attribute, slice(markup.place), slice(markup)];
}

test.each([
  ['a [pro| b', ['name', '', 'pro', '[pro']],
  ['<Box Or|>', ['attribute', '', 'Or', '<Box Or>']],
  ['[color=re|d]x', ['bare-value', '', 'red', '[color=red]']],
  ['[protodata="A" comp="B|c" member="D"/] W', ['value', 'comp', 'Bc', '[protodata="A" comp="Bc" member="D"/]']],
  ['[protodata="A|" and prose', ['value', '', 'A', '[protodata="A"']],
  ['[protodata="A| is "quoted" prose [bold]', ['value', '', 'A', '[protodata="A']],
  ['[protodata="A|watts. [color="red"]', ['value', '', 'A', '[protodata="A']],
  ['[pro|watts of power', ['name', '', 'pro', '[pro']],
  ['[bold] "a|', undefined],
  ['\\[pro|', undefined],
  ['1 < 2|', undefined],
])('%s', (marked, expected) => {
  expect(read(marked)).toEqual(expected);
});
