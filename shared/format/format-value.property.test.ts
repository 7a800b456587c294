import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../test/support/property.ts';
import type { Value } from '../value.ts';
import { cultureNames, doubleToReal, floatToReal, formatValue, realToDouble, realToFloat } from './index.ts';

const values: fc.Arbitrary<Value> = fc.oneof(
  fc.float().map((number) => ({ type: 'float', value: floatToReal(number) })),
  fc.double().map((number) => ({ type: 'double', value: doubleToReal(number) })),
  fc.record({
    type: fc.constantFrom('long', 'decimal', 'TimeSpan'),
    value: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String),
  }),
  // The value need not suit the type.
  fc.record({
    type: fc.oneof(
      fc.constantFrom('byte', 'float', 'decimal', 'TimeSpan', 'Vector2', 'Color', '__proto__'),
      fc.string(),
    ),
    value: fc.oneof(fc.double(), fc.string(), fc.boolean(), fc.record({ x: fc.double(), y: fc.double() })),
  }),
);

const formats = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'0#.,%‰;eE+-\'"\\dhmsfF:\0'), maxLength: 40 }),
  fc.stringMatching(/^[A-Za-z]\d{0,11}$/),
);

test('any format gives a text or a problem, never an exception', () => {
  const property = fc.property(values, formats, fc.constantFrom(...cultureNames()), (value, format, locale) => {
    const { text, problem } = formatValue(value, format, { locale });
    if (problem?.kind === 'refused' || problem?.kind === 'unknown') expect(text).toBe('???');
    else expect(text).not.toContain('undefined');
  });
  fc.assert(property, propertyRuns(3000));
});

test('floats and doubles come through JSON unchanged', () => {
  const sent = (real: unknown) => JSON.parse(JSON.stringify(real));
  const property = fc.property(fc.float(), fc.double(), (float, double) => {
    expect(realToFloat(sent(floatToReal(float)))).toBe(float);
    expect(realToDouble(sent(doubleToReal(double)))).toBe(double);
  });
  // The example is the one float whose shortest decimal, read as a double first, lands on its neighbour.
  fc.assert(property, { ...propertyRuns(2000), examples: [[Math.fround(7.0385307e-26), 0]] });
});
