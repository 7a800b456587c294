/** Prototypes of any kind, for the value browser. Entities have richer answers of their own, in `members.ts`. */
import { writePath } from '../../../shared/expressions/write-path.ts';
import type { PrototypeList } from '../../../shared/protocol/desk.ts';
import type { KindPrototype, Kinds } from '../../../shared/protocol/desk-values.ts';
import type { Steps } from '../../base/resumable.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { defaultRules, inheritFields } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { wordsFor } from '../../guide/embeds/words/words.ts';
import { classNotes } from './class-notes.ts';
import { Refusal } from './refusal.ts';

export function* kindList(snapshot: Snapshot): Steps<Kinds> {
  const kinds: Kinds['kinds'] = [];
  for (const kind of snapshot.prototypes.kinds().toSorted((a, b) => a.localeCompare(b, 'en'))) {
    const count = concrete(snapshot, kind).length;
    if (count > 0) kinds.push([kind, count]);
    yield;
  }
  return { kinds };
}

/** With every prototype but the entities, for a search across kinds. */
export function* kindsWithPrototypes(snapshot: Snapshot, locale: string): Steps<Kinds> {
  const { kinds } = yield* kindList(snapshot);
  const prototypes: Kinds['prototypes'] = [];
  for (const [kind] of kinds.filter(([name]) => name !== 'entity')) {
    for (const [id, name] of (yield* prototypesOfKind(snapshot, kind, locale)).prototypes)
      prototypes.push([id, name, kind]);
  }
  return { kinds, prototypes };
}

export function* prototypesOfKind(snapshot: Snapshot, kind: string, locale: string): Steps<PrototypeList> {
  if (!snapshot.prototypes.kinds().includes(kind))
    throw new Refusal('missing', `There is no kind of prototype ${kind}.`);
  const prototypes: PrototypeList['prototypes'] = [];
  for (const prototype of concrete(snapshot, kind)) {
    prototypes.push([prototype.id, listedName(snapshot, prototype, locale), '']);
    yield;
  }
  return { prototypes: prototypes.sort(([a], [b]) => (a < b ? -1 : 1)) };
}

export function kindPrototype(snapshot: Snapshot, kind: string, id: string, locale: string): KindPrototype {
  const prototype = snapshot.prototypes.get(kind, id);
  if (!prototype || prototype.abstract) throw new Refusal('missing', `There is no ${kind} prototype "${id}".`);
  const { value } = evaluate(snapshot, writePath(kind, id), { locale });
  return {
    kind,
    id,
    name: wordsFor(snapshot, locale).name(prototype),
    at: prototype.own.location,
    value,
    classNotes: classNotes(snapshot, [value]),
  };
}

/** It asks only the YAML. A card's name also asks the C#, and reading every kind's class takes many seconds. */
function listedName({ locales }: Snapshot, prototype: Prototype, locale: string): string {
  const localiser = locales.localiser(locale);
  if (prototype.kind === 'entity') return localiser.entityName(prototype) || prototype.id;
  const name = inheritFields(prototype, defaultRules).text('name');
  return (name && (localiser.tryMessage(name) ?? name)) || prototype.id;
}

function concrete({ prototypes }: Snapshot, kind: string): Prototype[] {
  return prototypes.ofKind(kind).filter(({ abstract }) => !abstract);
}
