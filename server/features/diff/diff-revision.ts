/** What has changed for readers between a git revision and the working tree. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { compareRevision } from './compare-revision.ts';
import { type EntryChange, entryChanges } from './entry-changes.ts';
import { withOutputsRegenerated } from './generated-changes.ts';
import { newProblems } from './new-problems.ts';
import { comparePages, type PageChange, pageChanges, type SentenceChange, sentenceChanges } from './page-changes.ts';
import type { StaleName } from './stale/stale-names.ts';
import type { StaleNumber } from './stale/stale-numbers.ts';
import { staleText } from './stale/stale-text.ts';
import { unseenChanges } from './unseen-changes.ts';
import { type ValueChange, valueChanges } from './value-changes.ts';

export interface Changes {
  /** As the user gave it. */
  readonly revision: string;
  readonly commit: string;
  readonly values: readonly ValueChange[];
  readonly sentences: readonly SentenceChange[];
  readonly pages: readonly PageChange[];
  readonly entries: readonly EntryChange[];
  /** New errors, stale facts among them, and tags and facts that have lost their value. */
  readonly broken: readonly Diagnostic[];
  readonly stale: readonly StaleNumber[];
  readonly staleNames: readonly StaleName[];
  /** What could not be compared. */
  readonly notes: readonly string[];
}

const valuelessCodes = ['tag-value-unknown', 'fact-unknown'];

export async function diffRevision(after: Snapshot, revision: string, namedRoot?: string): Promise<Changes> {
  const asSaved = await compareRevision(after, revision, namedRoot);
  const comparison = await withOutputsRegenerated(asSaved);
  const pages = comparison.changedFiles.size > 0 ? comparePages(comparison) : [];
  return {
    revision,
    commit: comparison.commit,
    values: valueChanges(comparison),
    sentences: pages.flatMap((page) => sentenceChanges(comparison, page)),
    pages: pages.flatMap(pageChanges),
    entries: entryChanges(comparison),
    broken: await newProblems(asSaved, isBreakage),
    ...(await staleText(comparison, pages)),
    notes: [...comparison.notes, ...unseenChanges(comparison, pages)],
  };
}

function isBreakage({ severity, code }: Diagnostic): boolean {
  return severity === 'error' || code === 'fact-stale' || valuelessCodes.includes(code);
}
