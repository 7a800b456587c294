import type { FactSource } from '../../../../shared/page/write-fact.ts';
import { formatLocation, type SourceLocation } from '../../../../shared/source-location.ts';

/** A command that a hint can offer for pasting into a shell. */
export function tieCommand(
  at: SourceLocation,
  { expression }: FactSource,
  flags: readonly (string | false)[] = [],
): string {
  return [
    'protodata tie',
    ...flags.filter(Boolean),
    ...(expression.startsWith('-') ? ['--'] : []),
    quoted(formatLocation(at)),
    quoted(expression),
  ].join(' ');
}

function quoted(text: string): string {
  if (/^[\p{L}\p{N}_./:-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
