/** Which members of a class the engine reads from YAML, under what key, and in what order. */

import { cached } from '../../../shared/cache.ts';
import { lazy } from '../../../shared/memoize.ts';
import { attributeArgument, constantIn } from '../csharp/attributes.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Attribute } from '../csharp/syntax/ast.ts';
import type { Member } from '../csharp/types/member.ts';
import { resolveType } from '../csharp/types/resolve-type.ts';
import type { Type } from '../csharp/types/type.ts';

export type Push = 'default' | 'always' | 'never';

export interface DataField {
  readonly member: Member;
  /** Undefined for `[IncludeDataField]`, which reads from the same mapping as its owner. */
  readonly key: string | undefined;
  readonly required: boolean;
  readonly priority: number;
  readonly push: Push;
  readonly serializer: () => Type | undefined;
  /** Why its attribute can't be read. */
  readonly fault?: Unknown;
}

const fieldParameters = ['tag', 'readOnly', 'priority', 'required', 'serverOnly', 'customTypeSerializer'];
const includeParameters = ['readOnly', 'priority', 'serverOnly', 'customTypeSerializer'];
const prototypeKeys = new Map([
  ['IdDataField', 'id'],
  ['ParentDataField', 'parent'],
  ['AbstractDataField', 'abstract'],
]);

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** The key of a data field whose attribute names none. */
export function defaultKey(member: string): string {
  return member === 'ID' ? 'id' : lowerFirst(member);
}

export const isDataRecord: (type: Type) => boolean = cached((type: Type) => {
  const names = ['DataRecord', 'ImplicitDataRecord', 'PrototypeRecord'];
  return type.supertypes.some(({ definition }) => names.some((name) => definition.attribute(name)));
});

/** Fields and properties of an instance, without those that a subclass overrides. The class's own come first. */
export const instanceMembers: (type: Type) => readonly Member[] = cached((type: Type) => {
  const members = type.lineage
    .flatMap((owner) => owner.allOwnMembers())
    .filter((member) => member.isData && !member.name.startsWith('<'));
  return members.filter((member) => member.implementationIn(type).syntax === member.syntax);
});

/** An override has the attributes of what it overrides. */
export function inheritedAttribute(member: Member, name: string): { attribute: Attribute; on: Member } | undefined {
  for (const on of member.has('override') ? member.owner.members(member.name) : [member]) {
    const attribute = on.attribute(name);
    if (attribute) return { attribute, on };
    if (!on.has('override')) break;
  }
  return undefined;
}

/** In the order that an engine before version 282 sets them: by priority, then fields before properties. */
export const dataFieldsOf: (type: Type) => readonly DataField[] = cached((type: Type) => {
  const isRecord = isDataRecord(type);
  const fields = instanceMembers(type).flatMap((member) =>
    member.isStatic ? [] : (dataFieldOf(member, isRecord) ?? []),
  );
  const rank = ({ member }: DataField): number => Number(member.syntax.kind === 'property');
  return fields.toSorted((a, b) => b.priority - a.priority || rank(a) - rank(b));
});

/** In the order of later engines: base classes first, then by priority, then by name from Z to A. */
export const generatedOrderOf: (type: Type) => readonly DataField[] = cached((type: Type) => {
  const depth = ({ member }: DataField): number => member.owner.lineage.length;
  const name = ({ member }: DataField): string => member.name.toUpperCase();
  return dataFieldsOf(type).toSorted(
    (a, b) => depth(a) - depth(b) || b.priority - a.priority || Number(name(a) < name(b)) - Number(name(a) > name(b)),
  );
});

/** With those of `[IncludeDataField]` members. The first to claim a key decides. */
export const fieldsByKey: (type: Type) => ReadonlyMap<string, DataField> = cached((root: Type) => {
  const fields = new Map<string, DataField>();
  const types = new Set([root]);
  for (const type of types) {
    for (const field of dataFieldsOf(type)) {
      if (field.key === undefined) types.add(field.member.type.underlying.plain);
      else if (!fields.has(field.key)) fields.set(field.key, field);
    }
  }
  return fields;
});

function dataFieldOf(member: Member, isRecord: boolean): DataField | undefined {
  const has = (name: string): boolean => inheritedAttribute(member, name) !== undefined;
  const push: Push = has('AlwaysPushInheritance') ? 'always' : has('NeverPushInheritance') ? 'never' : 'default';
  const plain = {
    member,
    key: defaultKey(member.name),
    required: false,
    priority: 1,
    push,
    serializer: () => undefined,
  };
  const written = inheritedAttribute(member, 'DataField') ?? inheritedAttribute(member, 'IncludeDataField');
  if (!written) {
    const special = [...prototypeKeys].find(([name]) => has(name));
    return special ? { ...plain, key: special[1] } : isRecord && member.isStored ? plain : undefined;
  }
  const details = settle(() => readAttribute(written.attribute, written.on));
  return details instanceof Unknown ? { ...plain, fault: details } : { ...plain, ...details };
}

function readAttribute(attribute: Attribute, member: Member): Omit<DataField, 'member' | 'push'> {
  const isIncluded = attribute.name === 'IncludeDataField';
  const argument = (name: string) =>
    attributeArgument(attribute, isIncluded ? includeParameters : fieldParameters, name);
  const serializer = argument('customTypeSerializer');
  return {
    key: isIncluded ? undefined : String(constantIn(member, argument('tag'), 'string') ?? defaultKey(member.name)),
    required: constantIn(member, argument('required'), 'bool') === true,
    priority: Number(constantIn(member, argument('priority'), 'int') ?? 1),
    serializer: lazy(() => (serializer?.kind === 'typeof' ? resolveType(serializer.type, member.context) : undefined)),
  };
}
