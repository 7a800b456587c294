/** Turns a batch of decisions into changes of files, without writing any. Each decision stands or falls by itself. */
import { addTo } from '../../../shared/group-by.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entriesByPath, textFileAt } from '../audit/beside/attach.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import { type EntryChange, withEntryChanges } from '../audit/beside/write-facts.ts';
import { shownText } from '../audit/tied-numbers.ts';
import { type Checked, checkDecision } from './check-decision.ts';
import type { Decision, Outcome, Plan } from './decision.ts';
import { EditedText, entryChanges } from './entry-changes.ts';

export function* planDecisions(snapshot: Snapshot, decisions: readonly Decision[]): Steps<Plan> {
  const outcomes: Outcome[] = [];
  const byFile = new Map<SourceFile, (Checked & { readonly index: number })[]>();
  for (const [index, decision] of decisions.entries()) {
    const checked = checkDecision(snapshot, decision);
    if (checked.result === 'refused') outcomes[index] = checked;
    else {
      const reason = clash(checked, byFile.get(checked.mention.page.file) ?? []);
      if (reason) outcomes[index] = { decision, result: 'refused', reason };
      else addTo(byFile, checked.mention.page.file, { ...checked, index });
    }
    yield;
  }
  const changes: Plan['changes'][number][] = [];
  const entries: EntryChange[] = [];
  for (const [file, accepted] of byFile) {
    // Two rule-outs of one number in headings are the same tag.
    const edits = [
      ...new Map(accepted.flatMap((each) => each.edits).map((edit) => [JSON.stringify(edit), edit])).values(),
    ];
    const text = new EditedText(
      snapshot,
      file,
      edits.sort((a, b) => a.start - b.start || a.end - b.end),
    );
    if (edits.length > 0) changes.push({ path: file.path, before: file.text, after: text.after.text, edits });
    entries.push(
      ...entryChanges(
        snapshot,
        text,
        accepted.filter(({ beside, result }) => beside && result !== 'unchanged'),
      ),
    );
    for (const { index, decision, result, beside, mention } of accepted) {
      const sentences = [mention, (result === 'corrected' && text.spotOf(mention)?.mention) || mention];
      const [before = '', after = ''] = sentences.map(({ sentence }) => shownText(sentence).trim());
      outcomes[index] = { decision, result, beside, sentence: { before, after } };
    }
    yield;
  }
  return { outcomes, changes: [...changes, ...factsFileChange(snapshot, entries)] };
}

function clash({ mention, edits }: Checked, earlier: readonly Checked[]): string | undefined {
  if (earlier.some((other) => other.mention === mention)) return 'An earlier decision is about the same number.';
  const overlaps = (a: Edit, b: Edit): boolean => a.start < b.end && b.start < a.end;
  const isInTheWay = earlier.some((other) => other.edits.some((a) => edits.some((b) => overlaps(a, b))));
  return isInTheWay ? 'An earlier decision changes the same words: make this one again afterwards.' : undefined;
}

/**
 * Brings the entries that have fallen behind their text up to date, so that small edits never add up to a lost number.
 * @param edits Those that were made since the snapshot, by path.
 */
export function planRefresh(
  snapshot: Snapshot,
  edits: ReadonlyMap<string, readonly Edit[]>,
  paths: readonly string[] = [...entriesByPath(snapshot).keys()],
): Plan['changes'] {
  const entries = paths.flatMap((path) => {
    const file = textFileAt(snapshot, path);
    return file ? entryChanges(snapshot, new EditedText(snapshot, file, edits.get(path) ?? []), []) : [];
  });
  return factsFileChange(snapshot, entries);
}

export function factsFileChange(snapshot: Snapshot, entries: readonly EntryChange[]): Plan['changes'] {
  const { file, diagnostics } = factsFileOf(snapshot);
  if (entries.length === 0 || diagnostics.length > 0) return [];
  const [before, after] = [file.text, withEntryChanges(file.text, entries)];
  const exists = snapshot.files.get(factsFileName) !== undefined;
  return after === before
    ? []
    : [{ path: factsFileName, before: exists ? before : null, after, edits: [oneEdit(before, after)] }];
}

/** It covers whole lines, from the first that differs to the last. */
function oneEdit(before: string, after: string): Edit {
  const [old, fresh] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  let head = 0;
  while (head < old.length && old[head] === fresh[head]) head++;
  let tail = 0;
  while (tail < Math.min(old.length, fresh.length) - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const start = old.slice(0, head).join('').length;
  const between = (lines: readonly string[]): string => lines.slice(head, lines.length - tail).join('');
  return { start, end: start + between(old).length, text: between(fresh) };
}
