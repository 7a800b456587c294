/** A component as one class: its C#, if it has any, with a subclass made from what YAML declares. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { isEngineType } from '../csharp/engine/engine-types.ts';
import { isCollectionType } from '../csharp/runtime/collections.ts';
import { type Datum, Deferred, type Instance, known } from '../csharp/runtime/data.ts';
import { defaultOf, readMember } from '../csharp/runtime/objects.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import { type MemberSyntax, memberSyntax, namedType, typeDeclaration } from '../csharp/syntax/ast.ts';
import { type Catalog, TypeDefinition } from '../csharp/types/definition.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import type { InheritanceRules } from '../prototypes/inherit.ts';
import { whyUnmerged } from '../prototypes/unmerged.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import type { ComponentInfo, MemberInfo } from './component-model.ts';
import { dataFieldsOf, defaultKey, fieldsByKey } from './data-fields.ts';
import { invalidDeclaration, type MemberDeclaration, sourceAt } from './declarations.ts';
import { watchIgnoredKeys } from './ignored-keys.ts';
import type { InheritanceTable } from './inheritance-rules.ts';
import { readNode, readRoot } from './read-node.ts';
import { faultAt } from './read-scalar.ts';
import { isTagged, publicMembers } from './registry.ts';
import type { Session } from './session.ts';

export interface DeclaredField {
  readonly declaration: MemberDeclaration;
  readonly member: Member;
  /** Undefined for a derived member. */
  readonly key: string | undefined;
  /** The C# member that it stands in for. */
  readonly replaced: Member | undefined;
  readonly fault: Diagnostic | undefined;
}

export class ComponentClass {
  readonly type: Type;
  readonly info: ComponentInfo;
  readonly rules: InheritanceRules;
  readonly declared = new Map<string, DeclaredField>();

  constructor(
    name: string,
    /** Its C# class. */
    readonly base: Type | undefined,
    clientOnly: boolean,
    declarations: readonly MemberDeclaration[],
    catalog: Catalog,
    inheritance: InheritanceTable,
  ) {
    // One that only names a C# member tags it, and leaves its value to the C#.
    const adding = declarations.filter(
      (each) => !base?.dataMember(each.name) || each.type || each.derived || each.key || each.defaultNode || each.fault,
    );
    this.type = base && adding.length === 0 ? base : declaredClass(name, base, adding, catalog);
    for (const declaration of adding) this.declare(declaration, base);
    const pushes = declarations.flatMap(({ name: member, push }) => {
      const key = this.declared.get(member)?.key ?? (base && keyOf(base, member));
      return push && key !== undefined ? [[key, push] as const] : [];
    });
    this.rules = inheritance.rulesFor(this.type, new Map(pushes));
    const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
    const members = [...(base ? publicMembers(base) : []).map((member) => member.name), ...byName.keys()];
    const infos = members.flatMap((member) => this.describe(member, base, byName.get(member)) ?? []);
    this.info = {
      name,
      clientOnly,
      isEngine: base !== undefined && isEngineType(base),
      members: new Map(infos.map((info) => [info.name, info])),
    };
  }

  instantiate(written: YamlMap, session: Session): Instance {
    const data = withoutName(written);
    const instance = readRoot(data, this.type, session);
    for (const field of this.declared.values()) {
      const { member, key, replaced, declaration } = field;
      const node = key === undefined ? undefined : data.get(key);
      if (node) instance.nodes?.set(member.syntax, node);
      if (member.isStored)
        instance.slots.set(member.syntax, new Deferred(() => declaredValue(field, node, instance, session)));
      // The C# that reads the member sees the supplied value too.
      const isSupplied = node || declaration.defaultNode || declaration.derived;
      if (isSupplied && replaced?.isStored && !replaced.isStatic && replaced.type.is(member.type))
        instance.slots.set(replaced.syntax, new Deferred(() => readMember(instance, member, session.run)));
    }
    const fields = [...this.declared.values()];
    const isRead = (key: string): boolean =>
      fields.some((field) => field.key === key) || fieldsByKey(this.type).has(key);
    if (fields.length > 0) watchIgnoredKeys(instance, data, fields, isRead, session);
    return instance;
  }

  private declare(declaration: MemberDeclaration, base: Type | undefined): void {
    const { name, derived, node } = declaration;
    const [member] = this.type.ownMembers(name);
    if (!member) return;
    const replaced = base?.dataMember(name);
    const key = derived ? undefined : (declaration.key ?? (base && keyOf(base, name)) ?? defaultKey(name));
    const missing = unknownTypeIn(member.type);
    const problem =
      !declaration.type && !replaced
        ? `${name} needs a \`type\`.`
        : declaration.type && missing && `There is no type named ${missing.name}.`;
    const at = (node instanceof YamlMap && node.get('type')) || node;
    this.declared.set(name, {
      declaration,
      member,
      key,
      replaced,
      fault: declaration.fault ?? (problem ? invalidDeclaration(at, problem) : undefined),
    });
  }

