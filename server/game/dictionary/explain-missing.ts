/** The real cause of a missing value. It names source files and untagged members, so only writers are told. */
import { formatValue } from '../../../shared/format/index.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { MissingValue } from '../../../shared/tags/missing-value.ts';
import type { ValuePath } from '../../../shared/value.ts';
import type { ComponentInfo, MemberInfo } from '../components/component-model.ts';
import { componentNames } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

const mostSuggested = 3;

/**
 * For a path that the dictionary does not hold.
 * @param suggests False skips the search of all entities for other names.
 */
export function explainMissing(snapshot: Snapshot, path: ValuePath, suggests = true): MissingValue {
  const entity = snapshot.prototypes.get('entity', path.prototype);
  const candidates = (): readonly Prototype[] =>
    suggests ? snapshot.prototypes.ofKind('entity').filter(({ abstract }) => !abstract) : [];
  if (!entity) return unknownPrototype(snapshot, path, candidates());
  if (entity.abstract) return abstractPrototype(entity, candidates());
  if (!componentNames(entity).includes(path.component)) return missingComponent(snapshot, entity, path);
  const component = snapshot.components.component(path.component);
  const member = component?.members.get(path.member);
  return component && member ? untaggedMember(snapshot, path, component, member) : unknownMember(path, component);
}

function unknownPrototype(
  { prototypes, dictionary }: Snapshot,
  path: ValuePath,
  candidates: readonly Prototype[],
): MissingValue {
  const ids = candidates.map(({ id }) => id);
  // A name that would make the whole tag work is a better suggestion than one that is merely nearer.
  const working = nearestNames(
    path.prototype,
    ids.filter((prototype) => dictionary.get({ ...path, prototype })),
  );
  const nearest = working.length > 0 ? working : nearestNames(path.prototype, ids);
  const otherKind = prototypes.kinds().find((kind) => prototypes.get(kind, path.prototype));
  const message = otherKind
    ? `"${path.prototype}" is a ${otherKind} prototype, and only entities have guidebook data.`
    : `There is no entity prototype "${path.prototype}".`;
  return { code: 'tag-unknown-prototype', part: 'prototype', message, nearest, hint: didYouMean(nearest) };
}

function abstractPrototype(entity: Prototype, candidates: readonly Prototype[]): MissingValue {
  const children = candidates.filter(({ parents }) => parents.includes(entity));
  const nearest = children.slice(0, mostSuggested).map(({ id }) => id);
  const hint =
    nearest.length > 0 ? `Name a prototype that inherits from it, such as ${nearest.join(', ')}.` : undefined;
  return {
    code: 'tag-abstract-prototype',
    part: 'prototype',
    message: whyAbstract(entity),
    nearest,
    hint: entity.ignoredBy ? 'Take it off that list, or name another prototype.' : hint,
  };
}

export function whyAbstract({ id, ignoredBy }: Prototype): string {
  const cause = ignoredBy ? ` because ${ignoredBy.file}:${ignoredBy.line} lists its file as ignored` : '';
  return `${id} is abstract${cause}, so it has no values.`;
}

function missingComponent({ components }: Snapshot, entity: Prototype, path: ValuePath): MissingValue {
  const names = componentNames(entity);
  const withMember = names.filter((name) => components.tagged.get(name)?.includes(path.member));
  const nearest = [...new Set([...withMember, ...nearestNames(path.component, names)])].slice(0, mostSuggested);
  const message = `${entity.id} has no component "${path.component}".${entity.fault ? ` ${entity.fault}.` : ''}`;
  return { code: 'tag-missing-component', part: 'component', message, nearest, hint: didYouMean(nearest) };
}

function unknownMember(path: ValuePath, component: ComponentInfo | undefined): MissingValue {
  const members = [...(component?.members.values() ?? [])];
  const byKey = members.filter(({ key }) => key === path.member).map(({ name }) => name);
  const nearest = byKey.length > 0 ? byKey : nearestNames(path.member, component?.members.keys() ?? []);
  const tagged = members.filter(({ taggedIn }) => taggedIn).map(({ name }) => name);
  const message =
    component && (!component.isEngine || members.length > 0)
      ? `${path.component} has no public member "${path.member}".`
      : `${path.component} has no tagged members, and its C# is not in this checkout.`;
  const hint = didYouMean(nearest) ?? (tagged.length > 0 ? `Its tagged members are ${tagged.join(', ')}.` : undefined);
  return { code: 'tag-unknown-member', part: 'member', message, nearest, hint };
}

function untaggedMember(
  snapshot: Snapshot,
  path: ValuePath,
  component: ComponentInfo,
  member: MemberInfo,
): MissingValue {
  const cause = { code: 'tag-untagged-member', part: 'member', nearest: [] } as const;
  if (component.clientOnly) {
    const message = `${component.name} exists only on the client, and it is the server that gathers guidebook data.`;
    return { ...cause, message, hint: 'Move the component to a shared project, and tag the member there.' };
  }
  const value = snapshot.read(path)?.value;
  const shown = value && formatValue(value, undefined, { locale: snapshot.cultures.locale });
  const wouldShow = shown && !shown.problem ? ` It would show ${shown.text}.` : '';
  const { file, line } = member.declaredAt;
  const hint = file.endsWith('.cs')
    ? `Add [GuidebookData] at ${file}:${line}.`
    : `Tag it with !guidebook, or in a guidebookComponent declaration; see ${file}:${line}.`;
  return { ...cause, message: `${component.name}.${member.name} is not tagged for the guidebook.${wouldShow}`, hint };
}
