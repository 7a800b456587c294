/** The problems that `check` finds now and did not find then. One that only moved is not new. */
import type { Diagnostic, Severity } from '../../../shared/diagnostic.ts';
import { sourceLines } from '../../game/files/source-lines.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { checkProject, findSimilarProblems } from '../checks/check-project.ts';
import type { Comparison } from '../compare/comparison.ts';
import { pairUp } from '../compare/pair-up.ts';
import { type Counterparts, counterpartsIn } from './counterparts.ts';

interface Problem {
  readonly diagnostic: Diagnostic;
  /** Its code, the text that it marks and the gist of its message, which stay the same when it moves. */
  readonly identity: string;
  /** The source round it, which tells it from others of the same identity. */
  readonly context: string;
  /** Its file and line at the revision. Undefined if the line is new. */
  oldPlace(): string | undefined;
  /** Its file at the revision, and the words next to it wherever the lines break. */
  surroundings(): string;
}

const gravity: Readonly<Record<Severity, number>> = { note: 0, warning: 1, error: 2 };
const contextLength = 200;
const surroundingsLength = 40;

/**
 * A problem that has become graver is new too, as when a guide entry starts to use a broken page.
 * @param isWanted Picks the problems to look at.
 */
export async function newProblems(
  comparison: Comparison,
  isWanted: (diagnostic: Diagnostic) => boolean = () => true,
): Promise<Diagnostic[]> {
  const { before, after, changedFiles } = comparison;
  if (before === after) return [];
  const found = (await checkProject(after)).filter(isWanted);
  // A problem can have come only from its own page, or from one that was edited.
  const paths = new Set([...changedFiles, ...found.map(({ file }) => file)]);
  const pages = pageFiles(before).filter(({ path }) => paths.has(path));
  const then = identified(findSimilarProblems(after, found, before, pages), before);
  const now = identified(found, after, counterpartsIn(comparison));
  const { earlier } = pairUp(then, now, [
    ({ identity, context, diagnostic }) => `${identity}\n${diagnostic.file}\n${context}\n${diagnostic.message}`,
    ({ identity, context, diagnostic }) => `${identity}\n${diagnostic.file}\n${context}`,
    ({ identity, oldPlace }) => oldPlace()?.concat(identity),
    ({ identity, surroundings }) => `${identity}\n${surroundings()}`,
    // Its line has moved to another file.
    ({ identity, context }) => `${identity}\n${context}`,
    // A note often names one example of its cause, and moving a file can change which.
    ({ context, diagnostic: { severity, code, file } }) =>
      severity === 'note' ? `${code}\n${file}\n${context}` : undefined,
  ]);
  const isNew = (problem: Problem): boolean => {
    const old = earlier.get(problem)?.diagnostic;
    return !old || gravity[problem.diagnostic.severity] > gravity[old.severity];
  };
  return now.filter(isNew).map(({ diagnostic }) => diagnostic);
}

/** @param counterparts For today's problems. The revision's are in their old places already. */
function identified(diagnostics: readonly Diagnostic[], snapshot: Snapshot, counterparts?: Counterparts): Problem[] {
  const lineAt = sourceLines(snapshot.files);
  return diagnostics.map((diagnostic) => {
    const { code, file, column, length = 0 } = diagnostic;
    const line = lineAt(diagnostic);
    const start = column - 1;
    const oldPath = (): string => counterparts?.oldFileOf(file)?.path ?? file;
    return {
      diagnostic,
      identity: `${code}\n${line.slice(start, start + length)}\n${gist(diagnostic)}`,
      context: line.slice(Math.max(0, start - contextLength), start + contextLength).trim(),
      oldPlace: () => {
        const oldLine =
          counterparts && snapshot.files.get(file) ? counterparts.oldLineOf(file, diagnostic.line) : diagnostic.line;
        return oldLine === undefined ? undefined : `${oldPath()}:${oldLine}\n`;
      },
      surroundings: () => {
        const source = snapshot.files.get(file);
        const at = source?.lines.offsetOf(diagnostic) ?? 0;
        const piece = (from: number, to: number): string =>
          source?.text.slice(Math.max(0, from), to).replace(/\s+/g, ' ') ?? '';
        const [head, tail] = [piece(at - contextLength, at), piece(at + length, at + length + contextLength)];
        return `${oldPath()}\n${head.slice(-surroundingsLength)}\n${tail.slice(0, surroundingsLength)}`;
      },
    };
  });
}

/** A message without the paths of source files, line numbers and values, since those change while the problem stays. */
function gist({ code, message, related = [] }: Diagnostic): string {
  // What comes after the fact's expression is today's value.
  if (code === 'fact-stale') return message.replace(/(, but .*?) is .*/s, '$1');
  return related
    .reduce((text, { file }) => text.replaceAll(file, ''), message)
    .replace(/(?<![^\s"(])[^\s"(]+\.(?:yml|cs|ftl|xml)\b(?=:\d|[\s.,)]|$)/g, '')
    .replace(/(?<![\w"])-?\d+(?:[.,]\d+)*(?![\w"])/g, '0');
}
