import { expect, test } from 'vitest';
import { limits } from '../limits.ts';
import { type Data, unknown } from '../value.ts';
import { type ExpandOptions, expandText } from './expand-text.ts';
import { findDataTags } from './find-data-tags.ts';

const lamp = {
  Light: {
    Power: { type: 'float', value: 1500.5 },
    Delay: { type: 'TimeSpan', value: '900000000' },
    Owner: { type: 'string?', value: null },
    Dose: { type: 'FixedPoint2', value: 2.5 },
    Flicker: unknown('It is random.'),
    Modes: { type: 'int[]', kind: 'list', value: [{ type: 'int', value: 1 }], defaultText: 'System.Int32[]' },
  },
} as const;
const data: Data = Object.fromEntries(['Lamp', 'Lamp.v2', '__proto__'].map((id) => [id, lamp]));

const expand = (text: string, options?: Partial<ExpandOptions>) =>
  expandText(text, data, { locale: 'en-US', ...options });

test.each([
  ['[protodata="Lamp.Light.Power"/]', '1500.5'],
  ['[protodata="Lamp.v2.Light.Power:#,0.00"]', '1,500.50'],
  ['[protodata="__proto__.Light.Power" format="F1"/]', '1500.5'],
  ['[ protodata = "Lamp"\r\n  member="Power" comp="Light" format="N1" / ]', '1,500.5'],
  ['[protodata="Lamp" comp="Light" member="Power" format=""][/protodata]', '1500.5'],
  ['[protodata="Lamp.Light.Delay:m\\:ss"/] [protodata="Lamp.Light.Delay:m\\\\:ss"/]', '1:30 1:30'],
  ['[protodata="Lamp.Light.Power:[0.0]"/]', '[1500.5]'],
  ['[protodata="Lamp.Light.Power:0.0 $&"/]', '1500.5 $&'],
  ['[protodata="Lamp.Light.Owner:N0"/]', 'NULL'],
  ['[protodata="Lamp.Light.Modes:list"/]', '1'],
])('%s is %s', (source, text) => {
  expect(expand(source)).toEqual({ text, diagnostics: [] });
});

test('everything but the tags is kept', () => {
  const around = (middle: string) =>
    `\ufeff<Box>\r\n# Лампа\r\n\r\n- [bold]${middle}[/bold] \\[x\\] [broken & \\\\ \n\r</Box>${middle}`;
  expect(expand(around('[protodata="Lamp.Light.Dose"/]'))).toEqual({ text: around('2.5'), diagnostics: [] });
});

test.each([
  '\\[protodata="Lamp.Light.Power"/]',
  '\\\\[protodata="Lamp.Light.Power"/]',
  '[protodatas="Lamp.Light.Power"/]',
  '[Protodata="Lamp.Light.Power"/]',
  '[textlink="[protodata]"]',
])('%s holds no tag', (text) => {
  expect(expand(text)).toEqual({ text, diagnostics: [] });
});

test.each([
  ['[protodata="Lamb.Light.Power"/]', '???', 'tag-unknown-prototype', 'Lamb'],
  ['[protodata="constructor.name.length"/]', '???', 'tag-unknown-prototype', 'constructor'],
  ['[protodata="Lamp" comp="Lite" member="Power"/]', '???', 'tag-missing-component', 'Lite'],
  ['[protodata="Lamp.v2.Light.power:N0"/]', '???', 'tag-unknown-member', 'power'],
  ['[protodata="Lamp.Light.Flicker"/]', '???', 'tag-value-unknown', 'Flicker'],
  ['[protodata="Lamp.Light.Delay:mm:ss"/]', '???', 'tag-format-refused', 'mm:ss'],
  ['[protodata="Lamp" comp="Light" member="Dose" format="N0"/]', '2.5', 'tag-format-ignored', 'N0'],
  ['[protodata="Lamp" comp="Light" member="Power" format=N0/]', '1500.5', 'tag-attribute-ignored', 'format=N0'],
  ['[protodata="Lamp.Light.Power" fromat="N0"/]', '1500.5', 'tag-attribute-ignored', 'fromat="N0"'],
  ['[protodata="Lamp" comp=Light member="Power"/]', '???', 'tag-malformed', 'comp=Light'],
  ['[protodata="Lamp" comp="Light"/]', '', 'tag-malformed', '[protodata="Lamp" comp="Light"/]'],
  ['[protodata="Light.Power"/]', '', 'tag-malformed', '[protodata="Light.Power"/]'],
  ['[protodata="Lamp.Light.Power/] W', '[protodata="Lamp.Light.Power/] W', 'tag-malformed', '[protodata'],
])('%s prints "%s" with %s', (source, text, code, underlined) => {
  const place = { file: 'a.xml', line: 3, column: source.indexOf(underlined) + 1, length: underlined.length };
  expect(expand(`One \\- \r\n two\r\n${source}`, { file: 'a.xml' })).toMatchObject({
    text: `One \\- \r\n two\r\n${text}`,
    diagnostics: [{ code, ...place }],
  });
});

test('a missing value gets the nearest names, or the cause that the caller knows', () => {
  const source = '\ufeff[protodata="Lamb.Light.Power"/]';
  expect(expand(source).diagnostics).toMatchObject([{ column: 13, hint: 'Did you mean Lamp?' }]);
  const explainMissing = () =>
    ({ code: 'tag-abstract-prototype', part: 'prototype', message: 'Abstract.', nearest: [] }) as const;
  expect(expand(source, { explainMissing }).diagnostics).toMatchObject([{ code: 'tag-abstract-prototype' }]);
});

test('what the game lacks is reported only for the game', () => {
  const { diagnostics } = expand('[protodata="Lamp.Light.Modes:list"/]', { forGame: true });
  expect(diagnostics.map(({ code }) => code)).toEqual(['tag-dotted-spelling', 'tag-format-extra']);
});

test('a short text cannot expand without limit', () => {
  const { text, diagnostics } = expand('[protodata="Lamp.Light.Power:F9999"/]'.repeat(2000));
  expect(text.length).toBeLessThan(limits.fileBytes + 20_000);
  expect(diagnostics).toMatchObject([{ code: 'expansion-too-large' }]);
});

test('the spans of a tag point into the saved text', () => {
  const source = 'a\\-b\r\n  [protodata="Lamp"\r\n  comp="Light" member="Delay" format="m\\\\:ss"/]';
  const [tag] = findDataTags(source);
  const spans = tag?.kind === 'value' ? Object.values(tag.spans) : [];
  expect(spans.map(({ start, end }) => source.slice(start, end))).toEqual(['Lamp', 'Light', 'Delay', 'm\\\\:ss']);
});
