/**
 * Stand-ins for the engine's data types, since a checkout seldom has the engine's source. Unlike the built-in library's
 * types they count as project code: they have data fields, nested types and subclasses, and are read from YAML alike.
 */

import { lazy } from '../../../../shared/memoize.ts';
import { standardLibrary } from '../library/library.ts';
import type { TypeDeclaration } from '../syntax/ast.ts';
import { parseCode } from '../syntax/parse-code.ts';
import { type Catalog, fullNameOf, TypeDefinition } from '../types/definition.ts';
import type { Type } from '../types/type.ts';
import { componentTypes } from './components.ts';
import { entityTypes } from './entities.ts';
import { resourceTypes } from './resources.ts';
import { serializationTypes } from './serialization.ts';
import { shapeTypes } from './shapes.ts';
import type { StandIn } from './stand-in.ts';
import { versionTests } from './version-tests.ts';

const standInsByName = lazy(
  () =>
    new Map(
      [...resourceTypes, ...shapeTypes, ...entityTypes, ...componentTypes, ...serializationTypes, versionTests].flatMap(
        (standIn) => {
          const definitions = lazy(() => define(standIn));
          return standIn.names.map((name) => [name, definitions] as const);
        },
      ),
    ),
);

const engineCatalog: Catalog = {
  named: (name) => (standInsByName().get(name)?.() ?? []).filter((definition) => definition.name === name),
  library: standardLibrary,
  extending: () => [],
  globalUsings: () => [],
  mayAssign: () => false,
};

/** A checkout's types of one name, then the engine's. A checkout that declares the very same type has its own used. */
export function withEngineTypes(name: string, own: readonly TypeDefinition[]): readonly TypeDefinition[] {
  const isFree = ({ first }: TypeDefinition): boolean =>
    own.every((each) => fullNameOf(each.first) !== fullNameOf(first));
  const added = engineCatalog.named(name).filter(isFree);
  return added.length > 0 ? [...own, ...added] : own;
}

export function isEngineType({ definition }: Type): boolean {
  return definition.catalog === engineCatalog;
}

/** The one stand-in of this name. */
export function engineDefinition(name: string): TypeDefinition {
  const [definition] = engineCatalog.named(name);
  if (!definition) throw new Error(`No stand-in is named ${name}.`);
  return definition;
}

function define({ code, natives = {} }: StandIn): TypeDefinition[] {
  const { types, error } = parseCode({ text: code, locate: () => undefined });
  if (error) throw new Error(`A stand-in for the engine does not parse: ${code.slice(error.at, error.at + 80)}`);
  const withBodies = (part: TypeDeclaration): TypeDeclaration =>
    Object.assign(part, {
      members: part.members.map((member) =>
        member.modifiers.includes('extern') ? { ...member, body: natives[member.name] } : member,
      ),
    });
  return types.map((part) => new TypeDefinition([withBodies(part)], engineCatalog, 'project'));
}
