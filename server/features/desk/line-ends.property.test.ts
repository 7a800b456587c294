import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../../test/support/property.ts';
import { withLineEndsOf } from './line-ends.ts';

const toLf = (text: string) => text.replace(/\r\n?/g, '\n');
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '\n', '\r\n', '\r'), maxLength: 60, size: 'max' });

test('saving changes nothing but line ends, and an unedited text not at all', () => {
  fc.assert(
    fc.property(text, text, (original, edited) => {
      expect(toLf(withLineEndsOf(original, edited))).toBe(toLf(edited));
      expect(withLineEndsOf(original, toLf(original))).toBe(original);
    }),
    propertyRuns(2000),
  );
});

test('lines that are edited in place leave every line end where it was', () => {
  const line = fc.record({ blank: fc.boolean(), end: fc.constantFrom('\n', '\r\n'), edited: fc.boolean() });
  fc.assert(
    fc.property(fc.array(line, { maxLength: 30, size: 'max' }), (lines) => {
      const write = (edit: string) =>
        lines.map(({ blank, end, edited }, at) => (blank ? '' : `${at}${edited ? edit : ''}`) + end).join('');
      expect(withLineEndsOf(write(''), toLf(write('!')))).toBe(write('!'));
    }),
    propertyRuns(2000),
  );
});

test.each([
  ['an added line', 'a\r\nb\nc\r\n', 'a\nnew\nb\nc\n', 'a\r\nnew\r\nb\nc\r\n'],
  ['a removed line', 'a\r\nb\r\nc\n\r\nd\n', 'a\nc\n\nd\n', 'a\r\nc\n\r\nd\n'],
  ['a moved line', 'a\nb\r\nc\r\n', 'b\nc\na\n', 'b\r\nc\r\na\n'],
  ['a file of one line', 'a', 'a\r\nb', 'a\r\nb'],
])('%s', (_, original, edited, saved) => {
  expect(withLineEndsOf(original, edited)).toBe(saved);
});
