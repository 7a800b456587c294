/** Chooses among the fields that a typed number could be about. */
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Sentence } from '../diff/sentences.ts';
import { type Claim, enough, sharesWord, weigh } from './evidence.ts';
import { type FieldChange, partsOf } from './field-changes.ts';
import { displayName, namedIn } from './names.ts';
import { type NumericField, numericFields } from './numeric-fields.ts';
import { isShown, type Tie } from './subjects.ts';
import { standsFor, type TypedNumber } from './typed-numbers.ts';
import { wordsIn } from './words.ts';

export interface Suspect {
  readonly change: FieldChange;
  readonly tie: Tie;
}

type Holder = Pick<FieldChange, 'prototype' | 'component'>;

/** Only this much text on each side of a number is read for what it is about. */
const contextLength = 300;

/** The change that the number is most likely about, unless a field that still has that value explains it better. */
export function likeliest(
  snapshot: Snapshot,
  suspects: readonly Suspect[],
  { typed, shows = [] }: Sentence,
  number: TypedNumber,
): FieldChange | undefined {
  const from = Math.max(0, number.start - contextLength);
  const context = typed.slice(from, number.start + contextLength);
  const words = wordsIn(context).map(({ stem, start }) => ({ stem, start: from + start }));
  const captioned = shows.flatMap(({ kind, id }) => snapshot.prototypes.get(kind, id) ?? []);
  const named = new Set(captioned.length > 0 ? captioned : namedIn(snapshot, context));
  const namingOf = (prototype: Prototype, tie: Tie): Claim['naming'] => {
    if (named.has(prototype)) return 'whole';
    return isShown(tie) && sharesWord(displayName(snapshot, prototype), words) ? 'part' : 'none';
  };
  const weightOf = ({ prototype, component }: Holder, field: NumericField, tie: Tie): number =>
    weigh({ number, words, field, component, tie, naming: namingOf(prototype, tie) });
  const [best] = suspects
    // A caption is about its own embed.
    .filter(({ change, tie }) => captioned.length === 0 || named.has(change.prototype) || tie === 'referenced')
    .map(({ change, tie }) => ({ change, tie, weight: weightOf(change, change.old, tie) }))
    .sort((a, b) => b.weight - a.weight || Number(a.change.prototype.abstract) - Number(b.change.prototype.abstract));
  if (!best || best.weight < enough) return undefined;
  const rivals = [best.change.prototype, ...named].flatMap((prototype) =>
    partsOf(prototype).map((component) => ({ prototype, component })),
  );
  const outweighs = (rival: Holder): boolean =>
    numericFields(snapshot, rival.prototype, rival.component).some(
      (field) => standsFor(number, field) && weightOf(rival, field, best.tie) > best.weight,
    );
  return rivals.some(outweighs) ? undefined : best.change;
}
