/** Each number of a file as an entry could describe it: by its sentence, and by the labels that it stands under. */
import { cached } from '../../../../shared/cache.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type Mention, type ReadPage, readAllText } from '../text/mentions.ts';
import type { Passage } from '../text/passages.ts';
import { sentenceSpans } from '../text/prose.ts';
import { isNumber, labelOf, type Quote, quoteOf, shapeOf, tokensOf } from './quote.ts';

export interface Label {
  readonly text: string;
  readonly shape: string;
  /**
   * An entry always names the `usual` labels: the nearest heading, a table's row and column, or a description's key. It
   * adds `outer` ones, and then an earlier `line`, only to tell equal sentences apart.
   */
  readonly kind: 'usual' | 'outer' | 'line';
}

export interface Spot {
  readonly mention: Mention;
  readonly quote: Quote;
  /** The outermost comes first. */
  readonly labels: readonly Label[];
}

/** In source order. */
export function spotsIn(snapshot: Snapshot, file: SourceFile): readonly Spot[] {
  return spotsByFile(snapshot)(file);
}

const spotsByFile = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile): Spot[] => {
    const page = readAllText(snapshot, file);
    const lines = earlierLines(page);
    return page.mentions.map((mention) => ({
      mention,
      quote: quoteOf(mention.sentence, mention.number),
      labels: labelsOf(mention.passage, lines.get(mention.passage)?.get(mention.sentenceStart) ?? []),
    }));
  }),
);

export function label(text: string, kind: Label['kind'] = 'usual'): Label {
  return { text, shape: shapeOf(tokensOf(text)), kind };
}

function labelsOf({ key, headings, isHeading, embeds, cell, prose }: Passage, lines: readonly string[]): Label[] {
  const make = (kind: Label['kind'], texts: readonly (string | undefined)[]): Label[] =>
    texts.flatMap((text) => (text ? label(labelOf(text), kind) : []));
  // Digits in an id are part of the name, so a key is compared as it is.
  if (key !== undefined) return [{ text: key, shape: key, kind: 'usual' }, ...make('line', lines)];
  const [nearest, ...outer] = headings.slice(isHeading ? 1 : 0);
  const labels = [
    ...make('outer', outer.reverse()),
    ...make('usual', [nearest]),
    ...make('outer', [embeds[0]?.arguments.find(({ name }) => name !== 'Caption')?.value]),
    ...make('line', lines),
    ...make('usual', [cell?.title === prose.text.trim() ? undefined : cell?.title, cell?.label]),
  ];
  return labels.filter(({ shape }) => shape !== '');
}

/**
 * For each sentence, by its passage and its start, the earlier ones of its section that may serve as its title, as a
 * line in bold does above a list of statistics. These are the last with no number, the last such that occurs only once,
 * and the last of any kind that occurs only once.
 */
function earlierLines({ passages }: ReadPage): Map<Passage, Map<number, string[]>> {
  const sentences = passages.flatMap((passage) =>
    sentenceSpans(passage.prose.text).map(({ start, end }) => {
      const text = passage.prose.text.slice(start, end);
      const words = tokensOf(text);
      return { passage, start, text, shape: shapeOf(words), hasNumber: words.some(isNumber) };
    }),
  );
  const alike = groupBy(sentences, ({ shape }) => shape);
  const found = new Map(passages.map((passage) => [passage, new Map<number, string[]>()]));
  let last: (string | undefined)[] = [];
  for (const { passage, start, text, shape, hasNumber } of sentences) {
    if (passage.isHeading || (passage.key !== undefined && start === 0)) last = [];
    found.get(passage)?.set(start, [...new Set(last.filter((line) => line !== undefined))]);
    if (passage.isHeading || !/\p{L}/u.test(shape)) continue;
    const isUnique = alike.get(shape)?.length === 1;
    last = [!hasNumber, !hasNumber && isUnique, isUnique].map((serves, index) => (serves ? text : last[index]));
  }
  return found;
}
