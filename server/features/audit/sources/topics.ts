/**
 * Rules, settings and constants have no picture to embed and no name that players see. A sentence about one is known
 * only by its words: "skipping a bounty" for `StationCargoBountyDatabase`. This looks such holders up by those words.
 */

import { posix } from 'node:path';
import { addTo } from '../../../../shared/group-by.ts';
import { lazy } from '../../../../shared/memoize.ts';
import { numberHolds, type TypedNumber } from '../../../../shared/typed-number.ts';
import type { Pacer } from '../../../base/pacer.ts';
import { constantFiles } from '../../../game/expressions/constants.ts';
import { inheritancePath } from '../../../game/prototypes/inherit.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlMap, YamlScalar } from '../../../game/yaml/nodes.ts';
import { rootsOf } from '../text/words.ts';
import { pacedDataCache } from './caches.ts';
import { byFame, typicalHolders } from './examples.ts';
import { isPresentation } from './fields.ts';
import { constantHolders, entitiesByComponent, type Holder, holdersOf, kindHolder } from './holders.ts';
import { allPrototypes } from './names.ts';

export interface Topic {
  readonly roots: readonly string[];
  holders(): Holder[];
}

type Shelf = 'component' | 'key' | 'prototype' | 'kind' | 'constants';

/** How many of each shelf a sentence may bring in. */
const mostFound: Record<Shelf, number> = { component: 6, key: 4, prototype: 4, kind: 8, constants: 4 };
const weakestMatch = 0.25;
/** A word that more topics have brings none of them up by itself. */
const mostPostings = 80;

class TopicIndex {
  private readonly shelves = new Map<Shelf, Map<string, Topic[]>>();

  private readonly literals: { value: number; topic: Topic }[] = [];

  addLiteral(value: number, holders: () => Holder[]): void {
    this.literals.push({ value, topic: { roots: [], holders } });
  }

  /** The constants that are written with the digits of this number. */
  withLiteral(number: TypedNumber): Topic[] {
    return this.literals.flatMap(({ value, topic }) => (numberHolds(number, value) ? topic : []));
  }

  add(shelf: Shelf, name: string, holders: () => Holder[]): void {
    const topic = { roots: rootsOf(name), holders };
    const byRoot = this.shelves.get(shelf) ?? new Map<string, Topic[]>();
    this.shelves.set(shelf, byRoot);
    for (const root of topic.roots) addTo(byRoot, root, topic);
  }

  /**
   * The topics that the words cover best, each with a match from 0 to 1. A rare word counts for more than a common one.
   * @param words Roots, with how near each is to the number.
   * @param pageWords Kinds are few, so a word anywhere on the page may bring one up.
   */
  find(words: ReadonlyMap<string, number>, pageWords: ReadonlyMap<string, number>): { topic: Topic; match: number }[] {
    return [...this.shelves].flatMap(([shelf, byRoot]) => {
      const weightOf = (root: string): number => 1 / Math.log2(2 + (byRoot.get(root)?.length ?? 0));
      const near = shelf === 'kind' ? new Map([...pageWords, ...words]) : words;
      const postings = [...near.keys()].map((root) => byRoot.get(root) ?? []);
      return [...new Set(postings.filter(({ length }) => length <= mostPostings).flat())]
        .map((topic) => {
          let [met, all] = [0, 0];
          for (const root of topic.roots) {
            const weight = weightOf(root);
            met += weight * (near.get(root) ?? 0);
            all += weight;
          }
          return { topic, match: met / all, rank: (met / all) * Math.sqrt(met) };
        })
        .filter(({ match }) => match >= weakestMatch)
        .sort((a, b) => b.rank - a.rank)
        .slice(0, mostFound[shelf]);
    });
  }
}

export const topicsOf = pacedDataCache(async (snapshot: Snapshot, pacer: Pacer): Promise<TopicIndex> => {
  const index = new TopicIndex();

  for (const prototype of allPrototypes(snapshot)) {
    const name = prototype.kind === 'entity' ? prototype.id : `${prototype.id} ${prototype.kind}`;
    if (!prototype.abstract)
      index.add('prototype', name, () =>
        holdersOf(
          snapshot,
          prototype,
          (name) => prototype.kind !== 'entity' || prototype.ownComponentNames.includes(name),
        ),
      );
    await pacer.pause();
  }
  for (const [name, entities] of entitiesByComponent(snapshot)) {
    if (isPresentation(name)) continue;
    const holders = lazy(() => typicalHolders(snapshot, byFame(snapshot, entities), name));
    index.add('component', name, holders);
    const declarer =
      entities[0] && inheritancePath(entities[0], (each) => each.ownComponentNames.includes(name))?.at(-1);
    const data = declarer?.ownComponents.get(name);
    for (const [key, node] of data?.entries() ?? []) {
      // The words of `100: Critical` are in its values.
      const labels = node instanceof YamlMap ? node.entries().filter(([inner]) => /^\d/.test(inner)) : [];
      for (const [, label] of labels) if (label instanceof YamlScalar) index.add('key', label.text, holders);
      if (node instanceof YamlScalar && /^\d/.test(node.text)) index.add('key', key, holders);
    }
    await pacer.pause();
  }
  for (const kind of snapshot.prototypes.kinds().filter((each) => each !== 'entity')) {
    const typical = (): Holder[] =>
      typicalHolders(snapshot, byFame(snapshot, snapshot.prototypes.ofKind(kind)), undefined);
    index.add(
      'kind',
      kind,
      lazy(() => [kindHolder(snapshot, kind), ...typical()]),
    );
  }
  const clientFiles = new Set(snapshot.csharp.folders.flatMap(({ side, files }) => (side === 'client' ? files : [])));
  for (const file of constantFiles(snapshot).flatMap((path) => snapshot.files.get(path) ?? [])) {
    const holders = (): Holder[] => constantHolders(snapshot, file.path);
    for (const line of clientFiles.has(file) ? [] : constantLines(file.bytes.toString('latin1'))) {
      const [declared = '', value = ''] = line.split('=');
      const name = `${posix.basename(file.path, '.cs').replace(/System.*/, '')} ${declared.trim().split(' ').at(-1)}`;
      index.add('constants', name, holders);
      for (const literal of value.match(/[\d.]{5,}/g) ?? []) index.addLiteral(Number(literal), holders);
    }
    await pacer.pause();
  }
  return index;
});

/** A text search, so that only the files that may matter are parsed. */
function constantLines(text: string): string[] {
  return (
    text.match(
      /^.*\b(?:const|static readonly)\b.*\b(?:byte|short|u?int|long|float|double|TimeSpan|FixedPoint2)\b.*/gm,
    ) ?? []
  );
}