  private describe(
    name: string,
    base: Type | undefined,
    declaration: MemberDeclaration | undefined,
  ): MemberInfo | undefined {
    const member = this.type.dataMember(name);
    const written = base?.dataMember(name);
    // A member of a stand-in for the engine has no place in the checkout, unless YAML declares it.
    const declaredAt = written?.location ?? member?.location ?? declaration?.node.location;
    if (!member || !declaredAt) return undefined;
    const taggedIn = written?.has('public') && isTagged(written) ? 'csharp' : declaration?.tagged ? 'yaml' : undefined;
    const key = this.declared.has(name) ? this.declared.get(name)?.key : base && keyOf(base, name);
    return new DescribedMember(member, taggedIn, key, declaredAt);
  }
}

class DescribedMember implements MemberInfo {
  constructor(
    private readonly member: Member,
    readonly taggedIn: MemberInfo['taggedIn'],
    readonly key: string | undefined,
    readonly declaredAt: MemberInfo['declaredAt'],
  ) {}

  get name(): string {
    return this.member.name;
  }

  /** Working out a type's name can mean parsing its file, which most callers don't need. */
  get type(): string {
    return this.member.type.display;
  }
}

/** The key `type` names the component, so no data field ever reads it. */
export function withoutName(data: YamlMap): YamlMap {
  // What could not be inherited is never read, and must keep its mark.
  if (whyUnmerged(data) !== undefined) return data;
  return data.withEntries(new Map(data.entries().filter(([key]) => key !== 'type')));
}

function keyOf(type: Type, name: string): string | undefined {
  return dataFieldsOf(type).find(({ member }) => member.name === name)?.key;
}

/** The argument of `ProtoId<T>` only says which kind of prototype is meant, so it need not be known. */
function unknownTypeIn(type: Type): Type | undefined {
  if (type.isOpaque) return type;
  return type.name.endsWith('ProtoId') ? undefined : type.args.map(unknownTypeIn).find(Boolean);
}

function declaredClass(
  name: string,
  base: Type | undefined,
  declarations: readonly MemberDeclaration[],
  catalog: Catalog,
): Type {
  const members = declarations.map((declaration) => memberOf(declaration, base?.dataMember(declaration.name)));
  const source = members[0]?.source ?? { text: '', locate: () => undefined };
  const usings = base?.lineage.flatMap(({ definition }) => definition.parts.flatMap((part) => part.usings)) ?? [];
  const namespace = base?.definition.first.namespace ?? '';
  const part = typeDeclaration({ kind: 'class', name: base?.name ?? name, namespace, usings, source, members });
  return Type.of(new TypeDefinition([part], catalog, 'project', base));
}

function memberOf(
  { name, node, type: written, derived }: MemberDeclaration,
  replaced: Member | undefined,
): MemberSyntax {
  const type = written ?? replaced?.syntax.type ?? namedType('object');
  const common = { name, type, modifiers: ['public'] };
  if (!derived) return memberSyntax({ kind: 'field', ...common, source: sourceAt(node, '') });
  // The cast lets `float` hold what comes out as a double, as it mostly does.
  const { at } = derived.value;
  return memberSyntax({
    kind: 'property',
    ...common,
    source: derived.source,
    body: { kind: 'arrow', at, value: { kind: 'cast', at, type, operand: derived.value } },
  });
}

function declaredValue(
  { declaration, member, key, replaced, fault }: DeclaredField,
  own: YamlNode | undefined,
  instance: Instance,
  session: Session,
): Datum {
  if (fault) throw faultAt(fault);
  const { type } = member;
  const node = own ?? declaration.defaultNode;
  if (node) return readNode(node, type, session);
  if (replaced?.type.is(type)) return readMember(instance, replaced, session.run);
  if (declaration.isInferred || replaced)
    return known(new Unknown(`the prototype does not set ${key}, and no declaration gives a default`));
  const { file, offset } = declaration.node;
  const isMapping = type.name === 'DamageSpecifier' || type.supertype('IReadOnlyDictionary');
  if (type.annotated || !(isMapping || isCollectionType(type))) return defaultOf(type);
  return readNode(
    isMapping ? new YamlMap(file, offset, undefined, [], []) : new YamlList(file, offset, undefined, []),
    type,
    session,
  );
}
