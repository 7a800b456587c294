/** The names that a change took away from players' sight: renamed, removed, or swapped for another. */
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { editedAncestor } from '../../compare/cause.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { holdersOf } from '../sources/holders.ts';
import { allPrototypes, displayName } from '../sources/names.ts';
import { referredTo } from '../sources/reach.ts';
import { stemsOf } from '../text/words.ts';
import { editedPrototypes } from './field-change.ts';

export interface NameChange {
  /** What had the name. */
  readonly prototype: Prototype;
  readonly old: string;
  /** Its new name, or that of what took its place. Null if there is none. */
  readonly new: string | null;
  readonly cause: SourceLocation | null;
  /** Set where the name still exists, but these prototypes no longer lead to it: a recipe and what it makes, say. */
  readonly users?: readonly Prototype[];
}

export async function nameChanges(comparison: Comparison, pacer: Pacer): Promise<NameChange[]> {
  const { before, after } = comparison;
  const sameMessages = before.locales === after.locales;
  if (sameMessages && before.prototypes === after.prototypes) return [];
  const changes: NameChange[] = [];
  for (const prototype of allPrototypes(before)) {
    const now = after.prototypes.get(prototype.kind, prototype.id);
    if ((now === prototype && sameMessages) || now?.fault || prototype.kind === 'guideEntry') continue;
    const [old, fresh] = [displayName(before, prototype), now ? displayName(after, now) : ''];
    if (old !== '' && stemsOf(old).join() !== stemsOf(fresh).join()) {
      changes.push({ prototype, old, new: fresh || null, cause: causeOf(comparison, prototype) });
    }
    await pacer.pause();
  }
  return [...changes, ...editedPrototypes(comparison).flatMap((user) => droppedBy(comparison, user))];
}

/** What a prototype no longer refers to. */
function droppedBy({ before, after }: Comparison, user: Prototype): NameChange[] {
  const now = after.prototypes.get(user.kind, user.id);
  if (!now || now.fault) return [];
  const [then, today] = [targetsOf(before, user), targetsOf(after, now)];
  const onlyIn = (these: typeof then, others: typeof then): Prototype[] =>
    [...these].flatMap(([key, target]) => (others.has(key) ? [] : target));
  const arrived = onlyIn(today, then);
  const stillNamed = new Set([...today.values()].map((target) => displayName(after, target)));
  const users = [
    user,
    ...(user.kind === 'entity' ? [] : [...then].flatMap(([key, target]) => (today.has(key) ? target : []))),
  ];
  return onlyIn(then, today).flatMap((prototype) => {
    const old = displayName(before, prototype);
    const successor = arrived.find(({ kind }) => kind === prototype.kind);
    const fresh = successor ? displayName(after, successor) || successor.id : null;
    return old === '' || stillNamed.has(old) ? [] : { prototype, old, new: fresh, cause: now.own.location, users };
  });
}

function targetsOf(snapshot: Snapshot, prototype: Prototype): Map<string, Prototype> {
  const references = holdersOf(snapshot, prototype).flatMap(({ contents }) => contents.references);
  const targets = references.flatMap((reference) => referredTo(snapshot, reference));
  return new Map(targets.map((target) => [`${target.kind} ${target.id}`, target]));
}

function causeOf(comparison: Comparison, { kind, id, own }: Prototype): SourceLocation | null {
  const { before, after, changedFiles } = comparison;
  const now = after.prototypes.get(kind, id);
  const messageId = kind === 'entity' ? `ent-${id}` : (own.text('name') ?? '');
  const entries = [after, before].flatMap(({ locales, cultures }) =>
    [cultures.locale, cultures.fallbackLocale].flatMap(
      (locale) => locales.catalogues.get(locale)?.get(messageId) ?? [],
    ),
  );
  const entry = now && entries.find(({ file }) => changedFiles.has(file.path));
  const node = now?.own.get('name');
  if (entry) return entry.file.locate(entry.start);
  return node && changedFiles.has(node.file.path) ? node.location : (editedAncestor(comparison, kind, id) ?? null);
}
