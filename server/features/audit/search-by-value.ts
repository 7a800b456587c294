/** Finds the fields anywhere in the project that hold a value, for a number whose text gives no hint of its source. */
import type { NumberSource } from '../../../shared/audit.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { firstOptions, matcherOf, ranked } from './match/matcher.ts';
import { sourceOf } from './number-source.ts';
import { contextOf } from './sources/context.ts';
import { heldValues } from './sources/conversions.ts';
import { describedSubject, type Subject } from './sources/subjects.ts';
import { sizeKey, writtenNumbers } from './sources/written-numbers.ts';
import { type Mention, readPage } from './text/mentions.ts';
import { asTyped, quantityNamed } from './text/units.ts';
import { rootsOf } from './text/words.ts';

const maxFound = 50;
const maxQueryLength = 200;
/** Reading a place is slow, so only the likeliest are read, and only a few of each component or kind. */
const maxRead = 40;
const maxOfOneGroup = 6;

/** @param text A number, with any unit. Other words in it rank the results: `heat 30% more`. */
export async function searchByValue(snapshot: Snapshot, text: string, pacer = new Pacer()): Promise<NumberSource[]> {
  const query = SourceFile.fromText('', ` = ${text.slice(0, maxQueryLength).replace(/[<>[\]\\\r\n]/g, ' ')}`);
  const mention = readPage(snapshot, query).mentions.find(({ isSpelt }) => !isSpelt);
  return mention ? pacer.run(sourcesOfValue(snapshot, mention)) : [];
}

function* sourcesOfValue(snapshot: Snapshot, mention: Mention): Steps<NumberSource[]> {
  const context = yield* contextOf(snapshot, mention);
  const index = yield* writtenNumbers(snapshot);
  const sightings = heldValues(mention)
    .flatMap((value) => index.get(sizeKey(value)) ?? [])
    .map((sighting) => {
      const roots = rootsOf(sighting.words);
      const hasUnit = mention.unit.quantity !== undefined && mention.unit.quantity === asTyped(quantityNamed(roots));
      return { sighting, rank: 2 * roots.filter((root) => context.near.has(root)).length + Number(hasUnit) };
    });

  const subjects: Subject[] = [];
  const taken = new Map<string, number>();
  let read = 0;
  for (const { sighting } of sightings.sort((a, b) => b.rank - a.rank)) {
    taken.set(sighting.group, (taken.get(sighting.group) ?? 0) + 1);
    if ((taken.get(sighting.group) ?? 0) > maxOfOneGroup) continue;
    if (++read > maxRead) break;
    subjects.push(...sighting.holders(snapshot).map(describedSubject));
    yield;
  }
  const equal = firstOptions(context, subjects).filter(({ candidate }) => candidate && candidate.fit !== 'differs');
  return ranked(matcherOf(snapshot).first, equal, mention)
    .slice(0, maxFound)
    .flatMap((guess) => {
      // The writer asked for this value, so the odds that some text means it don't apply.
      const { probability: _, ...source } = sourceOf(snapshot, mention, guess) ?? { probability: 0 };
      return 'expression' in source ? source : [];
    });
}
