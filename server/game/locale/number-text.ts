/** Numbers inside messages, printed as .NET prints them. */
import { doubleToReal, floatToReal, formatValue } from '../../../shared/format/index.ts';

export function formatNumber(value: number, format: string | undefined, locale: string): string {
  // The game widens floats on their way into a message. Narrowing them again keeps 377.59 from being 377.5899963378906.
  const wasFloat = format === undefined && !Number.isInteger(value) && Math.fround(value) === value;
  const number = wasFloat
    ? { type: 'float', value: floatToReal(value) }
    : { type: 'double', value: doubleToReal(value) };
  return formatValue(number, format, { locale }).text;
}
