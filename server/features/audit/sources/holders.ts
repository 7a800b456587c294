/** What holds numbers: a component of an entity, a prototype of another kind, or the constants of a C# type. */

import { cached } from '../../../../shared/cache.ts';
import { writeKind, writePath } from '../../../../shared/expressions/write-path.ts';
import { addTo, groupBy } from '../../../../shared/group-by.ts';
import { memoize, memoizeText } from '../../../../shared/memoize.ts';
import { isUnknown, type Value } from '../../../../shared/value.ts';
import { componentView, prototypeView } from '../../../game/components/view.ts';
import type { CSharpProgram } from '../../../game/csharp/program.ts';
import { constantsIn } from '../../../game/expressions/constants.ts';
import { evaluate } from '../../../game/expressions/evaluate.ts';
import { literalsIn } from '../../../game/expressions/literals/list-literals.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { Shared } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { concreteIds } from '../../../guide/fields.ts';
import { quantityNamed } from '../text/units.ts';
import { rootsOf } from '../text/words.ts';
import { dataCache, dataCacheBy, dependOn, sameData } from './caches.ts';
import { codeMembers, folderWords } from './code-members.ts';
import { type Contents, contentsOf, type Field, isPresentation, numberType, type Vocabulary } from './fields.ts';

export interface Holder {
  /** A field's path completes it. */
  readonly expression: string;
  /** The component, the kind or the C# type. */
  readonly name: string;
  readonly roots: readonly string[];
  /** Absent for constants, and for the list of a whole kind. */
  readonly prototype?: Prototype;
  readonly component?: string;
  /** The C# file, for the numbers of code that no prototype holds. */
  readonly file?: string;
  /** Descendants that change nothing share their ancestor's. */
  readonly contents: Contents;
}

const nothing: Contents = { fields: [], references: [] };
const ticksPerSecond = 1e7;

/** @param wants Says which components, or whether the kind, to read. */
export function holdersOf(
  snapshot: Snapshot,
  prototype: Prototype,
  wants = (_name: string): boolean => true,
): Holder[] {
  // What `wants` leaves out depends on the prototype too.
  dependOn(snapshot, prototype);
  if (prototype.kind !== 'entity') return wants(prototype.kind) ? [holderOf(snapshot, prototype, undefined)] : [];
  return componentNames(prototype)
    .filter((name) => wants(name) && (snapshot.project.kind === 'plain' || !isPresentation(name)))
    .map((component) => holderOf(snapshot, prototype, component));
}

/** @param component Undefined for a prototype that is no entity. */
export function holderOf(snapshot: Snapshot, prototype: Prototype, component: string | undefined): Holder {
  dependOn(snapshot, prototype);
  const { holders } = storeOf(sameData(snapshot));
  const name = component ?? prototype.kind;
  const known = holders(prototype).get(component);
  const shared = known ? known.shared : sharedContents(snapshot, prototype, component);
  const contents = shared?.readBy(snapshot) ?? nothing;
  if (known) return known.holder;
  const expression = writePath(prototype.kind, prototype.id, component === undefined ? [] : [component]);
  const holder = {
    expression,
    name,
    roots: vocabularyOf(snapshot.csharp).rootsOf(name),
    prototype,
    component,
    contents,
  };
  holders(prototype).set(component, { holder, shared });
  return holder;
}

/** Its reads are those of the C# that it runs, which may look up other prototypes. */
function sharedContents(
  snapshot: Snapshot,
  prototype: Prototype,
  component: string | undefined,
): Shared<Contents> | undefined {
  const name = component ?? prototype.kind;
  const data = component === undefined ? prototype : snapshot.componentData(prototype, component);
  if (!data || prototype.fault) return undefined;
  const read = (source: Snapshot): Contents => {
    const view =
      component === undefined ? prototypeView(source, prototype) : componentView(source, prototype, component);
    return view ? contentsOf(view, source.components.tagged.has(name), vocabularyOf(source.csharp)) : nothing;
  };
  const byName = storeOf(sameData(snapshot)).contents(data);
  const shared = byName.get(name) ?? new Shared(sameData(snapshot), read);
  byName.set(name, shared);
  return shared;
}

/** The entities that the game can spawn, by each component that they have. */
export const entitiesByComponent = dataCache(({ prototypes }: Snapshot) => {
  const entities = new Map<string, Prototype[]>();
  for (const entity of prototypes.ofKind('entity')) {
    for (const name of entity.abstract ? [] : componentNames(entity)) {
      addTo(entities, name, entity);
    }
  }
  return entities;
});

const storeOf = cached((_data: Snapshot) => ({
  holders: memoize(
    (_prototype: Prototype) => new Map<string | undefined, { holder: Holder; shared?: Shared<Contents> }>(),
  ),
  contents: memoize((_data: object) => new Map<string, Shared<Contents>>()),
}));

