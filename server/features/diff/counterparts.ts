/** Follows a file through a rename, and a line through an edit, by the words that they keep. */
import { lazy, memoize } from '../../../shared/memoize.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { hasPageName } from '../../guide/pages/page-file.ts';
import type { Comparison } from '../compare/comparison.ts';

export interface Counterparts {
  /** What a file of today was, under its own name or another. Undefined for a new one. */
  oldFileOf(path: string): SourceFile | undefined;
  /** The number of the line that one of today's was made from. Undefined for a new one. */
  oldLineOf(path: string, line: number): number | undefined;
}

/** As in git, a file that keeps less than half its content does not count as renamed. */
const minFileLikeness = 0.5;
const minLineLikeness = 0.4;

export function counterpartsIn({ before, after, changedFiles }: Comparison): Counterparts {
  const deleted = lazy(() =>
    [...changedFiles].flatMap((path) => (after.files.get(path) ? [] : (before.files.get(path) ?? []))),
  );
  const fileWords = memoize((file: SourceFile) => wordsOf(file.text, file));
  const oldFile = memoize((file: SourceFile) => {
    const ending = file.path.slice(file.path.lastIndexOf('.'));
    const candidates = (): SourceFile[] => deleted().filter(({ path }) => path.endsWith(ending));
    return before.files.get(file.path) ?? likest(fileWords(file), candidates(), fileWords, minFileLikeness);
  });
  const oldLines = memoize((file: SourceFile) => lineFinder(oldFile(file), file));
  return {
    oldFileOf(path) {
      const file = after.files.get(path);
      return file && oldFile(file);
    },
    oldLineOf(path, line) {
      const file = after.files.get(path);
      return file && oldLines(file)(line);
    },
  };
}

function lineFinder(old: SourceFile | undefined, file: SourceFile): (line: number) => number | undefined {
  if (!old || old === file) return (line) => old && line;
  const [then = [], now = []] = [old, file].map(({ text }) => text.split('\n').map((line) => line.trim()));
  const kept = new Set(now);
  const gone = then.flatMap((text, at) => (kept.has(text) ? [] : { line: at + 1, words: wordsOf(text, old) }));
  return (line) => {
    const text = now[line - 1] ?? '';
    // Of several equal lines, the second is taken for the second.
    const equal = then.flatMap((each, at) => (each === text ? at + 1 : []));
    const same = equal[now.slice(0, line - 1).filter((each) => each === text).length];
    if (same !== undefined) return same;
    // A line that was wholly reworded is known by its place, counted from either end.
    const inPlace = gone.filter((each) => each.line === line || then.length - each.line === now.length - line);
    const edited = likest(wordsOf(text, file), [...inPlace, ...gone], ({ words }) => words, minLineLikeness);
    return (edited ?? inPlace[0])?.line;
  };
}

/** The first of those that share the most words, if it shares enough. */
function likest<Item>(
  words: ReadonlySet<string>,
  items: readonly Item[],
  wordsOfItem: (item: Item) => ReadonlySet<string>,
  min: number,
): Item | undefined {
  let best: { item: Item; likeness: number } | undefined;
  for (const item of items) {
    const others = wordsOfItem(item);
    let shared = 0;
    for (const word of words) if (others.has(word)) shared++;
    const likeness = (2 * shared) / (words.size + others.size);
    if (likeness >= min && likeness > (best?.likeness ?? 0)) best = { item, likeness };
  }
  return best?.item;
}

/** All pages share the words of their markup, so those count only where there is nothing else. */
function wordsOf(text: string, { path }: SourceFile): Set<string> {
  const find = (source: string): string[] | null => source.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  const prose = hasPageName(path) ? find(text.replace(/\[[^[\]]*\]|<[^<>]*>/g, ' ')) : null;
  return new Set(prose ?? find(text));
}
