import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../test/support/property.ts';
import { findNumbers, numberHolds } from '../typed-number.ts';
import { repairNumber } from './repair-number.ts';

/** The marks that writers of each language use. Russian pages have both decimal marks. */
const styles = [
  { language: 'en-US', decimal: '.', groups: ['', ',', ' '] },
  { language: 'ru-RU', decimal: ',', groups: ['', ' ', '\u00a0'] },
  { language: 'ru-RU', decimal: '.', groups: ['', ' '] },
  { language: 'de-DE', decimal: ',', groups: ['', '.'] },
  { language: 'pt-BR', decimal: ',', groups: ['', '.'] },
  { language: 'fr-FR', decimal: ',', groups: ['', '\u202f'] },
];

/** A reader who knows only the language, and shares no code with the product. */
function read(text: string, language: string): number {
  const thousands = { 'en-US': ',', 'de-DE': '.', 'pt-BR': '.' }[language] ?? ' ';
  return Number(text.replaceAll(thousands, '').replace(/\s/g, '').replace(',', '.').replace('−', '-'));
}

const spelling = fc
  .record({
    style: fc.constantFrom(...styles),
    group: fc.nat(),
    sign: fc.constantFrom('', '', '', '+', '-', '−'),
    whole: fc.oneof(fc.nat(9), fc.nat(999), fc.nat(99_999_999)),
    fraction: fc.stringMatching(/^\d{0,4}$/),
    isBare: fc.boolean(),
  })
  .map(({ style: { language, decimal, groups }, group, sign, whole, fraction, isBare }) => {
    const digits = String(whole).replace(/\B(?=(\d{3})+$)/g, groups[group % groups.length]!);
    const head = whole === 0 && isBare && fraction && decimal === '.' ? '' : digits;
    return { language, typed: sign + head + (fraction && decimal + fraction) };
  });

const values = fc
  .tuple(
    fc.integer({ min: -2000, max: 99_999 }),
    fc.integer({ min: -6, max: 4 }),
    fc.constantFrom(1, 2, 3, 8),
    fc.boolean(),
  )
  .map(([digits, exponent, divisor, isFloat]) => (isFloat ? Math.fround : Number)((digits * 10 ** exponent) / divisor));

const sentences = fc.constantFrom(
  ['', ''],
  ['Урон: ', '.'],
  ['It reaches (', ') u.'],
  ['It takes ', ' seconds.'],
  ['at ', ' kPa'],
);

test('after a repair a reader gets the value to three significant digits, or the text is unchanged', () => {
  let repaired = 0;
  const runs = propertyRuns(3000);
  fc.assert(
    fc.property(spelling, values, sentences, ({ language, typed }, value, [before, after]) => {
      const text = before + typed + after;
      const [number, ...others] = findNumbers(text, language);
      expect([number?.text, number?.value, others]).toEqual([typed, read(typed, language), []]);
      if (numberHolds(number!, value)) {
        expect(Math.abs(read(typed, language) - value)).toBeLessThanOrEqual(Math.abs(value) * 0.050_01 + 2e-5);
        return;
      }
      const { edits, doubt } = repairNumber(text, number!, { expression: 'A.B.C', value });
      if (doubt) return;
      expect(edits).toMatchObject([{ start: before.length, end: before.length + typed.length }]);
      const written = edits[0]!.text;
      const thirdDigit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
      expect(Math.abs(read(written, language) - value)).toBeLessThanOrEqual(thirdDigit * 0.500_01);
      expect(numberHolds(findNumbers(before + written + after, language)[0]!, value)).toBe(true);
      repaired++;
    }),
    runs,
  );
  expect(repaired).toBeGreaterThan(runs.numRuns / 4);
});
