/** Tells the other features which files are generated, and which of their text a template printed from the game's data. */

import { cached } from '../../../shared/cache.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { listedOutputs } from './output-path.ts';
import { outputOf } from './render-output.ts';

interface Line {
  readonly text: string;
  /** Where values were printed, from the start of the line. */
  readonly spans: Span[];
}

/** The entry that may replace the file at this path. A file that we have never written is still someone's own work. */
export function entryOwning(snapshot: Snapshot, path: string): GenerateEntry | undefined {
  const entry = snapshot.project.generate.find(({ output }) => output === path);
  return entry && listedOutputs(snapshot.files).includes(path) ? entry : undefined;
}

/** What to tell someone who is about to edit the file. */
export function generatedNotice({ output, template }: GenerateEntry): string {
  return `${output} is generated from ${template}. Change the template, since generating again replaces this file.`;
}

/**
 * The entry whose template keeps this text true. Text that is typed in the template itself has none. On a line that the
 * template no longer gives, all text has one, since `check` fails until that line is replaced.
 */
export function entryPrinting(snapshot: Snapshot, file: SourceFile, { start, end }: Span): GenerateEntry | undefined {
  const entry = entryOwning(snapshot, file.path);
  if (!entry) return undefined;
  const { line, column } = file.locate(start);
  const text = file.lines.line(line);
  const lines = outputLines(snapshot)(entry);
  const fresh = lines[line - 1]?.text === text ? lines[line - 1] : lines.find((each) => each.text === text);
  const [from, to] = [column - 1, column - 1 + end - start];
  return !fresh || fresh.spans.some((span) => span.start < to && from < span.end) ? entry : undefined;
}

const outputLines = cached((snapshot: Snapshot) =>
  memoize((entry: GenerateEntry): Line[] => {
    const output = outputOf(snapshot, entry).result();
    if (output.problem) return [];
    let [start, next] = [0, 0];
    return output.text.split('\n').map((text) => {
      const spans: Span[] = [];
      for (let span = output.spans[next]; span && span.start <= start + text.length; span = output.spans[next]) {
        spans.push({ start: span.start - start, end: span.end - start });
        // A value that was printed raw may go on in the next line.
        if (span.end > start + text.length) break;
        next++;
      }
      start += text.length + 1;
      return { text, spans };
    });
  }),
);
