import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../test/support/property.ts';
import { pageTags } from '../page/page-uses.ts';
import { parsePage } from '../page/parse-page.ts';
import { readDataTag, type Spelling } from './data-tag.ts';
import { expandText } from './expand-text.ts';
import { findDataTags } from './find-data-tags.ts';
import { writeDataTag } from './write-data-tag.ts';

const data = { A: { B: { C: { type: 'int', value: 7 } } } };
const pieces = [
  '[protodata',
  '[protodata="A.B.C"/]',
  '="A',
  '.B.C',
  ' comp="B"',
  ' member=',
  ' format="',
  '\r\n',
  '\n\n',
];
const jumble = fc.string({ unit: fc.constantFrom(...pieces, ...'[]"/\\:<>-# n0\ufeff'), maxLength: 30 });

test('any text expands, and only its tags change', () => {
  const property = fc.property(fc.oneof(jumble, fc.string({ unit: 'binary' })), (source) => {
    const { text } = expandText(source, data, { locale: 'en-US' });
    let copied = 0;
    let found = 0;
    for (const { start, end } of findDataTags(source)) {
      expect(start).toBeGreaterThanOrEqual(copied);
      expect(source.slice(start, end)).toMatch(/^\[.*(\]|protodata)$/s);
      found = text.indexOf(source.slice(copied, start), found);
      expect(found).toBeGreaterThanOrEqual(0);
      copied = end;
    }
    expect(text.endsWith(source.slice(copied))).toBe(true);
  });
  fc.assert(property, propertyRuns(2000));
});

test('a written tag reads back the same, alone and through the page parser', () => {
  const name = fc.string({ unit: fc.constantFrom(...'Aя.:"\\[]/<>-= nt\n'), minLength: 1, maxLength: 6 });
  const references = fc.record({ path: fc.record({ prototype: name, component: name, member: name }), format: name });
  const property = fc.property(references, fc.constantFrom<Spelling>('dotted', 'attributes'), (reference, spelling) => {
    const written = writeDataTag(reference, spelling);
    expect(findDataTags(written)).toMatchObject([{ ...reference, start: 0, end: written.length }]);
    const onPage = pageTags(parsePage(`<Document>${written}</Document>`));
    expect(onPage.map(({ tag }) => readDataTag(tag))).toMatchObject([reference]);
  });
  fc.assert(property, propertyRuns(1000));
});
