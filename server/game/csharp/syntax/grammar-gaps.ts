/** Valid C# that tree-sitter's grammar refuses. It must not be reported as broken. */
import type { SyntaxFault } from './parser.ts';

/** Words that the grammar reserves, though C# allows them as names, where they are used as names. */
const reservedName =
  /\b(?:async|await|required|partial|record|extension|init|with|and|or|not|nint|nuint)\s*(?:[=;,.)[]|[-+*/<>!?&|]+[ =])/;

/** Rewrites what has a spelling of the same length that the grammar takes: the empty interpolated string. */
export function mendGaps(code: string, faults: readonly SyntaxFault[]): string {
  const starts = new Set(faults.map(({ start }) => start));
  return code.replace(/\$""(?!")/g, (match, offset: number) => (starts.has(offset) ? ' ""' : match));
}

/** For the rest, the member that holds it is unknown, and that is all. */
export function isGrammarGap(code: string, { kind, start, end }: SyntaxFault): boolean {
  if (kind === 'nesting' || kind === 'effort' || end - start > 200) return false;
  const before =
    code
      .slice(Math.max(0, start - 200), start)
      .split('\n')
      .at(-1) ?? '';
  const line = before + (code.slice(start, start + 400).split('\n')[0] ?? '');
  const assignsToCall = /\)\s*$/.test(before) && /^[-+*/|&]?=\s*[^\s;=>]/.test(line.slice(before.length));
  return assignsToCall || reservedName.test(line.split(/\/\/|"/)[0] ?? '');
}
