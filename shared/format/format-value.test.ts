import { describe, expect, test } from 'vitest';
import { ourText, type Vector } from '../../tools/oracle-vector.ts';
import { limits } from '../limits.ts';
import { type DictionaryValue, unknown, type Value } from '../value.ts';
import { cultureNames, findCulture, floatToReal, formatValue, type Renderer, suggestFormats } from './index.ts';
import vectors from './vectors.generated.json' with { type: 'json' };

const scalar = (type: string, value: unknown) => ({ type, value }) as Value;
const print = (value: Value, format?: string, locale = 'en-US') => formatValue(value, format, { locale });

const damage: DictionaryValue = {
  type: 'DamageSpecifier',
  kind: 'damage',
  defaultText: 'DamageSpecifier(Blunt:5.1; Slash:3.2)',
  value: [
    { key: scalar('string', 'Blunt'), value: scalar('FixedPoint2', 5.1), labels: { 'en-US': 'Bump', 'ru-RU': 'Удар' } },
    { key: scalar('string', 'Slash'), value: scalar('FixedPoint2', 3.2) },
  ],
};

test('agrees with every vector recorded from .NET', () => {
  expect(vectors.length).toBeGreaterThan(1000);
  expect((vectors as Vector[]).filter((vector) => ourText(vector) !== vector[3])).toEqual([]);
});

test.each([
  ['float', 377.59, undefined, '377.59'],
  ['float', 1e9, undefined, '1E+09'],
  ['float', 132923.125, undefined, '132923.12'],
  ['double', 2 ** -25, undefined, '2.980232238769531E-08'],
  ['float', 2.5, 'N0', '2'],
  ['float', 2.5, '0', '3'],
  ['decimal', '2.5', 'N0', '3'],
  ['decimal', '2.50', undefined, '2.50'],
  ['double', -0.2, 'N0', '-0'],
  ['System.Single?', 0.15, 'P0', '15%'],
  ['Nullable<Int32>', -1, 'X', 'FFFFFFFF'],
  ['ulong', '18446744073709551615', 'N0', '18,446,744,073,709,551,615'],
  ['int', 20500, "0,.# 'kW'", '20.5 kW'],
  ['TimeSpan?', '905000000', 'm\\:ss', '1:30'],
  ['float?', null, 'N0', 'NULL'],
])('%s %s as %s is %s', (type, value, format, text) => {
  expect(print(scalar(type, value), format)).toEqual({ text });
});

test.each([
  ['FixedPoint2', -1234.5, '-1234.5'],
  ['Angle', 1.5, '1,5 rad'],
  ['Vector2i', { x: -3, y: 2_000_000_000 }, '(−3, 2000000000)'],
  ['Color', { r: 1, g: 0.5019608, b: 0, a: 1 }, '{(R, G, B, A) = (1, 0,5019608, 0, 1)}'],
  ['ProtoId<Content.Shared.TagPrototype>', 'Wall', 'Wall'],
  ['EntProtoId?', '007', '007'],
  ['LocId', 'lamp-name', 'lamp-name'],
  ['bool', true, 'True'],
])('%s ignores formats', (type, value, text) => {
  expect(print(scalar(type, value), undefined, 'sv-SE')).toEqual({ text });
  expect(print(scalar(type, value), 'N0', 'sv-SE')).toMatchObject({ text, problem: { kind: 'ignored' } });
});

test.each([
  ['refused', scalar('float', 1), 'D2', 'for integers'],
  ['refused', scalar('TimeSpan', '1'), 'mm:ss', 'backslash'],
  ['refused', scalar('TimeSpan', '1'), 's', '%s'],
  ['refused', scalar('int', 1), 'N1000000000', 'nine digits'],
  ['unknown', scalar('int', 1), `N${limits.formatPrecision + 1}`, 'limit'],
  ['unknown', scalar('int', 1), '#'.repeat(limits.formatPrecision + 1), 'limit'],
  ['unknown', unknown('It is random.'), 'N0', 'It is random.'],
  ['unknown', scalar('Half', 1.5), '', 'Half'],
  ['unknown', scalar('long', 'many'), 'X', 'long'],
  ['unknown', { type: 'Thing', kind: 'object', value: {} } as Value, '', 'ToString'],
])('%# is %s, and says why', (kind, value, format, cause) => {
  expect(print(value, format)).toEqual({ text: '???', problem: { kind, message: expect.stringContaining(cause) } });
});

