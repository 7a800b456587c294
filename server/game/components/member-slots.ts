/** Steps from an object to its members, by C# name or by YAML key. */

import { cached } from '../../../shared/cache.ts';
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import { Instance, known } from '../csharp/runtime/data.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { attempt, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import { resolveType } from '../csharp/types/resolve-type.ts';
import type { Type } from '../csharp/types/type.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import type { DeclaredField } from './component-class.ts';
import { dataFieldsOf, fieldsByKey, lowerFirst } from './data-fields.ts';
import { hasInlineTag, inferType, isWiderNumber } from './inferred-types.ts';
import { entrySlots } from './part-slots.ts';
import { isInferredClass, readInferred } from './read-inferred.ts';
import { readNode } from './read-node.ts';
import { faultAt } from './read-scalar.ts';
import { publicMembers, upperFirst } from './registry.ts';
import type { Session } from './session.ts';
import { inferredSlot, Slot, type SlotFacts, type Step, unknownSlot } from './slot.ts';
import { shownMembers } from './to-value.ts';

/** How to read a key that no C# describes. */
export interface Fallback {
  /** A C# type name. */
  readonly type: string;
  /** As YAML text. */
  readonly default?: string;
}

/** What the object stores; with `computed`, its other public properties too. */
export function memberSlots(holder: Slot, computed: boolean): Slot[] {
  const owner = holder.opened;
  const { datum } = owner;
  if (!(datum instanceof Instance)) return [];
  const { component, node } = owner.facts;
  const more = computed ? publicMembers(datum.type).filter((member) => !member.isStatic) : [];
  const members = [...new Set([...shownMembers(datum.type), ...more])];
  // A component's class has a member for each key that any entity writes, and one that hides its C# namesake.
  const isOwn = (member: Member): boolean =>
    !component ||
    (datum.type.dataMember(member.name) === member &&
      (!component.declared.get(member.name)?.declaration.isInferred || datum.nodes?.has(member.syntax) === true));
  const slots = members.filter(isOwn).map((member) => slotOf(owner, datum, member));
  const keys = component && !component.base && node instanceof YamlMap ? node.keys : [];
  const undeclared = keys.filter((key) => key !== 'type' && !declaredAt(owner, key));
  return [...slots, ...undeclared.map((key) => keySlot(owner, key))];
}

export function memberSlot(holder: Slot, name: string): Slot {
  const owner = holder.opened;
  const { datum, facts, session } = owner;
  const member = datum instanceof Instance ? datum.type.dataMember(name) : undefined;
  if (member && datum instanceof Instance) return slotOf(owner, datum, member);
  const key = lowerFirst(name);
  if (facts.component && !facts.component.base && facts.node instanceof YamlMap && facts.node.get(key))
    return keySlot(owner, key);
  const why = datum instanceof Unknown ? datum : new Unknown(`there is no member ${name}`);
  return unknownSlot(session, { typing: facts.typing, step: { kind: 'member', name, key: undefined } }, why);
}

/** The data field, included field or dictionary entry that the key sets. */
export function keySlot(holder: Slot, key: string, fallback?: Fallback): Slot {
  const owner = holder.opened;
  const { datum, facts, session } = owner;
  const found = datum instanceof Instance ? fieldSlot(owner, datum, key) : undefined;
  const slot = found ?? entrySlots(owner).find(({ name }) => name === key)?.value;
  const isDescribed = slot
    ? slot.facts.typing === 'declared' && !slot.type.underlying.isOpaque
    : describesAllKeys(owner);
  if (slot && (isDescribed || !fallback)) return slot;
  const node = slot ? slot.facts.node : facts.node instanceof YamlMap ? facts.node.get(key) : undefined;
  const step: Step = slot?.facts.step ?? { kind: 'member', name: upperFirst(key), key };
  if (isDescribed || (datum instanceof Unknown && facts.node)) {
    const why = datum instanceof Unknown ? datum : new Unknown(`nothing reads the key ${key}`);
    return unknownSlot(session, { typing: facts.typing, step, node: datum instanceof Unknown ? node : undefined }, why);
  }
  if (fallback) return fallbackSlot(owner, { typing: 'fallback', step, node }, fallback, key);
  return node ? inferredSlot(session, node, step) : unknownSlot(session, { typing: 'inferred', step }, notSet(key));
}

