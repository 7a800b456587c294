/**
 * An entry of the facts file finds a description by its prototype's id, and a message by its key. Renaming either
 * detaches the entry, and the revision shows where its number went.
 */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { keyOf } from '../../audit/beside/anchor.ts';
import { entryAt } from '../../audit/beside/attach.ts';
import { type Entry, factsFileOf } from '../../audit/beside/read-facts.ts';
import { type Mention, readPage } from '../../audit/text/mentions.ts';
import { scalarOffsets } from '../../audit/text/source-prose.ts';
import { isSettled } from '../../checks/unchecked-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import type { NumberHistory } from './number-history.ts';

/** The same problems, but an entry that a renaming detached names its new key. */
export function withRenamedKeys(
  { before, after }: Comparison,
  { numbers, files, oldFiles }: NumberHistory,
  problems: readonly Diagnostic[],
): readonly Diagnostic[] {
  if (!problems.some(({ code }) => code === 'fact-detached')) return problems;
  const keysIn = (snapshot: Snapshot, some: typeof files): Set<string | undefined> =>
    new Set(some.flatMap((file) => readPage(snapshot, file).passages.map(({ key }) => key)));
  const [oldKeys, keys] = [keysIn(before, oldFiles), keysIn(after, files)];
  const better = new Map<string, Pick<Diagnostic, 'hint' | 'fixes'>>();
  for (const { now, old } of numbers) {
    if (!old || keys.has(old.passage.key) || oldKeys.has(now.passage.key) || isSettled(after, now)) continue;
    const was = entryAt(before, old.page.file, old.start)?.entry;
    const entry = was && factsFileOf(after).entries.find((each) => isSameEntry(each, was));
    const advice = entry && adviceFor(entry, old, now);
    if (advice) better.set(formatLocation(entry.node.location), advice);
  }
  return problems.map((problem) =>
    problem.code === 'fact-detached' ? { ...problem, ...better.get(formatLocation(problem)) } : problem,
  );
}

/** Whether two entries, of two revisions, quote the same number of the same file. */
export function isSameEntry(a: Entry, b: Entry): boolean {
  return a.group.file === b.group.file && JSON.stringify(a.anchor) === JSON.stringify(b.anchor);
}

function adviceFor(
  { node, anchor }: Entry,
  old: Mention,
  now: Mention,
): Pick<Diagnostic, 'hint' | 'fixes'> | undefined {
  const [oldKey, key, written] = [keyOf(anchor), now.passage.key, node.get('under')];
  if (!oldKey || !key || !written || oldKey !== old.passage.key) return undefined;
  const safe = now.sentence === old.sentence;
  const hint = `${oldKey} ${safe ? 'is now' : 'may now be'} ${key}, which is new and has ${safe ? 'the same sentence' : 'a number in its place'}.`;
  const [start = written.offset] = scalarOffsets({ ...written, text: anchor.under ?? '' });
  // Any other key might need quotes in YAML.
  if (!node.file.text.startsWith(oldKey, start) || !/^\w[\w.-]*$/.test(key)) return { hint };
  return { hint, fixes: [{ title: `Write ${key}`, edits: [{ start, end: start + oldKey.length, text: key }], safe }] };
}
