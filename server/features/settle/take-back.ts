/**
 * Undoes a batch of decisions, even after later ones. While its files are as the batch left them, they get their old
 * bytes back. Otherwise each number is looked for in the text as it is now, and only its own decision is taken out.
 */
import { memoize } from '../../../shared/memoize.ts';
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import { matchLines } from '../../base/match-lines.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryAt } from '../audit/beside/attach.ts';
import { type Mention, readAllText } from '../audit/text/mentions.ts';
import { factOf, settledNumber } from '../audit/tied-numbers.ts';
import { undoChanges } from './apply.ts';
import { checkDecision } from './check-decision.ts';
import type { FileChange, Plan } from './decision.ts';
import { EditedText } from './entry-changes.ts';
import { type Reopening, reopenNumbers, tagRemovals } from './reopen.ts';

/** All that it takes to undo a batch. It holds no snapshot, so many can be kept. */
export interface Receipt {
  readonly changes: readonly FileChange[];
  readonly numbers: readonly Decided[];
}

/** A number as its decision left it. */
interface Decided extends Pick<Reopening, 'earlierEntry'> {
  readonly path: string;
  /** The signatures of all the numbers of its file, and its own place among them. */
  readonly among: readonly string[];
  readonly index: number;
  readonly text: string;
  readonly fact: FactSource | undefined;
  /** Empty unless it was corrected. Offsets count from the start of the number. */
  readonly rewritten: readonly { readonly offset: number; readonly written: string; readonly original: string }[];
}

export interface TakenBack {
  /** To be read again. */
  readonly paths: readonly string[];
  /** How many numbers stay as they are, because they have been changed since. */
  readonly left: number;
}

/** @param snapshot The one that the plan was applied to. */
export function* receiptFor(snapshot: Snapshot, { outcomes, changes }: Plan): Steps<Receipt> {
  const editedOf = memoize((file: SourceFile) => {
    const text = new EditedText(snapshot, file, changes.find(({ path }) => path === file.path)?.edits ?? []);
    return { text, among: readAllText(snapshot, text.after).mentions.map(signatureOf) };
  });
  const numbers: Decided[] = [];
  for (const { decision, result } of outcomes) {
    const checked = result === 'refused' || result === 'unchanged' ? undefined : checkDecision(snapshot, decision);
    if (!checked || checked.result === 'refused') continue;
    const { file } = checked.mention.page;
    const { text, among } = editedOf(file);
    const after = text.spotOf(checked.mention)?.mention;
    if (!after) continue;
    const rewritten = (result === 'corrected' ? checked.edits : []).map((edit) => ({
      offset: edit.start + growth(text.edits.filter(({ start }) => start < edit.start)) - after.start,
      written: edit.text,
      original: file.text.slice(edit.start, edit.end),
    }));
    const entry = entryAt(snapshot, file, checked.mention.start)?.entry;
    const place = { path: file.path, among, index: after.index, text: after.number.text };
    numbers.push({ ...place, fact: checked.fact, rewritten, earlierEntry: entry && { fact: entry.fact } });
    yield;
  }
  return { changes, numbers };
}

/** @returns Or the reason why a file could not be written. */
export async function takeBack(snapshot: Snapshot, { changes, numbers }: Receipt): Promise<TakenBack | string> {
  const { files } = snapshot;
  if (changes.every(({ path, after }) => (files.get(path)?.text ?? null) === after))
    return (await undoChanges(files, changes)) ?? { paths: changes.map(({ path }) => path), left: 0 };

  const followed = new Map<string, (Mention | undefined)[]>();
  const reopenings = numbers.flatMap((decided): Reopening | [] => {
    const { path, among, index } = decided;
    if (!followed.has(path)) followed.set(path, followNumbers(snapshot, path, among));
    const mention = followed.get(path)?.[index];
    return (mention && reopeningOf(snapshot, mention, decided)) ?? [];
  });
  const paths = await reopenNumbers(snapshot, reopenings);
  return typeof paths === 'string' ? paths : { paths, left: numbers.length - reopenings.length };
}

/** For each of the numbers that a file had, the one that it is now. */
function followNumbers(snapshot: Snapshot, path: string, signatures: readonly string[]): (Mention | undefined)[] {
  const file = snapshot.files.get(path);
  const mentions = file ? readAllText(snapshot, file).mentions : [];
  return matchLines(mentions.map(signatureOf), signatures).map((index) => mentions[index ?? -1]);
}

/** Undefined unless the number is still settled as the decision left it. */
function reopeningOf(snapshot: Snapshot, mention: Mention, decided: Decided): Reopening | undefined {
  const { text, fact, rewritten, earlierEntry } = decided;
  const isAsLeft =
    mention.number.text === text &&
    settledNumber(snapshot, mention) !== undefined &&
    factOf(snapshot, mention)?.expression === fact?.expression &&
    rewritten.every(({ offset, written }) => mention.page.file.text.startsWith(written, mention.start + offset));
  if (!isAsLeft) return undefined;
  if (rewritten.length === 0) return { mention, earlierEntry, edits: tagRemovals(snapshot, mention) };
  // A correction in the page wrote its tag in the same edit, so putting the old text back removes that too.
  const edits = rewritten.map(({ offset, written, original }): Edit => {
    const start = mention.start + offset;
    return { start, end: start + written.length, text: original };
  });
  return { mention, earlierEntry, edits };
}

/** It stays the same when the number or its neighbours are tied or corrected. */
function signatureOf({ passage, sentence, number }: Mention): string {
  const marked = `${sentence.slice(0, number.start)}<>${sentence.slice(number.end)}`.replace(/\d[\d.,]*/g, '#');
  return [passage.key, passage.headings[0], marked].join('\n');
}

function growth(edits: readonly Edit[]): number {
  return edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
}