function describesAllKeys({ facts: { typing, component } }: Slot): boolean {
  return component ? component.base !== undefined : typing === 'declared';
}

function notSet(key: string): Unknown {
  return new Unknown(`the prototype does not set ${key}, and nothing gives a default`);
}

function fallbackSlot(owner: Slot, facts: SlotFacts, fallback: Fallback, key: string): Slot {
  const { session } = owner;
  const type = session.classes.typeNamed(fallback.type);
  const near = owner.facts.node;
  // A scalar or a list where a mapping belongs has no defaults to give.
  const takesDefault = near instanceof YamlMap || (near instanceof YamlScalar && near.text === '');
  const node =
    facts.node ??
    (near && takesDefault && fallback.default !== undefined
      ? new YamlScalar(near.file, near.offset, undefined, fallback.default, true)
      : undefined);
  return new Slot(session, { ...facts, type }, () => (node ? readNode(node, type, session) : known(notSet(key))));
}

function declaredAt({ facts }: Slot, key: string): DeclaredField | undefined {
  const declared = facts.component?.declared;
  return declared?.size ? [...declared.values()].find((field) => field.key === key) : undefined;
}

function fieldSlot(owner: Slot, instance: Instance, key: string): Slot | undefined {
  const declared = declaredAt(owner, key);
  if (declared) return slotOf(owner, instance, declared.member);
  const fields = dataFieldsOf(instance.type);
  for (const field of fields) if (field.key === key) return slotOf(owner, instance, field.member);
  const including = fields.find((each) => each.key === undefined && fieldsByKey(each.member.type.underlying).has(key));
  if (!including) return undefined;
  const inner = keySlot(slotOf(owner, instance, including.member), key);
  const includedBy = [including.member.name, ...(inner.facts.includedBy ?? [])];
  return new Slot(owner.session, { ...inner.facts, includedBy }, () => inner.read());
}

/** A member of any object, as a view reads it: one that YAML alone describes has the type of this very value. */
export function typedMember(instance: Instance, member: Member, session: Session): Slot {
  const component = session.classes.declaring(instance.type);
  return slotOf(new Slot(session, { typing: 'declared', component }, () => instance), instance, member);
}

const keysByMember = cached((type: Type) => new Map(dataFieldsOf(type).map(({ member, key }) => [member, key])));

function slotOf(owner: Slot, instance: Instance, member: Member): Slot {
  const { session, facts } = owner;
  const declared = facts.component?.declared.get(member.name);
  const key = declared ? declared.key : keysByMember(instance.type).get(member);
  const step: Step = { kind: 'member', name: member.name, key };
  const node = instance.nodes?.get(member.syntax);
  if (node && isInferredClass(instance.type)) return inferredSlot(session, node, step);
  const typing = declared?.declaration.isInferred ? 'inferred' : facts.typing === 'fallback' ? 'fallback' : 'declared';
  const assigner = instance.writers?.get(member.syntax);
  const writer = assigner?.syntax === member.syntax ? undefined : assigner;
  const common: SlotFacts = { typing, type: member.type, step, node, member, writer };
  if (declared?.fault) return unknownSlot(session, common, new Unknown(faultAt(declared.fault).reason));
  const retyped = declared?.declaration.isInferred && node && retypedSlot(owner, common, declared, node);
  return retyped || new Slot(session, common, () => readMember(instance, member, session.run));
}

/** An inferred member's type comes from other entities, so a value that does not fit it is read as its own type. */
function retypedSlot({ session }: Slot, facts: SlotFacts, field: DeclaredField, node: YamlNode): Slot | undefined {
  const { member, declaration } = field;
  const isText = node instanceof YamlScalar && member.type.builtin === 'string';
  if (isText && hasInlineTag(node) && !node.quoted && /^[+-]?\d+,\d+$/.test(node.text)) {
    const message = `${node.text} is read as text, since a number can't have a decimal comma.`;
    session.warnings.push(componentDiagnostic('value-comma', node.location, message));
  }
  if (declaration.tagged && !isNull(node) && !isWiderNumber(node, member.type.underlying.display)) return undefined;
  const type = isNull(node) ? member.type.nullable : resolveType(inferType([node]), member.context);
  return new Slot(session, { ...facts, type }, () => {
    const uniform = attempt(() => readNode(node, type, session));
    return uniform instanceof Unknown ? readInferred(node, session) : uniform;
  });
}
