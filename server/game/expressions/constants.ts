/** Lists the constants and CVars of the checkout's C#, a file at a time. */

import { cached } from '../../../shared/cache.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import { ValueBuilder } from '../components/to-value.ts';
import { typesDeclaredIn } from '../csharp/declared-types.ts';
import { mentioning } from '../csharp/file-index.ts';
import { isNumeric } from '../csharp/runtime/numbers.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import type { TypeSyntax } from '../csharp/syntax/ast.ts';
import { fullNameOf, type TypeDefinition } from '../csharp/types/definition.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { openSession } from './evaluate.ts';
import { isKind } from './prototype-steps.ts';
import { cvarDefault } from './static-steps.ts';

export interface Constant {
  /** Such as `Atmospherics.OneAtmosphere`. */
  readonly expression: string;
  /** The name of the type that declares it. */
  readonly owner: string;
  readonly name: string;
  readonly kind: 'const' | 'static' | 'cvar';
  /** Such as `shuttle.emergency_dock_time`. */
  readonly cvarName?: string;
  /** A known scalar. For a CVar, its default. */
  readonly value: Value;
  readonly at: SourceLocation;
}

const otherScalars = ['bool', 'string', 'TimeSpan', 'FixedPoint2', 'Angle', 'CVarDef'];

const constantsByPath = cached((snapshot: Snapshot) =>
  memoizeText((path): readonly Constant[] =>
    membersIn(snapshot, path).flatMap((member) => constantOf(member, snapshot) ?? []),
  ),
);

/** The C# files whose text may declare a constant. None is parsed. */
export const constantFiles: (snapshot: Snapshot) => readonly string[] = cached(({ csharp }: Snapshot) =>
  csharp.folders
    .flatMap(({ files }) => {
      const fixed = new Set([...mentioning(files, 'const'), ...mentioning(mentioning(files, 'static'), 'readonly')]);
      return files.filter((file) => fixed.has(file));
    })
    .map(({ path }) => path),
);

/** Its `const` and `static readonly` members and its CVars, where the value is a known number, time, text or truth. */
export function constantsIn(snapshot: Snapshot, path: string): readonly Constant[] {
  return constantsByPath(snapshot)(path);
}

function membersIn(snapshot: Snapshot, path: string): Member[] {
  return typesDeclaredIn(snapshot, path)
    .filter(({ first, typeParameters }) => first.kind !== 'enum' && typeParameters.length === 0)
    .flatMap((definition) => Type.of(definition).allOwnMembers())
    .filter((member) => isFixed(member) && isScalar(member.syntax.type) && member.location?.file === path);
}

function isFixed(member: Member): boolean {
  return member.has('const') || (member.syntax.kind === 'field' && member.has('static') && member.has('readonly'));
}

/** By its name alone, since resolving a type can mean parsing another file. */
function isScalar(type: TypeSyntax): boolean {
  return type.kind === 'named' && (isNumeric(type.name) || otherScalars.includes(type.name));
}

function constantOf(member: Member, snapshot: Snapshot): Constant | undefined {
  const { name, owner, location: at } = member;
  const session = openSession(snapshot);
  const part = (inner: Member | undefined): Value =>
    new ValueBuilder(session).build(
      () => {
        const whole = readMember(null, member, session.run);
        return inner ? readMember(whole, inner, session.run) : whole;
      },
      () => (inner ?? member).type,
    );
  const ofCVar = cvarDefault(member);
  const value = part(ofCVar);
  if (!at || isUnknown(value) || value.value === null || session.doubt) return undefined;
  const common = { expression: `${spelling(owner.definition, snapshot)}.${name}`, owner: owner.name, name, value, at };
  if (!ofCVar) return { ...common, kind: member.has('const') ? 'const' : 'static' };
  const cvarName = part(member.type.dataMember('Name'));
  return { ...common, kind: 'cvar', ...(isUnknown(cvarName) ? {} : { cvarName: String(cvarName.value) }) };
}

/** The type's name, with its namespace if the first name of an expression could mean something else. */
function spelling(definition: TypeDefinition, snapshot: Snapshot): string {
  const { outer, name, catalog, first } = definition;
  if (outer) return `${spelling(outer, snapshot)}.${name}`;
  const isClientOnly = catalog !== snapshot.csharp.server;
  const namesakes = [...catalog.named(name), ...(isClientOnly ? snapshot.csharp.server.named(name) : [])];
  const isShared = namesakes.some((other) => fullNameOf(other.first) !== fullNameOf(first));
  const isTaken = isKind(name, snapshot) || snapshot.prototypes.get('entity', name);
  return isShared || isTaken ? fullNameOf(first) : name;
}
