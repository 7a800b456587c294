/** The class of each component and prototype kind, found when it is first asked for. */

import { groupBy } from '../../../shared/group-by.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { EngineRange } from '../csharp/engine/engine-version.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import { SourceCatalog } from '../csharp/source-catalog.ts';
import { namedType } from '../csharp/syntax/ast.ts';
import { parseTypeName } from '../csharp/syntax/parse-fragment.ts';
import { type Catalog, TypeDefinition } from '../csharp/types/definition.ts';
import { resolveType } from '../csharp/types/resolve-type.ts';
import type { Type } from '../csharp/types/type.ts';
import { readGameCultures } from '../locale/game-cultures.ts';
import type { Project } from '../project/project.ts';
import { defaultRules, type InheritanceRules } from '../prototypes/inherit.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import { ComponentClass } from './component-class.ts';
import { dataFieldsOf, defaultKey } from './data-fields.ts';
import { Declarations, type MemberDeclaration } from './declarations.ts';
import { hasInlineTag, inferType, type SeenField } from './inferred-types.ts';
import { InheritanceTable } from './inheritance-rules.ts';
import { inferredClass } from './read-inferred.ts';
import { findComponentClass, findPrototypeClass, taggedComponentClasses, upperFirst } from './registry.ts';
import { Serializers } from './serializers.ts';
import type { Classes } from './session.ts';

/** Requests can name anything, so the names that were not found are forgotten past this many. */
const mostMisses = 10_000;

export class ClassTable implements Classes {
  readonly catalog: SourceCatalog;
  readonly declarations: Declarations;
  readonly serializers: Serializers;
  readonly inheritance: InheritanceTable;
  private readonly taggedClasses = lazy(() => taggedComponentClasses(this.catalog));
  private readonly withDeclaredEnums: Catalog;
  private readonly seen: ReadonlyMap<string, readonly SeenField[]>;
  private readonly components = new Map<string, ComponentClass>();
  private readonly declarers = new Map<Type, ComponentClass>();
  private readonly misses = new Set<string>();
  private readonly kinds = new Map<string, { type: Type | undefined; rules: InheritanceRules }>();
  private readonly inferred = new Map<string, Type>();
  private readonly named = new Map<string, Type>();

  constructor(
    private readonly project: Project,
    private readonly csharp: CSharpProgram,
    declared: readonly YamlMap[],
    seen: readonly SeenField[],
    readonly engine: EngineRange,
  ) {
    this.catalog = csharp.server;
    this.serializers = new Serializers((type) => this.catalogOf(type));
    this.inheritance = new InheritanceTable(this.serializers, (name) => this.classOf(name)?.rules ?? defaultRules);
    this.declarations = new Declarations(declared);
    this.withDeclaredEnums = addEnums(csharp.server, this.declarations);
    this.seen = groupBy(seen, ({ component }) => component);
  }

  readonly defaultLocale: () => string = lazy(
    () => this.project.locale ?? readGameCultures(this.csharp)?.locale ?? 'en-US',
  );

  taggedMembers(): Map<string, string[]> {
    const inline = [...this.seen].flatMap(([name, fields]) =>
      fields.some(({ nodes }) => hasInlineTag(nodes[0])) ? name : [],
    );
    const names = new Set([...this.taggedClasses().keys(), ...this.declarations.components.keys(), ...inline]);
    const tagged = [...names].sort().map((name): [string, string[]] => {
      const info = this.classOf(name)?.info;
      const counts = (taggedIn: string | undefined): boolean =>
        taggedIn === 'yaml' || (taggedIn === 'csharp' && !info?.clientOnly);
      return [
        name,
        [...(info?.members.values() ?? [])].filter(({ taggedIn }) => counts(taggedIn)).map((member) => member.name),
      ];
    });
    return new Map(tagged.filter(([, members]) => members.length > 0));
  }

