/** The problems that `check` finds now and did not find then. One that only moved is not new. */
import type { Diagnostic, Severity } from '../../../shared/diagnostic.ts';
import { sourceLines } from '../../game/files/source-lines.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { checkProject, findSimilarProblems } from '../checks/check-project.ts';
import type { Comparison } from '../compare/comparison.ts';
import { pairUp } from './pair-up.ts';

interface Problem {
  readonly diagnostic: Diagnostic;
  /** Its code, the text that it marks and the gist of its message, which stay the same when it moves. */
  readonly identity: string;
  /** The source round it, which tells it from others of the same identity. */
  readonly context: string;
  /** Whether its file is on one side only, as when it was renamed. */
  readonly inLoneFile: boolean;
  /** Whether the other side has the same line, the marked text aside. The problem then came or went, and did not move. */
  hasItsLineInBoth(): boolean;
}

const gravity: Readonly<Record<Severity, number>> = { note: 0, warning: 1, error: 2 };
const contextLength = 200;

/**
 * A problem that has become graver is new too, as when a guide entry starts to use a broken page.
 * @param isWanted Picks the problems to look at.
 */
export async function newProblems(
  { before, after, changedFiles }: Comparison,
  isWanted: (diagnostic: Diagnostic) => boolean = () => true,
): Promise<Diagnostic[]> {
  if (before === after) return [];
  const found = (await checkProject(after)).filter(isWanted);
  // A problem can have come only from its own page, or from one that was edited.
  const paths = new Set([...changedFiles, ...found.map(({ file }) => file)]);
  const pages = pageFiles(before).filter(({ path }) => paths.has(path));
  const then = identified(findSimilarProblems(after, found, before, pages), before, after);
  const now = identified(found, after, before);
  const { earlier } = pairUp(then, now, [
    ({ identity, context, diagnostic }) => `${identity}\n${diagnostic.file}\n${context}\n${diagnostic.message}`,
    ({ identity, context, diagnostic }) => `${identity}\n${diagnostic.file}\n${context}`,
    ({ identity, diagnostic, hasItsLineInBoth }) =>
      hasItsLineInBoth() ? undefined : `${identity}\n${diagnostic.file}`,
    ({ identity, context }) => `${identity}\n${context}`,
    ({ identity, inLoneFile }) => (inLoneFile ? identity : undefined),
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

function identified(diagnostics: readonly Diagnostic[], snapshot: Snapshot, other: Snapshot): Problem[] {
  const lineAt = sourceLines(snapshot.files);
  return diagnostics.map((diagnostic) => {
    const { code, file, column, length = 0 } = diagnostic;
    const line = lineAt(diagnostic);
    const start = column - 1;
    return {
      diagnostic,
      identity: `${code}\n${line.slice(start, start + length)}\n${gist(diagnostic)}`,
      context: line.slice(Math.max(0, start - contextLength), start + contextLength).trim(),
      inLoneFile: !other.files.get(file),
      hasItsLineInBoth: () => {
        const [head, tail] = [line.slice(0, start).trimStart(), line.slice(start + length).trimEnd()];
        const isSame = (each: string): boolean => each.trimStart().startsWith(head) && each.trimEnd().endsWith(tail);
        return code === 'fact-stale' && (other.files.get(file)?.text.split('\n').some(isSame) ?? false);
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
