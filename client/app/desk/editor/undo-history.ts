/**
 * Puts text that the writer did not type into the editor, so that undo still gives whole words back.
 *
 * CodeMirror moves the steps of its history round any change that is kept out of it. That scrambles a step whose own
 * text was changed. So a change from the disk is kept out only on lines that the writer has never edited, where undo
 * must not revert someone's work unseen. Any other replacement is a step of its own, which undo takes back first.
 */
import { historyField, isolateHistory } from '@codemirror/commands';
import { type ChangeSpec, StateField, type Text, Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { diffIndices } from 'node-diff3';

interface Range {
  readonly from: number;
  readonly to: number;
}

/** All the text that a step of the history may change, in order. */
export const editedRanges = StateField.define<readonly Range[]>({
  create: () => [],
  update(ranges, transaction) {
    const { changes, docChanged } = transaction;
    if (!docChanged) return ranges;
    const all = ranges.map(({ from, to }) => ({ from: changes.mapPos(from, -1), to: changes.mapPos(to, 1) }));
    if (transaction.annotation(Transaction.addToHistory) !== false)
      changes.iterChangedRanges((_from, _to, from, to) => all.push({ from, to }));
    return joinTouching(all);
  },
  toJSON: (ranges) => ranges,
  fromJSON: (ranges) => ranges,
});

/** What must be kept of an editor for undo to work when it is opened again. */
export const historyFields = { history: historyField, edited: editedRanges };

/** Changes only what differs, so the cursor stays. */
export function replaceText(view: EditorView, text: string, isFromDisk: boolean): void {
  const { state } = view;
  const edited = state.field(editedRanges);
  const isUndoable = ({ from, to }: Range): boolean =>
    !isFromDisk || edited.some((range) => range.from <= to && from <= range.to);
  const hunks = changedLines(state.doc, text);
  if (hunks.length === 0) return;
  const changesOf = (undoable: boolean): ChangeSpec =>
    hunks.filter(({ lines }) => isUndoable(lines) === undoable).map(({ change }) => change);
  const quiet = state.update({ changes: changesOf(false), annotations: Transaction.addToHistory.of(false) });
  const step = quiet.state.update({
    changes: state.changes(changesOf(true)).map(quiet.changes),
    annotations: isolateHistory.of('full'),
  });
  view.dispatch([quiet, step]);
}

function changedLines(doc: Text, text: string): { lines: Range; change: ChangeSpec }[] {
  const shown = doc.toString();
  if (shown === text) return [];
  const withEnds = (whole: string): string[] => whole.split(/(?<=\n)/);
  return diffIndices(withEnds(shown), withEnds(text)).map(({ buffer1: [first], buffer1Content, buffer2Content }) => {
    const from = first < doc.lines ? doc.line(first + 1).from : doc.length;
    const removed = buffer1Content.join('');
    return {
      lines: { from, to: from + removed.replace(/\n$/, '').length },
      change: narrowed(from, removed, buffer2Content.join('')),
    };
  });
}

/** Leaves out the characters that both texts start and end with. */
function narrowed(from: number, removed: string, added: string): ChangeSpec {
  const [before, after] = [[...removed], [...added]];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const offset = (count: number): number => from + before.slice(0, count).join('').length;
  return {
    from: offset(head),
    to: offset(before.length - tail),
    insert: after.slice(head, after.length - tail).join(''),
  };
}

function joinTouching(ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && range.from <= last.to) joined[joined.length - 1] = { from: last.from, to: Math.max(last.to, range.to) };
    else joined.push(range);
  }
  return joined;
}
