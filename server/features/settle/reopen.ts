/** Makes settled numbers open again, by removing their tags or their entries in the facts file. */
import { groupBy } from '../../../shared/group-by.ts';
import { factTagName } from '../../../shared/page/facts.ts';
import { allBlocks } from '../../../shared/page/page.ts';
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { entryAt } from '../audit/beside/attach.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import type { EntryChange } from '../audit/beside/write-facts.ts';
import type { Mention } from '../audit/text/mentions.ts';
import { ruleOutTagName } from '../audit/text/prose.ts';
import { undoChanges } from './apply.ts';
import type { FileChange } from './decision.ts';
import { EditedText, entryChanges } from './entry-changes.ts';
import { factsFileChange } from './plan.ts';

export interface Reopening {
  readonly mention: Mention;
  /** Of the number's own file. Its entry in the facts file, if it has one, goes without being named here. */
  readonly edits: readonly Edit[];
  /** What that entry said before the decision that is being undone. It then says so again, and stays. */
  readonly earlierEntry?: { readonly fact: FactSource | undefined } | undefined;
}

/** @returns The paths to read again, or the reason why it could not be done. */
export async function reopenNumbers(snapshot: Snapshot, reopenings: readonly Reopening[]): Promise<string[] | string> {
  const changes: FileChange[] = [];
  const entries: EntryChange[] = [];
  for (const [file, own] of groupBy(reopenings, ({ mention }) => mention.page.file)) {
    // One mark may rule out several numbers in headings.
    const edits = [...new Map(own.flatMap((each) => each.edits).map((edit) => [edit.start, edit])).values()];
    const text = new EditedText(snapshot, file, edits);
    if (edits.length > 0) changes.push({ path: file.path, before: file.text, after: text.after.text });
    const restored = own.flatMap(({ mention, earlierEntry }) => (earlierEntry ? { mention, ...earlierEntry } : []));
    const removed = own.flatMap(
      ({ mention, earlierEntry }) => (!earlierEntry && entryAt(snapshot, file, mention.start)?.entry) || [],
    );
    const others = entryChanges(snapshot, text, restored).filter(
      ({ replaces }) => !replaces || !removed.includes(replaces),
    );
    entries.push(...others, ...removed.map((replaces) => ({ replaces })));
  }
  const [fault] = factsFileOf(snapshot).diagnostics;
  if (fault && entries.length > 0) return `First mend ${factsFileName}:${fault.line}: ${fault.message}`;
  changes.push(...factsFileChange(snapshot, entries));
  const opposite = changes.map(({ path, before, after }) => ({ path, before: after, after: before }));
  return (await undoChanges(snapshot.files, opposite.toReversed())) ?? changes.map(({ path }) => path);
}

/** The edits that take away the `fact` or `nofact` tags that settle a number in its page. */
export function tagRemovals(snapshot: Snapshot, { page: { file }, start, end, setting, number }: Mention): Edit[] {
  if (setting !== 'fact' && setting !== 'ruled-out') return [];
  const name = setting === 'fact' ? factTagName : ruleOutTagName;
  const tagsByBlock = allBlocks(pageOf(snapshot, file).blocks).map((block) =>
    'inlines' in block ? block.inlines.flatMap((each) => (each.kind === 'tag' && each.name === name ? each : [])) : [],
  );
  const removal = (tag: Pick<Edit, 'start' | 'end'>): Edit => ({ start: tag.start, end: tag.end, text: '' });
  for (const tags of tagsByBlock) {
    const paired = tags.filter(({ form }) => form !== 'self-closing');
    const open = paired.findLast((tag) => tag.end <= start);
    const close = paired.find((tag) => tag.start >= end);
    if (open && open.form !== 'close' && close?.form === 'close') return [removal(open), removal(close)];
  }
  const marks = tagsByBlock.flat().filter(({ form, value }) => form === 'self-closing' && value?.text === number.text);
  return marks.map(removal);
}
