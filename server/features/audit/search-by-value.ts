/** Finds the fields anywhere in the project that hold a value, for a number whose page gives no hint of its source. */

import type { NumberSource } from '../../../shared/audit.ts';
import { Pacer } from '../../base/pacer.ts';
import { constantFiles } from '../../game/expressions/constants.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Claim } from './match/claims.ts';
import { matcherOf } from './match/matcher.ts';
import { described } from './match/subjects.ts';
import { subjectWeights } from './match/weights.ts';
import { sourceOf } from './number-source.ts';
import { pacedDataCache } from './sources/caches.ts';
import { concreteHolder } from './sources/examples.ts';
import type { Contents } from './sources/fields.ts';
import { constantHolders, type Holder } from './sources/holders.ts';
import { allPrototypes } from './sources/names.ts';
import { readPage } from './text/mentions.ts';
import { rootsOf } from './text/words.ts';

const mostFound = 50;
const longestQuery = 200;
/** So that one default, which many prototypes share, does not fill the list. */
const mostOfOneField = 5;

/** @param text A number, with any unit. Other words in it rank the results: `heat 30% more`. */
export async function searchByValue(snapshot: Snapshot, text: string, pacer = new Pacer()): Promise<NumberSource[]> {
  const query = SourceFile.fromText('', ` = ${text.slice(0, longestQuery).replace(/[<>[\]\\\r\n]/g, ' ')}`);
  const mention = readPage(snapshot, query).mentions.find(({ isSpelt }) => !isSpelt);
  if (!mention) return [];
  const { maker } = await (await matcherOf(snapshot, pacer)).analyse(mention, pacer);
  const claims: Claim[] = [];
  for (const holder of await allHolders(snapshot, pacer)) {
    const agreeing = maker
      .claims(described(holder, 0))
      .filter(({ fit, weight, context }) => fit === 'exact' || (fit !== 'differs' && weight > context));
    const named = agreeing.length > 0 ? rootsOf(holder.prototype?.id ?? '').filter((root) => maker.wide.has(root)) : [];
    for (const claim of agreeing)
      claims.push({ ...claim, weight: claim.weight + named.length * subjectWeights.description });
    await pacer.pause();
  }
  const sources: NumberSource[] = [];
  const taken = new Map<string, number>();
  for (const claim of claims.sort((a, b) => b.weight - a.weight)) {
    const field = claim.subject.holder.name + claim.field.family;
    taken.set(field, (taken.get(field) ?? 0) + 1);
    const source = (taken.get(field) ?? 0) <= mostOfOneField && sourceOf(snapshot, mention.number, claim);
    const evidence = [claim.field.isSet ? 'set here' : 'a default', claim.conversion.name].filter(Boolean).join('; ');
    if (source && sources.push({ ...source, evidence }) === mostFound) break;
    await pacer.pause();
  }
  return sources;
}

/** Each component where an entity writes it, so that descendants do not repeat it. */
const allHolders = pacedDataCache(async (snapshot: Snapshot, pacer: Pacer): Promise<Holder[]> => {
  const holders = new Map<Contents, Holder>();
  const add = (holder: Holder | undefined): unknown =>
    holder && holder.contents.fields.length > 0 && holders.set(holder.contents, holder);
  for (const path of constantFiles(snapshot)) {
    constantHolders(snapshot, path).forEach(add);
    await pacer.pause();
  }
  for (const prototype of allPrototypes(snapshot)) {
    for (const component of prototype.kind === 'entity' ? prototype.ownComponentNames : [undefined]) {
      add(concreteHolder(snapshot, prototype, component));
    }
    await pacer.pause();
  }
  return [...holders.values()];
});
