/** Replaces the protodata tags in a text with their values, and keeps every other character. */
import { tagDiagnostic } from '../codes/tags.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { missingText } from '../format/problem.ts';
import { limits } from '../limits.ts';
import { lazy } from '../memoize.ts';
import { LineIndex } from '../source-location.ts';
import type { Data } from '../value.ts';
import type { TagProblem } from './data-tag.ts';
import { findDataTags } from './find-data-tags.ts';
import { absentPart } from './missing-value.ts';
import { type ResolveOptions, resolveDataTag } from './resolve-data-tag.ts';

export interface ExpandOptions extends ResolveOptions {
  /** The file that diagnostics name. */
  readonly file?: string;
}

export interface Expanded {
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

/** Looking for near names reads every prototype's id, so only this many missing values in one text get that. */
const mostExplained = 100;

export function expandText(text: string, data: Data, options: ExpandOptions): Expanded {
  const resolveOptions = { ...options, explainMissing: rationedExplanations(data, options) };
  const lines = lazy(() => new LineIndex(options.file ?? '<text>', text));
  const diagnostics: Diagnostic[] = [];
  const report = (problem: TagProblem): number => diagnostics.push(toDiagnostic(problem, lines(), text));
  let expanded = '';
  let copied = 0;
  let room: number = limits.fileBytes;
  for (const tag of findDataTags(text)) {
    const resolved = room >= 0 ? resolveDataTag(tag, data, resolveOptions) : undefined;
    expanded += text.slice(copied, tag.start) + (resolved?.text ?? (tag.kind === 'inert' ? tag.prints : missingText));
    copied = tag.end;
    if (!resolved) continue;
    resolved.problems.forEach(report);
    room -= resolved.text.length;
    if (room >= 0) continue;
    report({ code: 'expansion-too-large', span: tag, message: `The values are past ${limits.fileBytes} characters.` });
  }
  return { text: expanded + text.slice(copied), diagnostics };
}

function rationedExplanations(data: Data, { explainMissing }: ExpandOptions): ResolveOptions['explainMissing'] {
  let explained = 0;
  return (path) => (explained++ < mostExplained ? explainMissing?.(path) : absentPart(data, path, false));
}

function toDiagnostic({ code, span, message, hint }: TagProblem, lines: LineIndex, text: string): Diagnostic {
  const at = lines.locate(span.start);
  // A byte-order mark takes no column.
  const column = at.line === 1 && text.startsWith('\ufeff') ? at.column - 1 : at.column;
  return tagDiagnostic(code, { ...at, column }, message, { length: span.end - span.start, hint });
}
