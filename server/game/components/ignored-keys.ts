/** Finds YAML keys that were plainly meant for a member, but that the game does not read. */
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Deferred, type Instance } from '../csharp/runtime/data.ts';
import { readSlot } from '../csharp/runtime/objects.ts';
import type { Member } from '../csharp/types/member.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import type { Session } from './session.ts';

interface KeyedMember {
  readonly member: Member;
  readonly key: string | undefined;
}

/** The engine reads these itself. */
const reserved = new Set(['type', 'id', 'parent', 'abstract']);

/** Each warning is given when its member is read, so that only what is shown is warned of. */
export function watchIgnoredKeys(
  instance: Instance,
  map: YamlMap,
  fields: Iterable<KeyedMember>,
  isRead: (key: string) => boolean,
  session: Session,
): void {
  const ignored = map.keys.filter((key) => !isRead(key) && !reserved.has(key));
  if (ignored.length === 0) return;
  for (const { member, key } of fields) {
    if (key === undefined) continue;
    const written = ignored.find((each) => isSameWord(each, key) || isSameWord(each, member.name));
    const node = written === undefined ? undefined : map.get(written);
    if (!node) continue;
    const message = `The game ignores the key ${written}: ${instance.type.name}.${member.name} is set by ${key}.`;
    const warning = componentDiagnostic('value-key-ignored', node.location, message, { hint: `Write ${key}.` });
    warnOnRead(instance, member, warning, session);
  }
}

function isSameWord(a: string, b: string): boolean {
  return a.length === b.length && a.toLowerCase() === b.toLowerCase();
}

function warnOnRead(instance: Instance, member: Member, warning: Diagnostic, session: Session): void {
  const { syntax } = member;
  // A computed property has no slot to watch.
  if (!member.isStored) {
    session.warnings.push(warning);
    return;
  }
  const held = instance.slots.get(syntax);
  const read = new Deferred(() => {
    session.warnings.push(warning);
    if (held === undefined) instance.slots.delete(syntax);
    else instance.slots.set(syntax, held);
    return readSlot(instance, member, session.run);
  });
  instance.slots.set(syntax, read);
}
