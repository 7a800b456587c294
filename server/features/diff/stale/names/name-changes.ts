/** The names that a change took out of players' sight, because their prototypes were renamed or removed. */
import type { SourceLocation } from '../../../../../shared/source-location.ts';
import type { Steps } from '../../../../base/resumable.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { allPrototypes, displayName } from '../../../audit/sources/names.ts';
import { messageIdShape } from '../../../audit/text/descriptions.ts';
import { stemsOf } from '../../../audit/text/words.ts';
import { editedAncestor } from '../../../compare/cause.ts';
import type { Comparison } from '../../../compare/comparison.ts';

export interface NameChange {
  /** The prototype that had the name, as it was. */
  readonly prototype: Prototype;
  readonly old: string;
  /** Null if the prototype is gone. */
  readonly new: string | null;
}

export function* nameChanges({ before, after }: Comparison): Steps<NameChange[]> {
  const sameMessages = before.locales === after.locales;
  if (sameMessages && before.prototypes === after.prototypes) return [];
  const changes: NameChange[] = [];
  for (const prototype of allPrototypes(before)) {
    const now = after.prototypes.get(prototype.kind, prototype.id);
    if ((now === prototype && sameMessages) || now?.fault || prototype.kind === 'guideEntry') continue;
    const old = readableName(before, prototype);
    const fresh = now && !now.abstract ? readableName(after, now) : null;
    // A prototype that has only lost its message or its parent is still there, and has no other name to be called by.
    if (old !== '' && fresh !== '' && !isSameName(old, fresh ?? '')) changes.push({ prototype, old, new: fresh });
    yield;
  }
  return changes;
}

/** The name that players read. It is empty where the game would show nothing, or only a missing message's id. */
export function readableName(snapshot: Snapshot, prototype: Prototype): string {
  const name = displayName(snapshot, prototype);
  const isMessageId = messageIdShape.test(name) && prototype.kind !== 'entity';
  return isMessageId && name === prototype.own.text('name') ? '' : name;
}

/** Letter case, punctuation and word endings make no difference to a reader. */
export function isSameName(one: string, other: string): boolean {
  return stemsOf(one).join('') === stemsOf(other).join('');
}

export function isSamePrototype(one: Prototype, other: Prototype): boolean {
  return one.kind === other.kind && one.id === other.id;
}

/** The edited message or YAML line that gave a prototype another name, or the place where it used to stand. */
export function renamingCause(comparison: Comparison, prototype: Prototype): SourceLocation | null {
  const { before, after, changedFiles } = comparison;
  const now = after.prototypes.get(prototype.kind, prototype.id);
  if (!now || now.abstract) return now?.ignoredBy ?? (now ?? prototype).own.location;
  const places = [namePlace(after, now), namePlace(before, prototype)];
  const edited = places.find((place) => place && changedFiles.has(place.file));
  return edited ?? editedAncestor(comparison, prototype.kind, prototype.id) ?? null;
}

function namePlace(snapshot: Snapshot, prototype: Prototype): SourceLocation | undefined {
  const localiser = snapshot.locales.localiser();
  const source = prototype.kind === 'entity' ? localiser.entityTextSource(prototype, 'name') : undefined;
  if (source && 'written' in source) return source.written.location;
  const entry = localiser.entryOf(source?.messageId ?? prototype.own.text('name') ?? '');
  return entry ? entry.file.locate(entry.start) : prototype.own.get('name')?.location;
}
