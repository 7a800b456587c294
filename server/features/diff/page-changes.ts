/** Pairs each page with its older self, and each sentence with the one that it was. */
import type { Card } from '../../../shared/render/embeds/card.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { finish } from '../../base/resumable.ts';
import { digestOf } from '../../base/store/digest.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { recordedForFile } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { findPage, pageFiles } from '../../guide/pages/pages.ts';
import type { Comparison } from '../compare/comparison.ts';
import { type Paired, pairUp } from '../compare/pair-up.ts';
import { type CardChange, lineChanges } from './card-changes.ts';
import { likest } from './rewording.ts';
import { type Sentence, sentencesOf } from './sentences.ts';

export interface PageVersion {
  readonly file: SourceFile;
  /** Its guide entry's id, or else its file's name. */
  readonly id: string | undefined;
}

export interface ComparedPage {
  readonly before: PageVersion | undefined;
  readonly after: PageVersion | undefined;
  /** Today's. None are listed, or paired, where the page reads as it did. */
  readonly todays: readonly Sentence[];
  readonly sentences: Paired<Sentence>;
}

/** A removed sentence has its place in the old file. */
export interface SentenceChange extends SourceLocation {
  readonly old: string | null;
  readonly new: string | null;
  /** Set for a card. Its `old` and `new` are its title and those of its lines that differ. */
  readonly card?: CardChange;
}

export interface PageChange {
  readonly file: string;
  readonly change: 'added' | 'removed';
}

export function comparePages(comparison: Comparison): ComparedPage[] {
  const { before, after } = comparison;
  const now = versionsIn(after);
  const { earlier, removed } = pairUp(versionsIn(before), now, [
    ({ file }) => file.path,
    ({ id }) => id,
    ({ file }) => file.text,
  ]);
  return [
    ...now.map((page) => comparePage(comparison, earlier.get(page), page)),
    ...removed.map((page) => comparePage(comparison, page)),
  ];
}

export function pageChanges({ before, after }: ComparedPage): PageChange[] {
  if (before && !after) return [{ file: before.file.path, change: 'removed' }];
  return after && !before ? [{ file: after.file.path, change: 'added' }] : [];
}

export function sentenceChanges(
  comparison: Comparison,
  { before, after, todays, sentences }: ComparedPage,
): SentenceChange[] {
  if (!before || !after) return [];
  const changed = todays.flatMap((sentence) => {
    const change = changeOf(comparison, sentences.earlier.get(sentence), sentence);
    return change ? { ...after.file.locate(sentence.start), ...change } : [];
  });
  const removed = sentences.removed.flatMap((sentence) => {
    const change = changeOf(comparison, sentence, undefined);
    return change ? { ...before.file.locate(sentence.start), ...change } : [];
  });
  return [...changed, ...removed].sort((a, b) => a.line - b.line);
}

function changeOf(
  comparison: Comparison,
  then: Sentence | undefined,
  now: Sentence | undefined,
): Omit<SentenceChange, keyof SourceLocation> | undefined {
  if (then?.text === now?.text) return undefined;
  const card = now?.card ?? then?.card;
  if (!card) return { old: then?.text ?? null, new: now?.text ?? null };
  const subject = { name: card.title, prototype: card.anchor };
  if (!then?.card || !now?.card) {
    const whole = (version: Sentence | undefined): string | null => version?.text.replaceAll('\n', ' / ') ?? null;
    return { old: whole(then), new: whole(now), card: { ...subject, lines: [] } };
  }
  const lines = lineChanges(comparison, then.card, now.card);
  const told = ({ title }: Card, side: 'old' | 'new'): string =>
    [...new Set([title, ...lines.flatMap((line) => line[side] ?? [])])].join(' / ');
  if (lines.length === 0) return undefined;
  return { old: told(then.card, 'old'), new: told(now.card, 'new'), card: { ...subject, lines } };
}

function versionsIn(snapshot: Snapshot): PageVersion[] {
  return pageFiles(snapshot)
    .toSorted((a, b) => (a.path < b.path ? -1 : 1))
    .map((file) => ({ file, id: findPage(snapshot, file.path)?.id }));
}

function comparePage(comparison: Comparison, before: PageVersion | undefined, after?: PageVersion): ComparedPage {
  const differs =
    before &&
    after &&
    finish(readingOf(comparison.before, before.file)) !== finish(readingOf(comparison.after, after.file));
  const [old, todays] = differs
    ? [sentencesOf(comparison.before, before.file), sentencesOf(comparison.after, after.file)]
    : [[], []];
  return { before, after, todays, sentences: pairSentences(old, todays) };
}

/** The digest of all that a page says. It is recorded, so a page that no change has reached is not drawn again. */
const readingOf = recordedForFile('page-reading', (snapshot, file) =>
  digestOf(JSON.stringify(sentencesOf(snapshot, file).map(({ template, text }) => [template, text]))),
);

/**
 * What is left once the like sentences are paired was rewritten, if it keeps most of its words, or else follows the same
 * sentence on both sides. A card pairs only with one that has the same subject or title, wherever it stands.
 */
function pairSentences(before: readonly Sentence[], after: readonly Sentence[]): Paired<Sentence> {
  const alike = pairUp(before, after, [
    ({ template, text }) => `${template}\n${text}`,
    ({ template }) => template,
    ({ text, card }) => (card ? `card\n${card.title}` : text),
    ({ text, card }) => (card ? undefined : text.replace(/[\d.,]+/g, '0')),
  ]);
  const starts = new Map(
    [...alike.earlier].flatMap(([now, then]) => [now, then].map((each) => [each, then.start] as const)),
  );
  const follows = new Map<Sentence, string>();
  for (const side of [before, after]) {
    let last = -1;
    for (const sentence of side) {
      last = starts.get(sentence) ?? last;
      if (!sentence.card) follows.set(sentence, `${sentence.kind} ${last}`);
    }
  }
  const reworded = rewordedPairs(alike);
  const rewritten = pairUp(alike.removed, alike.added, [
    (sentence) => reworded.get(sentence),
    (sentence) => follows.get(sentence),
  ]);
  return { ...rewritten, earlier: new Map([...alike.earlier, ...rewritten.earlier]) };
}

/** How many unpaired sentences on either side are compared with one, so that a rewritten page takes linear time. */
const rewordingReach = 15;

/** Gives a sentence and its rewording a key of their own. */
function rewordedPairs({ removed, added }: Paired<Sentence>): Map<Sentence, string> {
  const [old = [], fresh = []] = [removed, added].map((side) => side.filter(({ kind }) => kind === 'prose'));
  const keys = new Map<Sentence, string>();
  let expected = 0;
  for (const sentence of fresh) {
    const nearby = old.slice(Math.max(0, expected - rewordingReach), expected + rewordingReach);
    const earlier = likest(
      sentence.text,
      nearby.filter((each) => !keys.has(each)),
    );
    if (earlier) {
      const key = String(keys.size);
      keys.set(earlier, key).set(sentence, key);
    }
    expected = Math.min(old.length, earlier ? old.indexOf(earlier) + 1 : expected + 1);
  }
  return keys;
}
