/** Follows each typed number of the changed texts back to the revision. Tags don't count, so tying one changes nothing. */
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { whyNotPage } from '../../../guide/pages/page-file.ts';
import { entriesByPath, textFileAt } from '../../audit/beside/attach.ts';
import { factsFileName } from '../../audit/beside/facts-schema.ts';
import { isDescriptionFile } from '../../audit/text/descriptions.ts';
import { type Mention, readPage } from '../../audit/text/mentions.ts';
import { asksForSources } from '../../checks/unchecked-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { pairUp } from '../../compare/pair-up.ts';
import { type Counterparts, counterpartsIn } from '../counterparts.ts';

export interface NumberHistory {
  /** The texts that may have gained a number or lost a fact. */
  readonly files: readonly SourceFile[];
  readonly oldFiles: readonly SourceFile[];
  /** Today's numbers in those files, each with the one that stood in its place, which may have had other digits. */
  readonly numbers: readonly { readonly now: Mention; readonly old: Mention | undefined }[];
}

export function numberHistory(comparison: Comparison): NumberHistory {
  const { before, after, changedFiles } = comparison;
  const withEntries = new Set([...entriesByPath(before).keys()]);
  const paths = [...new Set([...changedFiles, ...(changedFiles.has(factsFileName) ? withEntries : [])])];
  const counterparts = counterpartsIn(comparison);
  const hadEntries = ({ path }: SourceFile): boolean =>
    withEntries.size > 0 && withEntries.has(counterparts.oldFileOf(path)?.path ?? path);
  // Reading descriptions is slow, and those with no entries have no fact to lose.
  const isText = (snapshot: Snapshot, file: SourceFile): boolean =>
    isDescriptionFile(file) ? asksForSources(after) || hadEntries(file) : !whyNotPage(snapshot, file);
  const [oldFiles = [], files = []] = [before, after].map((snapshot) =>
    paths.flatMap((path) => textFileAt(snapshot, path) ?? []).filter((file) => isText(snapshot, file)),
  );
  const now = placed(after, files, counterparts);
  const { earlier } = pairUp(placed(before, oldFiles), now, [
    ({ mention, home, sentence }) => `${home}\n${sentence}\n${mention.number.start}`,
    ({ mention, sentence }) => `${mention.passage.key}\n${sentence}\n${mention.number.text}`,
    ({ mention, line }) => line()?.concat(mention.number.text),
    ({ mention, home, nearWords }) => `${home}\n${nearWords}\n${mention.number.text}`,
    // The sentence is the same but for its numbers.
    ({ home, sentence }) => `${home}\n${sentence.replace(/\d(?:[\d.,\s]*\d)?/g, '0')}`,
  ]);
  return { files, oldFiles, numbers: now.map((each) => ({ now: each.mention, old: earlier.get(each)?.mention })) };
}

interface Placed {
  readonly mention: Mention;
  /** Its file at the revision, and its description's key. */
  readonly home: string;
  readonly sentence: string;
  readonly nearWords: string;
  /** Its file and line at the revision. Undefined if the line is new. */
  line(): string | undefined;
}

/** @param counterparts For today's numbers. The revision's are in their old places already. */
function placed(snapshot: Snapshot, files: readonly SourceFile[], counterparts?: Counterparts): Placed[] {
  return files.flatMap((file) => {
    const path = counterparts?.oldFileOf(file.path)?.path ?? file.path;
    const mentions = readPage(snapshot, file).mentions.filter(({ isSpelt }) => !isSpelt);
    return mentions.map((mention) => {
      const { sentence, number, passage, start } = mention;
      const words = (from: number, to: number): string[] =>
        sentence.slice(Math.max(0, from), to).match(/\p{L}+/gu) ?? [];
      return {
        mention,
        home: `${path}\n${passage.key}`,
        sentence: sentence.replace(/\s+/g, ' ').trim(),
        nearWords: [
          words(number.start - 60, number.start).slice(-2),
          words(number.end, number.end + 60).slice(0, 2),
        ].join('#'),
        line() {
          const { line } = file.locate(start);
          const old = counterparts ? counterparts.oldLineOf(file.path, line) : line;
          return old === undefined ? undefined : `${path}:${old}\n`;
        },
      };
    });
  });
}