test('the largest precision is allowed', () => {
  expect(print(scalar('double', 0.5), `F${limits.formatPrecision}`).text).toHaveLength(limits.formatPrecision + 2);
});

test('a float travels as its shortest decimal', () => {
  expect([Math.fround(273.15) - 10, -0, 1e39, Number.NaN].map(floatToReal)).toEqual([263.15, '-0', 'Infinity', 'NaN']);
});

describe('cultures', () => {
  test('are found by any spelling of their name', () => {
    const names = ['RU-ru', 'ru', 'pt_BR', 'zh-CN', 'zh', 'Invariant', ''].map((name) => findCulture(name)?.name);
    expect(names).toEqual(['ru-RU', 'ru-RU', 'pt-BR', 'zh-CN', 'zh-CN', '', '']);
    expect(cultureNames().filter((name) => findCulture(name)?.name === name).length).toBeGreaterThan(500);
  });

  test.each(['xx-YY', 'ru-FR', 'constructor'])('%s is reported, not replaced', (locale) => {
    expect(print(scalar('int', 1), 'N0', locale)).toMatchObject({ text: '???', problem: { kind: 'unknown' } });
  });
});

describe('structured values', () => {
  const delays: Value = {
    type: 'List<float>',
    kind: 'list',
    value: [scalar('float', 1.5), scalar('float?', null)],
    defaultText: 'System.Collections.Generic.List`1[System.Single]',
  };

  test("print the game's text by default", () => {
    expect(print(damage, undefined, 'ru-RU')).toEqual({ text: 'DamageSpecifier(Blunt:5.1; Slash:3.2)' });
    expect(print(delays, 'total')).toMatchObject({ text: delays.defaultText, problem: { kind: 'ignored' } });
  });

  test('list and total are localised, and marked as ours', () => {
    expect(print(damage, 'list')).toMatchObject({ text: '5.1 Bump, 3.2 Slash', problem: { kind: 'extra' } });
    expect(print(damage, 'list', 'ru').text).toBe('5,1 Удар, 3,2 Slash');
    expect(print(damage, 'list', 'de').text).toBe('5,1 Bump, 3,2 Slash');
    expect(print(damage, 'total', 'ru')).toMatchObject({ text: '8,3', problem: { kind: 'extra' } });
    expect(print({ type: 'Timer', kind: 'object', value: { delays } }, 'list').text).toBe('delays: (1.5, NULL)');
  });

  test('an unknown part is never left out of a total', () => {
    const partial = { ...damage, value: [...damage.value, { key: scalar('string', 'Heat'), value: unknown('?') }] };
    expect(print(partial, 'total')).toMatchObject({ text: '???', problem: { kind: 'unknown' } });
    expect(print(partial, 'list')).toMatchObject({ text: expect.stringMatching(/\?$/), problem: { kind: 'unknown' } });
  });

  test('renderers come first, also for parts, and may decline or fail', () => {
    const renderers = new Map<string, Renderer>([
      ['float', (value, format, locale) => (format ? undefined : `${value.value} in ${locale}`)],
      ['DamageSpecifier', () => JSON.parse('{')],
    ]);
    const rendered = (value: Value, format?: string) => formatValue(value, format, { locale: 'de', renderers });
    expect(rendered(scalar('float?', 2)).text).toBe('2 in de-DE');
    expect(rendered(scalar('float', 2), 'F1').text).toBe('2,0');
    expect(rendered(delays, 'list').text).toBe('1.5 in de-DE, NULL');
    expect(rendered(damage)).toMatchObject({ text: '???', problem: { kind: 'unknown' } });
  });
});

test('every suggested format works for its value', () => {
  const phase: Value = { type: 'Phase', kind: 'enum', value: 'Gas', number: '2', underlying: 'byte' };
  for (const value of [scalar('int', 1), scalar('float?', 1), scalar('TimeSpan', '1'), phase, damage]) {
    expect(suggestFormats(value)).not.toEqual([]);
    for (const format of suggestFormats(value)) expect(print(value, format).problem?.kind ?? 'extra').toBe('extra');
  }
  expect(suggestFormats(scalar('FixedPoint2', 1))).toEqual([]);
});
