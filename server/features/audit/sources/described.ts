/** Finds the holders that a text describes without showing or naming them, by searching the topics for its words. */
import type { Steps } from '../../../base/resumable.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { termsOf } from '../text/words.ts';
import type { Context } from './context.ts';
import { heldValues } from './conversions.ts';
import { type Holder, holderOf, holdersOf, literalHolders } from './holders.ts';
import { holdersOfTopic, type Topic } from './topics.ts';
import type { Nearness } from './word-index.ts';

/** How many results of each search are read. */
const limits = { members: 8, equalMembers: 5, kinds: 3, prototypes: 4, systems: 3, entities: 2 };
/** What a word of a title or of the paragraph counts for in a search, beside one that is next to the number. */
const aroundShare = 0.6;

export function* describedHolders(context: Context): Steps<Holder[]> {
  const { snapshot, mention, topics, near, around, page } = context;
  const { passage, number } = mention;
  if (passage.isCaption) return [];
  const words = new Map(near);
  for (const [root, nearness] of around) words.set(root, Math.max(nearness * aroundShare, words.get(root) ?? 0));
  const held = heldValues(mention);
  const members = topics.members.find(words);
  const equalMembers = members.filter(({ initial = Number.NaN }) =>
    held.some((value) => Math.abs(value - initial) < value / 1e3),
  );
  const topicsIn = (found: typeof members, limit: number): Topic[] =>
    [...new Set(found.map(({ topic }) => topic))].slice(0, limit);

  const holders: Holder[] = [];
  const prototypes = topics.prototypes.find(words);
  for (const topic of new Set([
    ...topicsIn(members, limits.members),
    ...topicsIn(equalMembers, limits.equalMembers),
    ...topics.kinds.find(words, limits.kinds),
  ])) {
    const bearers = topic.entities ? prototypes.filter((entity) => topic.entities?.has(entity)) : [];
    holders.push(
      ...bearers.slice(0, limits.entities).map((entity) => holderOf(snapshot, entity, topic.component)),
      ...holdersOfTopic(snapshot)(topic),
    );
    yield;
  }

  const title = mention.labelText || passage.headings[0] || page.titles.join(' ');
  const titled: Nearness = new Map(termsOf(title).map((root) => [root, 1]));
  for (const prototype of new Set<Prototype>([
    ...prototypes.slice(0, limits.prototypes),
    ...topics.prototypes.find(titled, limits.prototypes),
  ])) {
    holders.push(
      ...holdersOf(
        snapshot,
        prototype,
        (name) => prototype.kind !== 'entity' || prototype.ownComponentNames.includes(name),
      ),
    );
    yield;
  }

  // Parsing a file is slow, so only one that has the number's digits is searched for literals.
  const digits = new RegExp(
    `(?<![\\w.])(?:${held.map((value) => String(Math.abs(value)).replace('.', '\\.')).join('|')})(?:\\.0)?f?(?![\\w.])`,
  );
  const mayHold = ({ text }: SourceFile): boolean => number.value !== 0 && digits.test(text);
  for (const { path } of topics.systems.find(words, limits.systems).filter(mayHold)) {
    holders.push(...literalHolders(snapshot)(path));
    yield;
  }
  return holders;
}
