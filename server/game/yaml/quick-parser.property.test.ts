import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareParsers } from '../../../test/support/compare-parsers.ts';
import { propertyRuns } from '../../../test/support/property.ts';
import { SourceFile } from '../files/source-file.ts';
import { parseYaml } from './parse-yaml.ts';

const sample = `# A lamp
- type: entity
  id: Lamp
  parent: [ Base, "Other", 'it''s' ]   # first wins
  description: >-
    Lights a
    room.

    Mostly.
  components:
  - type: PointLight
    radius: !guidebook -7.5
    color: "#ff\\u0041"
    offset: 0, -1
    note:
    url: http://a.b/c#d
    shape:
      !type:Circle
      radius: &r 2
    layers: &layers
      - state: on
        map: [ a, { b: *r, c: !type:X [] }, ]
      - - nested
        - !type:Empty
      - !type:Full {}
    again: *layers
    "quoted key": |
      one
        two
    spread: [
      x, # why
      y
      ]
- { type: tag, id: Flow }
- &shared
  type: tag
  id: Anchored
- !odd
  type: tag
  id: *r
-   type: tag
    id: Wide
`;

const fragment = fc.constantFrom(
  ...['\n', '\r\n', '\r', ' ', '  ', '\t', '-', '- ', ':', ': ', '#', ' #', ',', '[', ']', '{', '}', '"', "'", '\\'],
  ...[
    '&a ',
    '*a',
    '*r',
    '!t ',
    '!',
    '|',
    '>',
    '|-',
    '>+',
    '?',
    '? ',
    '---',
    '...',
    '%',
    '@',
    'é',
    '\u00a0',
    'k: v',
    '',
  ],
);
const edit = fc.record({ at: fc.nat(sample.length), cut: fc.constantFrom(0, 0, 1, 2, 12), text: fragment });
const edited = fc
  .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.boolean())
  .map(([edits, crlf]) =>
    edits.reduce(
      (text, { at, cut, text: inserted }) => text.slice(0, at) + inserted + text.slice(at + cut),
      crlf ? sample.replaceAll('\n', '\r\n') : sample,
    ),
  );
const noise = fc
  .array(fc.oneof(fragment, fc.constantFrom('a', 'b: ', '\n  ')), { maxLength: 14 })
  .map((parts) => parts.join(''));

test('the quick parser takes the constructs that prototypes use', () => {
  expect(compareParsers(SourceFile.fromText('a.yml', sample))).toBe('same');
  expect(compareParsers(SourceFile.fromText('a.yml', sample.replaceAll('\n', '\r\n')))).toBe('same');
});

test('whatever the quick parser takes, the parser of record reads the same way', () => {
  const agree = (text: string) => expect(compareParsers(SourceFile.fromText('a.yml', text))).not.toBe('different');
  fc.assert(
    fc.property(fc.oneof(edited, noise), (text) => void agree(text)),
    propertyRuns(3000),
  );
});

test('any text gives documents or a located error', () => {
  const settles = (text: string) => {
    const { broken, diagnostics } = parseYaml(SourceFile.fromText('a.yml', text));
    expect(diagnostics.some(({ severity, line }) => severity === 'error' && line >= 1)).toBe(broken);
  };
  fc.assert(fc.property(fc.oneof(edited, noise, fc.string({ unit: 'binary' })), settles), propertyRuns(1000));
});
