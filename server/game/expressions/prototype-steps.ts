/** Binds the steps that lead to a prototype, and from an entity to its components. */

import { isPlainName } from '../../../shared/expressions/write-path.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { rootSlot } from '../components/view-root.ts';
import type { Bound, Typed } from '../csharp/bind/bound.ts';
import { dynamic } from '../csharp/bind/dynamic.ts';
import { bindMember } from '../csharp/bind/names.ts';
import type { Scope } from '../csharp/bind/scope.ts';
import { builtin } from '../csharp/library/library.ts';
import { type Datum, Instance, List, notNull } from '../csharp/runtime/data.ts';
import { fieldsOf, structOf } from '../csharp/runtime/objects.ts';
import type { Run } from '../csharp/runtime/run.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import { whyAbstract } from '../dictionary/explain-missing.ts';
import { componentNames } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { unloadedFileFault } from '../prototypes/unloaded-files.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { textIn } from './entries.ts';
import type { Resolver, Step } from './resolver.ts';

type Named = Pick<Step, 'name' | 'span'>;

const mostSuggested = 3;

export function isKind(name: string, { prototypes }: Snapshot): boolean {
  return name === 'entity' || prototypes.ofKind(name).length > 0;
}

/** Those that the game has, which is all but the abstract ones, in the order of their ids. */
export function concretePrototypes(kind: string, { prototypes }: Snapshot): Prototype[] {
  return prototypes
    .ofKind(kind)
    .filter(({ abstract }) => !abstract)
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function bindKind(kind: string, resolver: Resolver): Bound {
  const described = kind === 'entity' ? builtin('EntityPrototype') : resolver.session.classes.prototypeClass(kind);
  const type = builtin('List', described ?? builtin('dynamic'));
  const run: Bound['run'] = ({ run }) => {
    const { snapshot } = resolver;
    const fault = unloadedFileFault(snapshot.prototypes, snapshot.files, kind);
    if (fault) throw new Unknown(`a file that may define more of the kind ${kind} does not load`, { at: fault });
    const prototypes = concretePrototypes(kind, snapshot);
    run.step(prototypes.length);
    return new List(
      type,
      prototypes.map((prototype) =>
        prototype.fault ? unreadable(prototype, type.argument(0)) : read(prototype, resolver),
      ),
    );
  };
  return { type, run };
}

export function bindPrototype(kind: string, id: Named, resolver: Resolver): Bound {
  const prototype = findPrototype(kind, id, resolver);
  return dynamic(() => typed(read(prototype, resolver)));
}

/** The prototype whose id is the text of a value. */
export function bindReferenced(kind: string, id: Bound, { span }: Pick<Step, 'span'>, resolver: Resolver): Bound {
  const idIn = textIn(id);
  return dynamic((frame) => {
    const name = idIn(frame);
    // The id is not written in the span, so no other could replace it there.
    if (!resolver.snapshot.prototypes.get(kind, name)) throw resolver.invalid(span, `There is no ${kind} ${name}.`);
    return typed(read(findPrototype(kind, { name, span }, resolver), resolver));
  });
}

/** A component, or else a member of the entity itself, such as its `Name`. */
export function bindEntityStep(target: Bound, step: Step, scope: Scope, resolver: Resolver): Bound {
  const member = target.type.dataMember(step.name);
  if (member?.name === 'ID') return bindMember(target, member, scope);
  return dynamic((frame) => {
    const self = target.run(frame);
    const entity = entityIn(self, frame.run, resolver.snapshot);
    const names = componentNames(entity);
    if (names.includes(step.name)) return typed(readComponent(entity, step.name, resolver));
    // In a query, other entities may well have it.
    const advice = scope.find(step.from) ? ` Test for it with ${step.from}.Has('${step.name}').` : '';
    if (!member) throw missingComponent(entity.id, step, names, resolver, advice);
    return { type: member.type, datum: bindMember({ ...target, run: () => self }, member, scope).run(frame) };
  });
}

/** @param names The components that `holder` does have. */
export function missingComponent(
  holder: string,
  { name, span }: Named,
  names: readonly string[],
  resolver: Resolver,
  advice = '',
): Unknown {
  const message = `${holder} has no component ${name}.${advice}`;
  const nearest = nearestNames(name, names);
  return isComponent(name, resolver)
    ? resolver.absent(span, message, nearest)
    : resolver.invalid(span, message, nearest);
}

function isComponent(name: string, { snapshot, session }: Resolver): boolean {
  return snapshot.prototypes.usedComponents().has(name) || session.classes.classOf(name) !== undefined;
}

/** The name that `Has` is given. One that no component has would be false for every entity, and hide a slip or a renaming. */
export function bindComponentName(name: Bound, { span }: Pick<Step, 'span'>, resolver: Resolver): Bound {
  const run: Bound['run'] = (frame) => {
    const text = name.run(frame);
    if (typeof text !== 'string' || isComponent(text, resolver)) return text;
    const nearest = nearestNames(text, resolver.snapshot.prototypes.usedComponents());
    throw resolver.invalid(span, `There is no component ${text}. ${didYouMean(nearest) ?? ''}`.trim());
  };
  return { type: name.type, run };
}

export function entityIn(datum: Datum, run: Run, { prototypes }: Snapshot): Prototype {
  const [id] = fieldsOf(datum as Instance, run);
  return notNull(prototypes.get('entity', String(id)) ?? null);
}

export function readComponent(entity: Prototype, name: string, { snapshot, session, trace }: Resolver): Instance {
  // In a plain project nothing is missing: a component that no entity gives a field has no members.
  const build = (): Instance =>
    snapshot.project.kind === 'plain' && !session.classes.classOf(name)
      ? (rootSlot(session, entity, name).read() as Instance)
      : notNull(session.componentOnEitherSide(entity.id, name) ?? null);
  return trace ? trace.root(build, entity, name) : build();
}

function findPrototype(kind: string, { name, span }: Named, resolver: Resolver): Prototype {
  const { snapshot } = resolver;
  const prototype = snapshot.prototypes.get(kind, name);
  if (prototype && !prototype.abstract) return prototype;
  // Only a plain name can stand outside quotes.
  const isQuoted = /['"]/.test(resolver.parsed.text.charAt(span.start - 1));
  const others = concretePrototypes(kind, snapshot).filter(({ id }) => isQuoted || isPlainName(id));
  if (!prototype) {
    const ids = others.map(({ id }) => id);
    throw resolver.invalid(span, `There is no ${kind} ${name}.`, nearestNames(name, ids));
  }
  const children = others.filter(({ parents }) => parents.includes(prototype)).slice(0, mostSuggested);
  throw resolver.invalid(
    span,
    whyAbstract(prototype),
    children.map(({ id }) => id),
  );
}

function read(prototype: Prototype, { session, trace }: Resolver): Instance {
  if (prototype.fault) throw faultIn(prototype);
  if (prototype.kind === 'entity') return structOf(builtin('EntityPrototype'), [prototype.id]);
  const build = (): Instance => notNull(session.prototypeOf(prototype.kind, prototype.id) ?? null);
  return trace ? trace.root(build, prototype) : build();
}

/** It keeps its place in the list, so that their number is still known. */
function unreadable(prototype: Prototype, type: Typed['type']): Instance {
  const why = faultIn(prototype);
  return Object.assign(new Instance(type), { taintedBy: why, unreadable: why });
}

function faultIn({ id, fault }: Prototype): Unknown {
  return new Unknown(`${id} can't be read: ${fault}`);
}

function typed(datum: Instance): Typed {
  return { type: datum.type, datum };
}
