import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../../../test/support/property.ts';
import { mergeLines } from './merge-lines.ts';

/** Each letter is a line. */
function merge(...texts: string[]): string[] {
  const [base = '', mine = '', theirs = ''] = texts.map((text) => [...text].join('\n'));
  const merged = mergeLines(base, mine, theirs);
  return [merged.base, merged.mine, merged.theirs].map((text) => text.replaceAll('\n', ''));
}

test.each([
  ['neighbouring lines', ['abcd', 'abCd', 'aBcd'], ['aBcd', 'aBCd', 'aBCd']],
  ['a new line beside a changed one', ['abc', 'aBc', 'abxc'], ['abxc', 'aBxc', 'aBxc']],
  ['a removed line beside a changed one', ['abcd', 'aBcd', 'abd'], ['abd', 'aBd', 'aBd']],
  ['one disputed line among others', ['abcde', 'aB1de', 'ab2De'], ['abcDe', 'aB1De', 'aB2De']],
  ['two new lines at one place', ['ab', 'a1b', 'a2b'], ['ab', 'a1b', 'a2b']],
  ['a changed line that the other removed', ['abc', 'aBc', 'ac'], ['abc', 'aBc', 'ac']],
])('%s', (_name, texts, expected) => expect(merge(...texts)).toEqual(expected));

test('no side loses a line that it wrote, even when the merge is repeated', () => {
  const edits = fc.array(fc.constantFrom('keep', 'keep', 'change', 'remove', 'add'), { minLength: 6, maxLength: 6 });
  const base = ['0', '1', '2', '3', '4', '5'];
  const edited = (kinds: string[], who: string) =>
    base.flatMap(
      (line, at) => ({ keep: [line], change: [who + line], add: [line, who + line] })[kinds[at] ?? ''] ?? [],
    );
  const property = fc.property(edits, edits, (myEdits, theirEdits) => {
    const [mine, theirs] = [edited(myEdits, 'm'), edited(theirEdits, 't')];
    const merged = mergeLines(base.join('\n'), mine.join('\n'), theirs.join('\n'));
    expect(merged.mine.match(/m\d/g)).toEqual(mine.join().match(/m\d/g));
    expect(merged.theirs.match(/t\d/g)).toEqual(theirs.join().match(/t\d/g));
    const again = mergeLines(merged.base, merged.mine, theirs.join('\n'));
    expect(again.mine.match(/m\d/g)).toEqual(mine.join().match(/m\d/g));
    expect(again.theirs.match(/t\d/g)).toEqual(theirs.join().match(/t\d/g));
  });
  fc.assert(property, propertyRuns(300));
});