const vocabularyOf = cached(({ folders }: CSharpProgram): Vocabulary => {
  const byPath = new Map(folders.flatMap(({ files }) => files.map((file) => [file.path, file])));
  return {
    rootsOf: memoizeText(rootsOf),
    folderOf: memoizeText(folderWords),
    summaryOf(path, member): readonly string[] | undefined {
      const file = byPath.get(path);
      return file && codeMembers(file).find(({ name }) => name === member)?.summary;
    },
  };
});

/** One for each type that a C# file declares constants or CVars in. */
export function constantHolders(snapshot: Snapshot, path: string): Holder[] {
  return constantsByPath(snapshot)(path);
}

const constantsByPath = dataCacheBy((snapshot: Snapshot, path: string) =>
  [...groupBy(constantsIn(snapshot, path), ({ owner }) => owner)].map(([owner, members]) => {
    const fields = members.flatMap(({ expression, name, cvarName, value }) =>
      memberField(snapshot, path, { expression, name, value }).map((field) => ({
        ...field,
        context: rootsOf(cvarName ?? '').filter((root) => !field.name.includes(root)),
      })),
    );
    return codeHolder(snapshot, owner, path, fields);
  }),
);

/** What the members of a system start as, or those of a component that only code adds to an entity. */
export function initialValueHolders(snapshot: Snapshot, file: SourceFile, className: string): Holder[] {
  const fields = codeMembers(file).flatMap(({ owner, name, initial, isStatic }) => {
    if (owner !== className || isStatic || !initial) return [];
    const expression = `${owner}.${name}`;
    const found = memberField(snapshot, file.path, { expression, name, value: evaluate(snapshot, expression).value });
    return found.map((field) => ({ ...field, isSet: false }));
  });
  return [codeHolder(snapshot, className, file.path, fields)];
}

/** One for each type whose methods hold numbers in a C# file. */
export const literalHolders = dataCacheBy((snapshot: Snapshot, path: string) =>
  [...groupBy(literalsIn(snapshot, path), ({ owner }) => owner)].map(([owner, literals]) => {
    const fields = literals.map(({ expression, member, pattern, value, identifiers, comment, timeUnit }): Field => {
      const field = plainField(expression, identifiers.join(' '), value, Number.isInteger(value) ? 'integer' : 'real');
      return {
        ...field,
        form: 'literal',
        family: `.${member} ${pattern}`,
        keys: [member],
        name: timeUnit ? [...field.name, ...rootsOf(timeUnit)] : field.name,
        quantity: timeUnit ? 'time' : field.quantity,
        context: rootsOf(member),
        summary: rootsOf(comment ?? ''),
        folder: vocabularyOf(snapshot.csharp).folderOf(path),
      };
    });
    return codeHolder(snapshot, owner, path, fields);
  }),
);

function codeHolder(snapshot: Snapshot, name: string, file: string, fields: Field[]): Holder {
  const roots = vocabularyOf(snapshot.csharp).rootsOf(name.replace(/^Shared|(?:Component|System|CVars)$/g, ''));
  return { expression: '', name, roots, file, contents: { fields, references: [] } };
}

function memberField(
  snapshot: Snapshot,
  file: string,
  { expression, name, value }: { expression: string; name: string; value: Value },
): Field[] {
  const vocabulary = vocabularyOf(snapshot.csharp);
  const number = numberOf(value);
  if (number === undefined) return [];
  const words = { summary: vocabulary.summaryOf(file, name) ?? [], folder: vocabulary.folderOf(file) };
  return [{ ...plainField(expression, name, number, numberType(value.type)), ...words }];
}

/** Holds how many prototypes the kind has. */
export function kindHolder(snapshot: Snapshot, kind: string): Holder {
  const count = concreteIds(snapshot, kind).length;
  const field: Field = { ...plainField('.Count()', kind, count, 'integer'), form: 'count', quantity: undefined };
  return {
    expression: writeKind(kind),
    name: kind,
    roots: rootsOf(kind),
    contents: { fields: [field], references: [] },
  };
}

function plainField(path: string, name: string, value: number, type: Field['type']): Field {
  const roots = rootsOf(name);
  const quantity = type === 'TimeSpan' ? 'time' : quantityNamed(roots);
  const place = {
    path,
    family: `.${name}`,
    name: roots,
    key: undefined,
    context: [],
    summary: [],
    folder: [],
    keys: [name],
  };
  return { ...place, value, type, form: 'member', quantity, isSet: true };
}

/** A `TimeSpan` is in seconds. */
export function numberOf(value: Value): number | undefined {
  if (isUnknown(value) || value.kind !== undefined || value.value === null) return undefined;
  const isNumeric = typeof value.value === 'number' || /^(?:u?long|decimal|TimeSpan)\??$/.test(value.type);
  const number = Number(value.value) / (value.type.startsWith('TimeSpan') ? ticksPerSecond : 1);
  return isNumeric && Number.isFinite(number) ? number : undefined;
}
