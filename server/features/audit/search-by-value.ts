/** Finds the fields anywhere in the project that hold a value, for a number whose page gives no hint of its source. */
import type { NumberSource } from '../../../shared/audit.ts';
import { Pacer } from '../../base/pacer.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Claim } from './match/claims.ts';
import { heldValues } from './match/conversions.ts';
import { matcherOf } from './match/matcher.ts';
import type { Nearness } from './match/page-context.ts';
import { described } from './match/scope.ts';
import { subjectWeights } from './match/weights.ts';
import { sourceOf } from './number-source.ts';
import { sizeKey, writtenNumbers } from './sources/written-numbers.ts';
import { readPage } from './text/mentions.ts';
import { asTyped, quantityNamed } from './text/units.ts';
import { rootsOf } from './text/words.ts';

const mostFound = 50;
const longestQuery = 200;
/** Reading a place is slow, so only the likeliest are read, and only a few of each component or kind. */
const mostRead = 40;
const mostOfOneGroup = 6;

/** @param text A number, with any unit. Other words in it rank the results: `heat 30% more`. */
export async function searchByValue(snapshot: Snapshot, text: string, pacer = new Pacer()): Promise<NumberSource[]> {
  const query = SourceFile.fromText('', ` = ${text.slice(0, longestQuery).replace(/[<>[\]\\\r\n]/g, ' ')}`);
  const mention = readPage(snapshot, query).mentions.find(({ isSpelt }) => !isSpelt);
  if (!mention) return [];
  const maker = (await matcherOf(snapshot, pacer)).makerOf(mention);
  const index = await writtenNumbers(snapshot, pacer);
  const sightings = heldValues(mention)
    .flatMap((value) => index.get(sizeKey(value)) ?? [])
    .map((sighting) => {
      const roots = rootsOf(sighting.words);
      const quantity = quantityNamed(roots);
      const hasUnit = mention.unit.quantity !== undefined && mention.unit.quantity === asTyped(quantity);
      return { sighting, rank: 2 * met(roots, maker.words.near) + Number(hasUnit) };
    });

  const claims = new Map<string, Claim>();
  const taken = new Map<string, number>();
  let read = 0;
  for (const { sighting } of sightings.sort((a, b) => b.rank - a.rank)) {
    taken.set(sighting.group, (taken.get(sighting.group) ?? 0) + 1);
    if ((taken.get(sighting.group) ?? 0) > mostOfOneGroup) continue;
    if (++read > mostRead) break;
    for (const holder of sighting.holders()) {
      const weight = met(rootsOf(holder.prototype?.id ?? ''), maker.words.near) * subjectWeights.description;
      for (const claim of maker.claims(described(holder, weight))) {
        const agrees = claim.fit === 'exact' || (claim.fit !== 'differs' && claim.weight > claim.context);
        if (agrees) claims.set(holder.expression + claim.field.path + claim.conversion.name, claim);
      }
    }
    await pacer.pause();
  }
  const best = [...claims.values()].sort((a, b) => b.weight - a.weight).slice(0, mostFound);
  return best.flatMap((claim) => {
    const source = sourceOf(snapshot, mention.number, claim);
    const evidence = [claim.field.isSet ? 'set here' : 'a default', claim.conversion.name].filter(Boolean).join('; ');
    return source ? { ...source, evidence } : [];
  });
}

function met(roots: readonly string[], nearness: Nearness): number {
  return roots.filter((root) => nearness.has(root)).length;
}
