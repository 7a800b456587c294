/** Members and their values, tagged or not: one with its origin, all of an entity, or one across all entities. */
import type {
  Comparison,
  ComponentDetails,
  Explanation,
  MemberDetails,
  PrototypeDetails,
} from '../../../shared/protocol/desk.ts';
import type { Value, ValuePath } from '../../../shared/value.ts';
import type { Steps } from '../../base/resumable.ts';
import type { MemberInfo } from '../../game/components/component-model.ts';
import { explainMissing } from '../../game/dictionary/explain-missing.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { classNotes } from './class-notes.ts';
import { Refusal } from './refusal.ts';
import { usesOf } from './value-uses.ts';
import { workspaceOf } from './workspace.ts';

const longestDeclaration = 200;

export function* prototypeDetails(snapshot: Snapshot, id: string, locale: string): Steps<PrototypeDetails> {
  const entity = concreteEntity(snapshot, { prototype: id, component: '', member: '' });
  const localiser = snapshot.locales.localiser(locale);
  const components = yield* entityComponents(snapshot, entity);
  const values = components.flatMap(({ members }) => members.map(({ value }) => value));
  return {
    id,
    name: localiser.entityName(entity),
    description: localiser.entityDescription(entity),
    at: entity.own.location,
    components,
    classNotes: classNotes(snapshot, values),
    uses: yield* usesOf(snapshot, id),
  };
}

export function explainValue(snapshot: Snapshot, path: ValuePath, locale: string): Explanation {
  const entity = concreteEntity(snapshot, path);
  const component = snapshot.components.component(path.component);
  const member = component?.members.get(path.member);
  const reading = member && snapshot.read(path);
  if (!component || !reading) throw notFound(snapshot, path);
  return {
    ...workspaceOf(snapshot),
    name: snapshot.locales.localiser(locale).entityName(entity),
    member: memberDetails(snapshot, member, reading.value),
    clientOnly: component.clientOnly,
    origin: reading.origin(),
  };
}

function concreteEntity(snapshot: Snapshot, path: ValuePath): Prototype {
  const entity = snapshot.prototypes.get('entity', path.prototype);
  if (!entity || entity.abstract) throw notFound(snapshot, path);
  return entity;
}

function notFound(snapshot: Snapshot, path: ValuePath): Refusal {
  const { message, hint = '' } = explainMissing(snapshot, path);
  return new Refusal('missing', `${message} ${hint}`.trim());
}

function memberDetails({ files }: Snapshot, member: MemberInfo, value: Value): MemberDetails {
  const { name, type, taggedIn, declaredAt } = member;
  const line = taggedIn ? undefined : files.get(declaredAt.file)?.lines.line(declaredAt.line);
  return { name, type, taggedIn, declaredAt, declaration: line?.trim().slice(0, longestDeclaration), value };
}

function* entityComponents(snapshot: Snapshot, entity: Prototype): Steps<ComponentDetails[]> {
  const { components, readContext } = snapshot;
  const found: ComponentDetails[] = [];
  for (const name of componentNames(entity).toSorted()) {
    const info = components.component(name);
    const members: MemberDetails[] = [];
    for (const member of info?.members.values() ?? []) {
      members.push(memberDetails(snapshot, member, components.read(entity, name, member.name, readContext).value));
      yield;
    }
    found.push({ name, described: info !== undefined, clientOnly: info?.clientOnly ?? false, members });
  }
  return found;
}

export function* compareMember(
  { prototypes, components, readContext }: Snapshot,
  component: string,
  member: string,
): Steps<Comparison> {
  if (!components.component(component)?.members.has(member))
    throw new Refusal('missing', `There is no member ${component}.${member}.`);
  const comparison: Comparison = { values: [], rows: [] };
  const places = new Map<string, number>();
  for (const entity of prototypes.ofKind('entity')) {
    yield;
    if (entity.abstract || !componentNames(entity).includes(component)) continue;
    const { value } = components.read(entity, component, member, readContext);
    const key = JSON.stringify(value);
    const place = places.get(key) ?? comparison.values.push(value) - 1;
    places.set(key, place);
    comparison.rows.push([entity.id, place]);
  }
  return comparison;
}
