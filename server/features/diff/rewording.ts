/** How two versions of a line or a sentence differ in their words. */
import { pairUp } from '../compare/pair-up.ts';

/** The words that one text has and another lacks, and the reverse. Numbers are left out. */
export interface Rewording {
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** Two lines are versions of one if they share this much of their words. */
const leastShared = 0.5;

export function rewordingOf(old: string | null, now: string | null): Rewording {
  const { removed, added } = pairUp(
    wordsOf(old ?? '').map((word) => ({ word })),
    wordsOf(now ?? '').map((word) => ({ word })),
    [({ word }) => word],
  );
  return { removed: removed.map(({ word }) => word), added: added.map(({ word }) => word) };
}

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

/** The one that shares the most of its words with the text, if that is enough. */
export function likest<Line extends { readonly text: string }>(text: string, lines: Iterable<Line>): Line | undefined {
  const shares = [...lines].map((line) => {
    const { removed, added } = rewordingOf(line.text, text);
    return { line, share: 1 - (removed.length + added.length) / (wordsOf(line.text).length + wordsOf(text).length) };
  });
  return shares.filter(({ share }) => share >= leastShared).sort((a, b) => b.share - a.share)[0]?.line;
}
