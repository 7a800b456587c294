/** Formatting floats as `N0`, against a cached `Intl.NumberFormat`. */
import { floatToReal, formatValue } from '../../shared/format/index.ts';
import { type Measure, median, repeat } from '../measure.ts';

const numbers = Array.from({ length: 200_000 }, (_, index) => Math.fround(index * 37.25 * (index % 7)));

function nanosecondsEach(format: (index: number) => string): number {
  let characters = 0;
  const started = performance.now();
  for (let index = 0; index < numbers.length; index++) characters += format(index).length;
  if (characters < numbers.length) throw new Error('Some numbers had no text.');
  return ((performance.now() - started) * 1e6) / numbers.length;
}

export const formatting: Measure = async function* () {
  const intl = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
  const values = numbers.map((number) => ({ type: 'float', value: floatToReal(number) }));
  const options = { locale: 'en-US' };
  const pairs = await repeat(7, () => ({
    ours: nanosecondsEach((index) => formatValue(values[index] ?? { type: 'float', value: 0 }, 'N0', options).text),
    intl: nanosecondsEach((index) => intl.format(numbers[index] ?? 0)),
  }));
  const baseline = { name: 'Intl', value: median(pairs.map((pair) => pair.intl)) };
  yield { what: 'formatting N0', ours: median(pairs.map((pair) => pair.ours)), unit: 'ns', baseline, atMost: 1 };
};
