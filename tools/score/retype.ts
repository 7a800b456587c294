/** Makes a true number wrong, as a slip or a page ported from another fork would. The same number always gets the same slip. */
import type { Mention } from '../../server/features/audit/text/mentions.ts';
import { respellNumber } from '../../shared/typed-number.ts';
import { hashOf } from './labels.ts';

const factors = [0.5, 0.6, 0.75, 0.8, 0.9, 1.1, 1.2, 1.25, 1.5, 2];

/** Another value that is about as round, so that it does not give itself away. */
export function otherValue(value: number, seed: string): number {
  const digits = Math.abs(value)
    .toPrecision(6)
    .replace(/^[0.]+|e.*/g, '')
    .replace('.', '')
    .replace(/0+$/, '');
  const magnitude = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - Math.max(1, digits.length) + 1);
  const step = digits.length > 1 && digits.endsWith('5') ? magnitude * 5 : magnitude;
  const other = Math.round((value * (factors[hashOf(seed) % factors.length] ?? 2)) / step) * step;
  return Number((Math.abs(other - value) < step / 2 || other === 0 ? value + step : other).toPrecision(10));
}

/** Only this number changes. Its neighbours stay as they are. */
export function retyped(mention: Mention): Mention {
  const { number, page, start } = mention;
  const value = otherValue(number.value, `${page.file.path} ${start}`);
  return { ...mention, number: { ...number, value, text: respellNumber(number, value) } };
}
