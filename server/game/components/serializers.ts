/** Finds the checkout's own serializers and inheritance handlers, and runs them from their source. */

import { memoize } from '../../../shared/memoize.ts';
import { bindEmptyConstructor } from '../csharp/bind/creation.ts';
import { engineDefinition } from '../csharp/engine/engine-types.ts';
import { boxed, type Datum, Deferred, type Delegate, Instance, notNull } from '../csharp/runtime/data.ts';
import { construct, invoke } from '../csharp/runtime/invoke.ts';
import { storedMembers, structOf } from '../csharp/runtime/objects.ts';
import type { Run } from '../csharp/runtime/run.ts';
import type { TypeObject } from '../csharp/runtime/type-object.ts';
import { notFollowed, Unknown } from '../csharp/runtime/unknown.ts';
import type { SourceCatalog } from '../csharp/source-catalog.ts';
import { wordPattern } from '../csharp/text-search.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import { fromDataNode, type NodeClass, nodeClassOf, toDataNode } from './data-nodes.ts';

/** What the serialization manager does for a serializer that calls back. */
export interface Manager {
  readonly run: Run;
  read?(node: YamlNode, type: Type): Datum;
  push?(child: YamlNode, parent: YamlNode, type: Type): YamlNode;
}

const interfaces = {
  Read: /^IType(?:Reader|Serializer)$/,
  PushInheritance: /^ITypeInheritanceHandler$/,
};

type Job = keyof typeof interfaces;

/** The kinds of node for which a serializer does this job on this type. */
export function nodeClassesFor(serializer: Type, job: Job, type: Type): string[] {
  return serializer.supertypes
    .filter((base) => interfaces[job].test(base.name) && base.argument(0).isSubtypeOf(type))
    .map((base) => base.argument(1).name);
}

/** The checkout's classes that are marked `[TypeSerializer]`. */
export class Serializers {
  private readonly naming = memoize((type: Type): readonly Type[] => {
    return this.catalogOf(type)
      .typesNear('TypeSerializer', mayServe(type))
      .filter((definition) => definition.attribute('TypeSerializer'))
      .map((definition) =>
        Type.of(
          definition,
          definition.typeParameters.map((_, index) => type.argument(index)),
        ),
      );
  });

  constructor(private readonly catalogOf: (type: Type) => SourceCatalog) {}

  /** The one that does this job for exactly this type, with any kind of node or with the given one. */
  find(job: Job, type: Type, nodeClass?: NodeClass): Type | undefined {
    const doesJob = (base: Type): boolean =>
      interfaces[job].test(base.name) &&
      base.argument(0).is(type) &&
      (nodeClass === undefined || base.argument(1).name === nodeClass);
    return this.naming(type.plain).find((serializer) => serializer.supertypes.some(doesJob));
  }
}

/** Passes the text of a file that may hold a serializer for the type. Too many files merely name a built-in one. */
function mayServe(type: Type): RegExp {
  if (!type.builtin) return new RegExp(wordPattern(type.name));
  const name = type.builtin === 'Array' ? '\\w\\[' : wordPattern(type.builtin);
  return new RegExp(`IType(?:Reader|Serializer|InheritanceHandler)\\s*<\\s*[\\w.]{0,200}?${name}`);
}

/** Throws `Unknown`. */
export function runReader(serializer: Type, node: YamlNode, type: Type, manager: Manager): Datum {
  const { run } = manager;
  const args = [toDataNode(node, run), engineObject('IDependencyCollection'), engineObject('SerializationHookContext')];
  return call(serializer, 'Read', type, node, args, manager);
}

/** Throws `Unknown`. */
export function runHandler(handler: Type, child: YamlNode, parent: YamlNode, type: Type, manager: Manager): YamlNode {
  const { run } = manager;
  const args = [toDataNode(child, run), toDataNode(parent, run), engineObject('IDependencyCollection')];
  return fromDataNode(call(handler, 'PushInheritance', type, child, args, manager), child, run);
}

function call(serializer: Type, job: Job, type: Type, node: YamlNode, args: Datum[], manager: Manager): Datum {
  const { run } = manager;
  const fits = ({ parameterTypes, type: result }: Member): boolean =>
    parameterTypes[1]?.name === nodeClassOf(node) &&
    parameterTypes.length > args.length &&
    (job !== 'Read' || result.underlying.isSubtypeOf(type));
  try {
    const method = serializer.members(job).find(fits);
    if (!method) throw notFollowed(`the custom serializer ${serializer.name}`);
    const managing = managerObject(manager, node);
    const self = createSerializer(serializer, managing, run);
    const given = [managing, ...args];
    return invoke(
      method,
      self,
      method.parameterTypes.map((_, index) => given[index] ?? null),
      run,
    );
  } catch (error) {
    const { source, at } = serializer.definition.first;
    throw error instanceof Unknown ? error.locatedAt(source, at) : error;
  }
}

/** The engine injects a serializer's dependencies, its own manager among them. */
function createSerializer(type: Type, manager: Instance, run: Run): Instance {
  const { chosen, argumentsIn } = bindEmptyConstructor(type);
  const serializer = construct(type, chosen, argumentsIn({ run, self: null, locals: new Map() }), run) as Instance;
  const services = engineObject('IDependencyCollection');
  const [resolve] = services.type.members('Resolve') as [Member];
  for (const field of storedMembers(type)) {
    if (field.type.is(manager.type)) serializer.slots.set(field.syntax, manager);
    else if (field.attribute('Dependency'))
      serializer.slots.set(
        field.syntax,
        new Deferred(() => invoke(resolve.instantiate([field.type]), services, [], run)),
      );
  }
  return serializer;
}

function managerObject({ run, read, push }: Manager, near: YamlNode): Instance {
  const yaml = (node: Datum | undefined): YamlNode => fromDataNode(node ?? null, near, run);
  const reading: Delegate = (wanted, node) => {
    if (!read) throw notFollowed('reading a node in an inheritance handler');
    const type = typeIn(wanted);
    return boxed(read(yaml(node), type), type);
  };
  const pushing: Delegate = (wanted, child, parent) => {
    if (!push) throw notFollowed('inheritance in a serializer');
    return toDataNode(push(yaml(child), yaml(parent), typeIn(wanted)), run);
  };
  return structOf(Type.of(engineDefinition('ISerializationManager')), [reading, pushing]);
}

function typeIn(datum: Datum | undefined): Type {
  return (notNull(datum ?? null) as TypeObject).denoted;
}

function engineObject(name: string): Instance {
  return new Instance(Type.of(engineDefinition(name)));
}