  classOf(name: string): ComponentClass | undefined {
    if (this.misses.has(name)) return undefined;
    const found = this.components.get(name) ?? this.build(name);
    if (this.misses.size >= mostMisses) this.misses.clear();
    if (found) this.components.set(name, found);
    else this.misses.add(name);
    if (found?.declared.size) this.declarers.set(found.type, found);
    return found;
  }

  catalogOf({ definition: { catalog } }: Type): SourceCatalog {
    return catalog instanceof SourceCatalog ? catalog : this.catalog;
  }

  declaring(type: Type): ComponentClass | undefined {
    return this.declarers.get(type);
  }

  prototypeClass(kind: string): Type | undefined {
    return this.kind(kind).type;
  }

  kindRules(kind: string): InheritanceRules {
    return this.kind(kind).rules;
  }

  inferredClass(keys: readonly string[]): Type {
    const name = JSON.stringify(keys);
    const type = this.inferred.get(name) ?? inferredClass(keys, this.withDeclaredEnums);
    this.inferred.set(name, type);
    return type;
  }

  typeNamed(name: string): Type {
    let type = this.named.get(name);
    if (!type) {
      const anywhere = this.inferredClass([]);
      type = resolveType(parseTypeName(name) ?? namedType(name), anywhere.contextOf(anywhere.definition.first));
      this.named.set(name, type);
    }
    return type;
  }

  private kind(kind: string): { type: Type | undefined; rules: InheritanceRules } {
    let found = this.kinds.get(kind);
    if (!found) {
      const type =
        kind === 'entity'
          ? undefined
          : (findPrototypeClass(this.catalog, kind) ?? findPrototypeClass(this.csharp.client(), kind));
      found = { type, rules: type ? this.inheritance.rulesFor(type) : defaultRules };
      this.kinds.set(kind, found);
    }
    return found;
  }

  private build(name: string): ComponentClass | undefined {
    // A plain project has no engine, so its `PointLight` is only what its own YAML says.
    const findIn = (catalog: SourceCatalog): Type | undefined =>
      this.project.kind === 'game' ? findComponentClass(catalog, name) : undefined;
    const onServer = this.taggedClasses().get(name) ?? findIn(this.catalog);
    const base = onServer ?? findIn(this.csharp.client());
    const declared = this.declarations.components.get(name);
    const seen = this.seen.get(name);
    if (!base && !declared && !seen) return undefined;
    const members = new Map(declared);
    for (const field of seen ?? []) addSeenField(members, field, base);
    return new ComponentClass(
      name,
      base,
      base !== onServer,
      [...members.values()],
      this.withDeclaredEnums,
      this.inheritance,
    );
  }
}

/** `!guidebook` tags the member that reads the key, or makes one if there is none. */
function addSeenField(
  members: Map<string, MemberDeclaration>,
  { key, nodes }: SeenField,
  base: Type | undefined,
): void {
  const [node] = nodes;
  const tagged = hasInlineTag(node);
  const declared = [...members.values()].find(
    (member) => !member.derived && (member.key ?? defaultKey(member.name)) === key,
  );
  const written = base && dataFieldsOf(base).find((field) => field.key === key)?.member;
  const name = declared?.name ?? written?.name ?? upperFirst(key);
  const before = members.get(name);
  if (declared || written) members.set(name, { name, node, ...before, tagged: tagged || before?.tagged === true });
  // Of two keys that differ in their first letter's case, the tagged one is the member.
  else if ((!before || (tagged && before.isInferred && !before.tagged)) && !base?.dataMember(name))
    members.set(name, { name, node, key, tagged, type: inferType(nodes), isInferred: true });
}

function addEnums(source: SourceCatalog, { enums }: Declarations): Catalog {
  const catalog: Catalog = {
    library: source.library,
    named: (name) => definitions.get(name) ?? source.named(name),
    extending: (method) => source.extending(method),
    globalUsings: () => source.globalUsings(),
    mayAssign: (...asked) => source.mayAssign(...asked),
  };
  const definitions = new Map(
    [...enums].map(([name, part]) => [name, [new TypeDefinition([part], catalog, 'project')]]),
  );
  return catalog;
}
