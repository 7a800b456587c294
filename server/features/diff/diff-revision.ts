/** What has changed for readers between a git revision and the working tree. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type StaleNumber, staleNumbers } from '../audit/stale-numbers.ts';
import { revisionFiles } from './git/revision-files.ts';
import { newProblems } from './new-problems.ts';
import { comparePages, type PageChange, pageChanges, type SentenceChange, sentenceChanges } from './page-changes.ts';
import { type ValueChange, valueChanges } from './value-changes.ts';

export interface Changes {
  /** As the user gave it. */
  readonly revision: string;
  readonly commit: string;
  readonly values: readonly ValueChange[];
  readonly sentences: readonly SentenceChange[];
  readonly pages: readonly PageChange[];
  readonly broken: readonly Diagnostic[];
  readonly stale: readonly StaleNumber[];
  /** What could not be compared. */
  readonly notes: readonly string[];
}

export async function diffRevision(after: Snapshot, revision: string): Promise<Changes> {
  const { commit, contents, notes } = await revisionFiles(after, revision);
  if (contents.size === 0)
    return { revision, commit, values: [], sentences: [], pages: [], broken: [], stale: [], notes };
  const comparison = { before: await snapshotWith(after, contents), after, changedFiles: new Set(contents.keys()) };
  const pages = comparePages(comparison);
  return {
    revision,
    commit,
    values: valueChanges(comparison),
    sentences: pages.flatMap(sentenceChanges),
    pages: pages.flatMap(pageChanges),
    broken: await newProblems(comparison),
    stale: staleNumbers(comparison, pages),
    notes,
  };
}

/** The files go first, or one that did not parse then would keep today's content, as it does in a running server. */
async function snapshotWith(today: Snapshot, contents: ReadonlyMap<string, Buffer | null>): Promise<Snapshot> {
  const removals = new Map([...contents.keys()].filter((path) => path.endsWith('.yml')).map((path) => [path, null]));
  const bare = await nextSnapshot(today, today.files.withContents(removals));
  return nextSnapshot(bare, bare.files.withContents(contents));
}
