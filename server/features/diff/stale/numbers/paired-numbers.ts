/** Tells the numbers that a change kept from those that it typed, by pairing each with its older self. */

import type { Steps } from '../../../../base/resumable.ts';
import type { SourceFile } from '../../../../game/files/source-file.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import type { Field } from '../../../audit/sources/fields.ts';
import { descriptionFiles, isDescriptionFile } from '../../../audit/text/descriptions.ts';
import { type Mention, readPage } from '../../../audit/text/mentions.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { pairUp } from '../../../compare/pair-up.ts';
import type { PagePair } from '../stale-text.ts';
import { numbersShowing } from './may-show.ts';

export interface KeptNumber {
  /** In the old file, read with the old data. */
  readonly old: Mention;
  /** Whether it now stands under other embeds, which may make it wrong though no data changed. */
  readonly hasOtherEmbeds?: boolean;
  /** Undefined where nobody is shown its text any more. */
  now(): Mention | undefined;
}

export interface NewNumber {
  readonly now: Mention;
  /** The number that stood in its place, if its sentence is otherwise the same. */
  readonly replaced: Mention | undefined;
}

/** The numbers of the pages and descriptions whose files were edited, added or moved. */
export function numbersInEdits(
  { before, after, changedFiles }: Comparison,
  pages: readonly PagePair[],
): { kept: KeptNumber[]; typed: NewNumber[] } {
  const mentionsOn = (snapshot: Snapshot, side: keyof PagePair): Mention[] => {
    const files = [
      ...pages.flatMap((page) => (isUntouched(page) ? [] : (page[side]?.file ?? []))),
      ...[...changedFiles].flatMap((path) => (isDescriptionFile({ path }) && snapshot.files.get(path)) || []),
    ];
    return [...new Set(files)].flatMap((file) => readPage(snapshot, file).mentions);
  };
  const todays = mentionsOn(after, 'after');
  const { earlier } = pairUp(mentionsOn(before, 'before'), todays, [
    (each) => keyOf(each.page.file.path, blockOf(each), each.sentence, each.number.start),
    // The number was retyped, or another one in its sentence was.
    (each) => keyOf(each.page.file.path, blockOf(each), shapeOf(each)),
    // The sentence was moved, or its heading was reworded.
    (each) => keyOf(blockOf(each), each.sentence, each.number.start),
    (each) => keyOf(each.page.file.path, each.sentence, each.number.start),
    (each) => keyOf(each.sentence, each.number.start),
    // The sentence was reworded.
    (each) => keyOf(each.page.file.path, blockOf(each), each.label, each.qualifier, quantityOf(each)),
    (each) => keyOf(each.page.file.path, blockOf(each), each.label, quantityOf(each)),
  ]);
  const [kept, typed]: [KeptNumber[], NewNumber[]] = [[], []];
  for (const now of todays) {
    const old = earlier.get(now);
    if (old && quantityOf(old) === quantityOf(now))
      kept.push({ old, now: () => now, hasOtherEmbeds: embedsOf(old) !== embedsOf(now) });
    else typed.push({ now, replaced: old });
  }
  return { kept, typed };
}

/**
 * The numbers of all other pages and descriptions.
 * @param altered Where it is known which fields changed, only the numbers that may show those are listed.
 */
export function* untouchedNumbers(
  { before, after, changedFiles }: Comparison,
  pages: readonly PagePair[],
  altered: readonly Field[] | undefined,
): Steps<KeptNumber[]> {
  if (altered?.length === 0) return [];
  const files: SourceFile[] = [
    ...pages.flatMap((page) => (isUntouched(page) && page.after?.file) || []),
    ...descriptionFiles(before).filter(({ path }) => !changedFiles.has(path)),
  ];
  const kept: KeptNumber[] = [];
  for (const file of new Set(files)) {
    for (const old of altered ? yield* numbersShowing(before, file, altered) : readPage(before, file).mentions)
      kept.push({ old, now: () => readPage(after, file).mentions.find(({ start }) => start === old.start) });
  }
  return kept;
}

function isUntouched({ before, after }: PagePair): boolean {
  return before?.file === after?.file;
}

function keyOf(...parts: readonly (string | number)[]): string {
  return parts.join('\n');
}

/** What a number stands under, which tells the copies of one line apart. */
function blockOf(mention: Mention): string {
  const { key, headings, cell } = mention.passage;
  return key ?? keyOf(headings[0] ?? '', cell?.title ?? '', embedsOf(mention));
}

/** The ids are told from captions and sizes by their shape, since either revision may lack their prototypes. */
function embedsOf({ passage }: Mention): string {
  const given = passage.embeds.flatMap((embed) => embed.arguments);
  return keyOf(...given.flatMap(({ name, value }) => (name !== 'Caption' && /^\p{L}\S*$/u.test(value) ? value : [])));
}

/** The sentence without its digits, and the number's place in it. */
function shapeOf({ sentence, number }: Mention): string {
  const sides = [sentence.slice(0, number.start), sentence.slice(number.end)];
  return keyOf(...sides.map((text) => text.replace(/[\d.,]+/g, '0').trim()));
}

function quantityOf({ number, unit, direction }: Mention): string {
  return keyOf(number.value, unit.quantity ?? '', unit.scale, direction);
}
