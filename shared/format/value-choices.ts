/** A value as a writer's tools show it: briefly, and in each format worth offering. */
import type { Value } from '../value.ts';
import { formatValue } from './format-value.ts';
import type { Formatted } from './problem.ts';
import { suggestFormats } from './suggest-formats.ts';

export interface FormatChoice extends Formatted {
  /** '' is no format. */
  readonly format: string;
}

export interface ChoiceOptions {
  readonly locale: string;
  /** Our extra formats are a problem only where the game must understand the page. */
  readonly forGame: boolean;
}

const longestSummary = 200;

export function tryFormat(value: Value, format: string, { locale, forGame }: ChoiceOptions): FormatChoice {
  const { text, problem } = formatValue(value, format, { locale });
  return { format, text, problem: problem?.kind === 'extra' && !forGame ? undefined : problem };
}

export function formatChoices(value: Value, options: ChoiceOptions): FormatChoice[] {
  const suggested = suggestFormats(value).map((format) => tryFormat(value, format, options));
  return [tryFormat(value, '', options), ...suggested.filter(({ problem }) => !problem)];
}

/** The game prints only the type's name for a collection, so its content is shown here. */
export function summaryOf(value: Value, { locale }: Pick<ChoiceOptions, 'locale'>): string {
  const structured = value.kind !== undefined && value.kind !== 'enum';
  const { text } = formatValue(value, structured ? 'list' : '', { locale });
  return (text || (structured ? '[]' : '""')).slice(0, longestSummary);
}
