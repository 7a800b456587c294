import { cached } from '../../../shared/cache.ts';
import { constantIn, typeAttribute, typeAttributeText } from '../csharp/attributes.ts';
import { settle } from '../csharp/runtime/unknown.ts';
import type { SourceCatalog } from '../csharp/source-catalog.ts';
import { wordPattern } from '../csharp/text-search.ts';
import type { TypeDefinition } from '../csharp/types/definition.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import { inheritedAttribute, instanceMembers, lowerFirst } from './data-fields.ts';

const sides = ['', 'Server', 'Shared', 'Client'];

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Undefined for a class that is not registered. */
export function componentName(type: Type): string | undefined {
  if (!type.definition.attribute('RegisterComponent')) return undefined;
  const renamed = type.lineage.find(({ definition }) => definition.attribute('ComponentProtoName'));
  return renamed
    ? attributeText(renamed.definition, 'ComponentProtoName', 'name')
    : type.name.replace(/^(?:Client|Server|Shared)|Component$/g, '');
}

export function findComponentClass(catalog: SourceCatalog, name: string): Type | undefined {
  const among = (definitions: readonly TypeDefinition[]): Type | undefined =>
    definitions.map((definition) => Type.of(definition)).find((type) => componentName(type) === name);
  const renamed = (): TypeDefinition[] =>
    catalog
      .typesNear('ComponentProtoName', mayName('ComponentProtoName', name))
      .filter((definition) => definition.attribute('ComponentProtoName'));
  return (
    among(sides.flatMap((side) => catalog.named(`${side}${name}Component`))) ??
    among(withDescendants(catalog, renamed()))
  );
}

/** The server's components that have a tagged member, whether their own or inherited. */
export function taggedComponentClasses(catalog: SourceCatalog): ReadonlyMap<string, Type> {
  const holders = catalog
    .typesNear('GuidebookData')
    .filter((definition) =>
      definition.members().some(({ syntax }) => syntax.attributes.some(({ name }) => name === 'GuidebookData')),
    );
  const types = withDescendants(catalog, holders).map((definition) => Type.of(definition));
  return new Map(types.flatMap((type) => [componentName(type) ?? []].flat().map((name) => [name, type] as const)));
}

/** The entity categories that components join through `[EntityCategory]`. */
export function categoriesInCode(catalog: SourceCatalog): { component: string; category: string }[] {
  return catalog.typesNear('EntityCategory').flatMap((definition) => {
    const found = typeAttribute(definition, 'EntityCategory');
    const component = found && componentName(Type.of(definition));
    if (!found || component === undefined) return [];
    const ids = found.attribute.args.map(({ value }) => settle(() => constantIn(found.within, value, 'string')));
    return ids.flatMap((category) => (typeof category === 'string' ? { component, category } : []));
  });
}

/** What reflection lists. Where a member hides another, the game's dictionary could hold only one. */
export function publicMembers(type: Type): Member[] {
  return instanceMembers(type).filter(
    (member) =>
      member.has('public') &&
      type.dataMember(member.name)?.syntax === member.syntax &&
      (!member.isStatic || member.owner === type),
  );
}

export function isTagged(member: Member): boolean {
  return inheritedAttribute(member, 'GuidebookData') !== undefined;
}

/** Undefined for a class that is no prototype. */
export const prototypeKind: (type: Type) => string | undefined = cached(({ definition, name, builtin }: Type) => {
  if (builtin === 'EntityPrototype') return 'entity';
  const attribute = ['Prototype', 'PrototypeRecord'].find((each) => definition.attribute(each));
  return attribute && (attributeText(definition, attribute, 'type') ?? lowerFirst(name.replace(/Prototype$/, '')));
});

export function findPrototypeClass(catalog: SourceCatalog, kind: string): Type | undefined {
  const among = (definitions: readonly TypeDefinition[]): Type | undefined =>
    definitions.map((definition) => Type.of(definition)).find((type) => prototypeKind(type) === kind);
  return (
    among(catalog.named(`${upperFirst(kind)}Prototype`)) ??
    among(catalog.typesNear('Prototype', mayName('Prototype(?:Record)?', kind))) ??
    among(catalog.named(upperFirst(kind)))
  );
}

/** The class that `!type:name` picks for a member of type `base`. */
export function findSubclass(catalog: SourceCatalog, base: Type, name: string): Type | undefined {
  const fits = (definition: TypeDefinition): boolean => Type.of(definition).isSubtypeOf(base);
  const simpleName = name.split(/[.+]/).at(-1) ?? name;
  const renamed = (): TypeDefinition | undefined =>
    catalog
      .typesNear('SerializedType', mayName('SerializedType', name))
      .find((each) => attributeText(each, 'SerializedType', 'serializeName') === name && fits(each));
  const found = catalog.named(simpleName).find(fits) ?? renamed();
  return found && Type.of(found);
}

function withDescendants(catalog: SourceCatalog, definitions: readonly TypeDefinition[]): TypeDefinition[] {
  const open = definitions.filter((definition) => !definition.has('sealed') && definition.first.kind === 'class');
  return [...definitions, ...open.flatMap(({ name }) => catalog.descendantsOf(name))];
}

/** Passes a file in which the attribute is given this text, or anything that is not plain text. */
function mayName(attribute: string, text: string): RegExp {
  const argument = `\\s*\\(\\s*(?:"${wordPattern(text)}"|[^\\s")])`;
  // A bracket must be open before it, or calls of a method of that name would have whole systems parsed.
  const inBrackets = `(?<=\\[(?:[^\\];]{0,999}[,.:])?\\s{0,99}${attribute}(?:Attribute)?)`;
  return new RegExp(`${attribute}(?:Attribute)?${inBrackets}${argument}`);
}

function attributeText(definition: TypeDefinition, attribute: string, parameter: string): string | undefined {
  const text = settle(() => typeAttributeText(definition, attribute, parameter));
  return typeof text === 'string' ? text : undefined;
}
