/** A value as the desk shows it: briefly, in each format worth offering, and as a number to compare. */
import { type Formatted, formatValue, suggestFormats } from '../../../../shared/format/index.ts';
import { plainTypeName } from '../../../../shared/format/type-names.ts';
import { isUnknown, type Value } from '../../../../shared/value.ts';
import { locale } from '../../store.ts';
import { isGame } from '../project.ts';

export interface FormatChoice extends Formatted {
  /** '' is no format. */
  readonly format: string;
}

const longestSummary = 200;

/** Our extra formats are a problem only where the game must understand the page. */
export function tryFormat(value: Value, format: string): FormatChoice {
  const { text, problem } = formatValue(value, format, { locale: locale.value });
  return { format, text, problem: problem?.kind === 'extra' && !isGame.value ? undefined : problem };
}

export function formatChoices(value: Value): FormatChoice[] {
  const suggested = suggestFormats(value).map((format) => tryFormat(value, format));
  return [tryFormat(value, ''), ...suggested.filter(({ problem }) => !problem)];
}

/** The game prints only the type's name for a collection, so its content is shown here. */
export function summaryOf(value: Value): string {
  const structured = value.kind !== undefined && value.kind !== 'enum';
  return (tryFormat(value, structured ? 'list' : '').text || (structured ? '[]' : '""')).slice(0, longestSummary);
}

export function magnitudeOf(value: Value): number | undefined {
  if (isUnknown(value)) return undefined;
  if (value.kind === 'damage') return value.value.reduce((sum, entry) => sum + (magnitudeOf(entry.value) ?? 0), 0);
  if (value.kind !== undefined) return undefined;
  const travelsAsText =
    typeof value.value === 'string' && /^(u?long|decimal|TimeSpan|float|double)$/.test(plainTypeName(value.type));
  const number = travelsAsText ? Number(value.value) : value.value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}
