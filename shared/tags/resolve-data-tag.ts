/** What one tag prints, and what is wrong with it. */
import type { TagCode } from '../codes/tags.ts';
import { type FormatOptions, formatValue } from '../format/format-value.ts';
import { type FormatProblem, missingText } from '../format/problem.ts';
import { type Data, type Value, type ValuePath, valueAtPath } from '../value.ts';
import type { DataTag, TagProblem, ValueTag } from './data-tag.ts';
import { dottedPath } from './dotted-path.ts';
import { absentPart, type MissingValue } from './missing-value.ts';

export interface ResolveOptions extends FormatOptions {
  /** Gives the real cause of a missing value, where more is known than the dictionary. */
  readonly explainMissing?: (path: ValuePath) => MissingValue | undefined;
  /** Also reports the dotted spelling and our extra formats, which the game lacks. */
  readonly forGame?: boolean;
}

export interface ResolvedTag {
  readonly text: string;
  readonly value?: Value;
  readonly problems: readonly TagProblem[];
}

const formatCodes: Record<FormatProblem['kind'], TagCode> = {
  refused: 'tag-format-refused',
  ignored: 'tag-format-ignored',
  extra: 'tag-format-extra',
  unknown: 'tag-value-unknown',
};

export function resolveDataTag(tag: DataTag, data: Data, options: ResolveOptions): ResolvedTag {
  if (tag.kind === 'inert') return { text: tag.prints, problems: tag.problems };
  const problems = [...tag.problems];
  if (options.forGame && tag.spelling === 'dotted') {
    const message = 'The game prints nothing for the dotted spelling.';
    problems.push({ code: 'tag-dotted-spelling', span: { start: tag.start, end: tag.end }, message });
  }
  const value = valueAtPath(data, tag.path);
  if (!value) {
    const { code, part, message, hint } = options.explainMissing?.(tag.path) ?? absentPart(data, tag.path, true);
    return { text: missingText, problems: [...problems, { code, span: tag.spans[part], message, hint }] };
  }
  const { text, problem } = formatValue(value, tag.format, options);
  if (problem && (problem.kind !== 'extra' || options.forGame)) problems.push(formatProblem(tag, problem));
  return { text, value, problems };
}

function formatProblem({ path, spans }: ValueTag, { kind, message }: FormatProblem): TagProblem {
  const code = formatCodes[kind];
  if (kind !== 'unknown') return { code, span: spans.format ?? spans.member, message };
  return { code, span: spans.member, message: `${dottedPath(path)} is unknown: ${message}` };
}
