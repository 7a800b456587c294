/** What code can ask the engine for: other prototypes, their components, and localised text. */

import type { Value } from '../../../../shared/value.ts';
import type { EntityField } from '../../locale/entity-text.ts';
import { Boxed, type Datum, Deferred, Instance, List, type NativeCall, unboxed } from '../runtime/data.ts';
import { fieldsOf, storedMembers } from '../runtime/objects.ts';
import type { Run } from '../runtime/run.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { scalarValue } from '../runtime/scalar-value.ts';
import { textOf } from '../runtime/text.ts';
import { notFollowed, Unknown } from '../runtime/unknown.ts';
import type { Native } from '../syntax/ast.ts';
import type { Type } from '../types/type.ts';
import { builtin, type LibraryType } from './library.ts';

const namespace = 'Robust.Shared';
const services = [
  'IPrototypeManager',
  'IComponentFactory',
  'ILocalizationManager',
  'IEntityManager',
  'IEntitySystemManager',
];

const dependencies = [
  ['<T>', 'T', 'string id', 'id'],
  ['<T>', 'T', 'ProtoId<T> id', 'id.Id'],
  ['<T>', 'T', 'ProtoId<T>? id', 'id?.Id'],
  ['', 'EntityPrototype', 'EntProtoId id', 'id.Id'],
  ['', 'EntityPrototype', 'EntProtoId? id', 'id?.Id'],
].flatMap(([generic, type, parameter, id]) => [
  `${type} Index${generic}(${parameter}) => Require<${type}>(${id});`,
  `bool HasIndex${generic}(${parameter}) => Find<${type}>(${id}) != null;`,
  ...['TryIndex', 'Resolve'].map(
    (name) =>
      `bool ${name}${generic}(${parameter}, out ${type} prototype, bool logError = true) => (prototype = Find<${type}>(${id})) != null;`,
  ),
]);

const entityCode = `
  string ID;
  bool TryGetComponent<T>(out T component, IComponentFactory factory = null) => TryGetComponent(NameOf<T>(), out component);
  bool TryGetComponent<T>(string name, out T component) => (component = (T) Find(name)) != null;
  bool TryComp<T>(out T component, IComponentFactory factory = null) => TryGetComponent(out component);
  bool HasComp<T>(IComponentFactory factory = null) => Has(NameOf<T>());
  ComponentRegistry Components => new() { entity = this };`;

export function serviceTypes(): LibraryType[] {
  const resolve = (...args: unknown[]): Datum => {
    const { result, run } = args.at(-1) as NativeCall;
    return serviceOf(result, run);
  };
  const getString = 'string GetString(string messageId, params (string, object)[] args)';
  return [
    {
      namespace,
      header: 'static class IoCManager',
      code: 'static void Resolve<T>(ref T instance) { instance ??= Resolve<T>(); }',
      natives: { 'static T Resolve<T>()': resolve },
    },
    { namespace, header: 'interface IPrototype', code: 'string ID { get; }' },
    { namespace, header: 'interface IPrototypeManager', code: dependencies.join('\n'), natives: prototypeNatives() },
    {
      namespace,
      header: 'interface IComponentFactory',
      code: 'string GetComponentName<T>() => EntityPrototype.NameOf<T>();',
    },
    {
      namespace,
      header: 'interface IEntityManager',
      natives: { 'T System<T>()': resolve, 'IComponentFactory ComponentFactory': resolve },
    },
    { namespace, header: 'interface IEntitySystemManager', natives: { 'T GetEntitySystem<T>()': resolve } },
    {
      namespace,
      header: 'interface ILocalizationManager',
      natives: {
        [getString]: (_self: Datum, id: string | null, args: List, call: NativeCall) => message(id, args, call),
      },
    },
    { namespace, header: 'static class Loc', natives: { [`static ${getString}`]: message } },
    {
      namespace: `${namespace}.Prototypes`,
      header: 'class EntityPrototype : IPrototype',
      code: entityCode,
      natives: entityNatives(),
    },
  ];
}

export function serviceOf(type: Type, run: Run): Datum {
  if (services.includes(type.builtin ?? '')) return new Boxed(type, null);
  if (/Random/.test(type.name)) throw notFollowed(`randomness: ${type.display}`);
  if (!type.supertype('EntitySystem')) throw notFollowed(`the service ${type.display}`);
  // A system's methods can run as long as they keep to their arguments and to the services above.
  const system = new Instance(type);
  system.taintedBy = new Unknown(`the state of ${type.display} is known only while the game runs`);
  for (const field of storedMembers(type)) {
    const { syntax } = field;
    if (field.attribute('Dependency')) system.slots.set(syntax, new Deferred(() => serviceOf(field.type, run)));
    else if (syntax.initializer?.kind === 'number' && (field.has('readonly') || run.host.systemDefaults))
      system.slots.set(syntax, new Deferred(() => run.compiler.initialValue(field, system, run)));
  }
  return system;
}

function prototypeNatives(): Record<string, Native> {
  const find = (_self: Datum, id: string | null, { result, run }: NativeCall): Datum =>
    id === null ? null : (run.host.prototype(result, id) ?? null);
  return {
    'T Find<T>(string id)': find,
    'T Require<T>(string id)': (self: Datum, id: string | null, call: NativeCall) => {
      const found = find(self, id, call);
      if (found === null) throw new Unknown(`there is no ${call.result.display} with the id ${id}`, { fatal: true });
      return found;
    },
    'IEnumerable<T> EnumeratePrototypes<T>()': (_self: Datum, { result, run }: NativeCall) => {
      const ids = run.host.prototypeIds(result.argument(0));
      run.step(ids.length);
      return new List(
        result,
        ids.map((id) => run.host.prototype(result.argument(0), id) ?? null),
      );
    },
  };
}

function entityNatives(): Record<string, Native> {
  const idOf = (self: Instance, run: Run): string => String(fieldsOf(self, run)[0]);
  const text =
    (field: EntityField) =>
    (self: Instance, { run }: NativeCall) =>
      run.host.entityText(idOf(self, run), field);
  return {
    'string Name': text('name'),
    'string Description': text('description'),
    'string EditorSuffix': (self: Instance, call: NativeCall) => text('suffix')(self, call) || null,
    'bool Has(string name)': (self: Instance, name: string, { run }: NativeCall) =>
      run.host.hasComponent(idOf(self, run), name),
    'object Find(string name)': (self: Instance, name: string, { run }: NativeCall) =>
      run.host.component(idOf(self, run), name),
    'static string NameOf<T>()': ({ run, typeArguments, result }: NativeCall) =>
      run.host.componentName(typeArguments[0] ?? result),
  };
}

function message(id: string | null, args: List, { run }: NativeCall): string {
  const object = builtin('object');
  const pairs = args.items.map((pair): [string, Value] => {
    const [name, datum = null] = fieldsOf(pair as Instance, run);
    const scalar = datum === null ? undefined : scalarValue(unboxed(datum), runtimeType(datum, object), run);
    return [String(name), scalar ?? { type: 'string', value: textOf(datum, object, run) }];
  });
  return run.host.message(id ?? '', new Map(pairs));
}
