/** A range of a game's history, unpacked as the folders `old` and `new`, and the alarms that `diff` raises across it. */
import { join } from 'node:path';
import type { Comparison } from '../../server/features/compare/comparison.ts';
import { comparePages } from '../../server/features/diff/page-changes.ts';
import { staleText } from '../../server/features/diff/stale/stale-text.ts';
import { FileSet } from '../../server/game/files/file-set.ts';
import { SourceFile } from '../../server/game/files/source-file.ts';
import { loadSnapshot, snapshotOfOtherFiles } from '../../server/game/snapshot/build-snapshot.ts';
import type { SourceLocation } from '../../shared/source-location.ts';

export interface RangeAlarm extends SourceLocation {
  readonly what: 'name' | 'number';
  readonly text: string;
  readonly probability: number;
  /** What it says has happened in the game. */
  readonly claim: string;
  readonly sentence: string;
}

const endings = ['.yml', '.xml', '.txt', '.ftl', '.cs', '.csproj', '.props'];
const skippedFolders = ['.git', 'Maps', 'Textures'];

export async function rangeAlarms(folder: string): Promise<RangeAlarm[]> {
  const comparison = await compareFolders(join(folder, 'old'), join(folder, 'new'));
  const { stale, staleNames } = await staleText(comparison, comparePages(comparison));
  return [
    ...staleNames.map((name) => ({
      ...name,
      what: 'name' as const,
      claim: `${name.usedBy ?? `${name.kind}.${name.prototype}`} ${name.change}: ${name.old} -> ${name.new}`,
    })),
    ...stale.map((number) => ({
      ...number,
      what: 'number' as const,
      text: number.number,
      claim: `${number.expression} (${number.change}): ${number.old} -> ${number.new}`,
    })),
  ];
}

/** Lays the old folder's differing files over the new one, as `diff` does with those that git gives it. */
export async function compareFolders(oldRoot: string, newRoot: string): Promise<Comparison> {
  const after = await loadSnapshot(newRoot);
  const oldFiles = FileSet.open(oldRoot);
  const contentOf = (files: FileSet): SourceFile[] => endings.flatMap((end) => files.list('', end, skippedFolders));
  const contents = new Map<string, SourceFile | null>();
  for (const { path } of contentOf(after.files)) if (!oldFiles.get(path)) contents.set(path, null);
  for (const { path, bytes } of contentOf(oldFiles)) {
    if (!after.files.get(path)?.bytes.equals(bytes)) contents.set(path, new SourceFile(path, bytes));
  }
  const before = await snapshotOfOtherFiles(after, after.files.withContents(contents));
  return { before, after, changedFiles: new Set(contents.keys()) };
}
