/** Binds the members that no C# describes: those of a declaration, and the keys of YAML whose types are inferred. */
import { dataFieldsOf } from '../components/data-fields.ts';
import { typedMember } from '../components/member-slots.ts';
import { isInferredClass, readInferred } from '../components/read-inferred.ts';
import type { Session } from '../components/session.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { dynamic, withActualType } from '../csharp/bind/dynamic.ts';
import { builtin } from '../csharp/library/library.ts';
import { emptyTable } from '../csharp/runtime/collections.ts';
import type { Instance } from '../csharp/runtime/data.ts';
import type { Member } from '../csharp/types/member.ts';
import { YamlScalar } from '../yaml/nodes.ts';

/** Undefined for a member of a C# class. */
export function bindYamlMember(target: Bound, member: Member, session: Session): Bound | undefined {
  const declaration = session.classes.declaring(target.type)?.declared.get(member.name)?.declaration;
  if (!declaration && !isInferredClass(target.type)) return undefined;
  return dynamic((frame) => {
    const holder = target.run(frame) as Instance;
    frame.run.tracer?.read(member, holder);
    const slot = typedMember(holder, member, session);
    // A tagged member has one type on all entities. Any other mapping keeps each value's own.
    const value = declaration?.tagged ? slot : slot.opened;
    return withActualType({ type: value.type, datum: value.read() });
  });
}

/** A mapping whose types are inferred, seen as a dictionary. Undefined for any other value. */
export function bindMapping(target: Bound, session: Session): Bound | undefined {
  if (!isInferredClass(target.type)) return undefined;
  const type = builtin('Dictionary', builtin('dynamic'), builtin('dynamic'));
  const run: Bound['run'] = (frame) => {
    const { nodes } = target.run(frame) as Instance;
    const table = emptyTable(type, frame.run);
    for (const { member, key: text = '' } of dataFieldsOf(target.type)) {
      const node = nodes?.get(member.syntax);
      if (!node) continue;
      const key = readInferred(new YamlScalar(node.file, node.offset, undefined, text, false), session) ?? text;
      table.add(key, readInferred(node, session), [node]);
    }
    return table;
  };
  return { type, run };
}
