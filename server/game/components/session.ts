/** One reading in progress. All that it learns beyond the entity and the C# passes through here, so that it can be recorded. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Value } from '../../../shared/value.ts';
import { startRun } from '../csharp/bind/compiler.ts';
import { type EngineRange, hasChange } from '../csharp/engine/engine-version.ts';
import type { Instance } from '../csharp/runtime/data.ts';
import { structOf } from '../csharp/runtime/objects.ts';
import type { Host, Run } from '../csharp/runtime/run.ts';
import { notFollowed, sourceMissing, Unknown } from '../csharp/runtime/unknown.ts';
import type { SourceCatalog } from '../csharp/source-catalog.ts';
import type { Type } from '../csharp/types/type.ts';
import type { EntityField } from '../locale/entity-text.ts';
import { componentNames, type InheritanceRules, inheritComponent, inheritFields } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import type { ComponentClass } from './component-class.ts';
import type { ReadContext } from './component-model.ts';
import { readInferredObject } from './read-inferred.ts';
import { readRoot } from './read-node.ts';
import { componentName, prototypeKind } from './registry.ts';
import type { Serializers } from './serializers.ts';

/** What a session needs of the component model. */
export interface Classes {
  readonly catalog: SourceCatalog;
  readonly serializers: Serializers;
  readonly engine: EngineRange;
  /** The side of the game that declares the type. */
  catalogOf(type: Type): SourceCatalog;
  defaultLocale(): string;
  classOf(component: string): ComponentClass | undefined;
  /** The component whose objects have this class, if it has members that YAML declares. */
  declaring(type: Type): ComponentClass | undefined;
  prototypeClass(kind: string): Type | undefined;
  kindRules(kind: string): InheritanceRules;
  /** A class with a member for each of these YAML keys. */
  inferredClass(keys: readonly string[]): Type;
  /** The type that a C# type name means outside any namespace. */
  typeNamed(name: string): Type;
}

/** Each ends the sentence "It depends on …". A checkout seldom says which version of the engine it runs on. */
export const doubts = {
  setters: 'which setters YAML calls, and in what order, which differs between versions of the engine',
  backingField:
    'whether YAML sets a property through its setter or its backing field, which differs between versions of the engine',
  equalValue: 'whether a value that equals the default is assigned, which differs between versions of the engine',
  record: 'how a data record is constructed, which differs between versions of the engine',
  order: 'the order of EnumeratePrototypes, which the engine does not define',
};

export class Session implements Host {
  readonly run: Run = startRun(this);
  readonly warnings: Diagnostic[] = [];
  /** If not, the result holds for every entity that shares the component's node, in any snapshot. */
  usedContext = false;
  /** Set where the game may go either of two ways. The reading then holds only if a recheck agrees. */
  doubt: string | undefined;
  private readonly objects = new Map<YamlMap, Instance>();

  constructor(
    readonly classes: Classes,
    private readonly given: ReadContext,
    /** Takes the other way at each doubt: that of the engine from version 282, and prototypes in reverse. */
    readonly isRecheck = false,
  ) {}

  get catalog(): SourceCatalog {
    return this.classes.catalog;
  }

  get engine(): EngineRange {
    return this.classes.engine;
  }

  /** Whether the engine fills in data fields by reflection. If that can't be told, the recheck takes the other way. */
  usesReflection(doubt: string): boolean {
    const isGenerated = hasChange(this.engine, 'generatedReaders');
    if (isGenerated === undefined) this.doubt ??= doubt;
    return !(isGenerated ?? this.isRecheck);
  }

  get systemDefaults(): boolean {
    return this.context.systemDefaults === true;
  }

  locale(): string {
    return this.context.locale ?? this.classes.defaultLocale();
  }

  message(id: string, args: ReadonlyMap<string, Value>): string {
    const text = this.context.formatMessage?.(id, args);
    if (text !== undefined) return text;
    if (args.size > 0) throw notFollowed('Loc.GetString with arguments');
    const texts = this.context.translations(id);
    const found = texts[this.locale()] ?? texts[this.classes.defaultLocale()] ?? texts['en-US'];
    if (found === undefined) throw new Unknown(`there is no message ${id}`);
    return found;
  }

  entityText(id: string, field: EntityField): string {
    const text = this.context.entityName?.(id, field);
    if (text === undefined) throw notFollowed(`an entity's ${field}`);
    return text;
  }

  prototype(type: Type, id: string): Instance | undefined {
    const kind = kindOf(type);
    if (kind === 'entity') return this.find(kind, id) && structOf(type, [id]);
    return this.prototypeOf(kind, id, type.plain);
  }

  /** Where no C# describes the kind, its class is inferred from its keys. */
  prototypeOf(kind: string, id: string, type = this.classes.prototypeClass(kind)): Instance | undefined {
    const fields = this.fieldsOf(kind, id);
    return (
      fields && this.shared(fields, () => (type ? readRoot(fields, type, this) : readInferredObject(fields, this)))
    );
  }

  prototypeIds(type: Type): readonly string[] {
    this.doubt ??= doubts.order;
    const ids = this.idsOf(kindOf(type));
    return this.isRecheck ? ids.reverse() : ids;
  }

  componentName(type: Type): string {
    const name = componentName(type);
    if (name === undefined) throw sourceMissing(type.display);
    return name;
  }

  hasComponent(entityId: string, name: string): boolean {
    const entity = this.find('entity', entityId);
    return entity !== undefined && componentNames(entity).includes(name);
  }

  component(entityId: string, name: string): Instance | undefined {
    if (this.hasComponent(entityId, name) && this.classes.classOf(name)?.info.clientOnly)
      throw sourceMissing(`the component ${name}`);
    return this.componentOnEitherSide(entityId, name);
  }

  /** Those of the client too, which the server's own code can't see. */
  componentOnEitherSide(entityId: string, name: string): Instance | undefined {
    const entity = this.find('entity', entityId);
    if (!entity || !this.hasComponent(entityId, name)) return undefined;
    const found = this.classes.classOf(name);
    if (!found) throw sourceMissing(`the component ${name}`);
    const data = inheritComponent(entity, name, found.rules);
    return data && this.shared(data, () => found.instantiate(data, this));
  }

  /** Keeps the fault in the content that made a value unknown, if one did. */
  report({ details: { diagnostic } }: Unknown): void {
    if (diagnostic && !this.warnings.includes(diagnostic)) this.warnings.push(diagnostic);
  }

  /** The session that checks this one's doubts. */
  recheck(): Session {
    return new Session(this.classes, this.given, true);
  }

  idsOf(kind: string): string[] {
    return this.context.prototypes.ofKind(kind).flatMap((prototype) => (prototype.abstract ? [] : prototype.id));
  }

  fieldsOf(kind: string, id: string): YamlMap | undefined {
    const prototype = this.find(kind, id);
    // Finding the rules means parsing the kind's class, which a prototype with no parents can do without.
    return prototype?.parents.length ? inheritFields(prototype, this.classes.kindRules(kind)) : prototype?.own;
  }

  /** A prototype's display name by locale, where its `name` is a message. */
  labelsOf(kind: string, id: string): Readonly<Record<string, string>> {
    const name = this.fieldsOf(kind, id)?.text('name');
    return name === undefined ? {} : this.context.translations(name);
  }

  private get context(): ReadContext {
    this.usedContext = true;
    return this.given;
  }

  private find(kind: string, id: string): Prototype | undefined {
    const prototype = this.context.prototypes.get(kind, id);
    if (prototype?.fault) throw new Unknown(`${id} can't be read: ${prototype.fault}`);
    return prototype?.abstract ? undefined : prototype;
  }

  private shared(node: YamlMap, create: () => Instance): Instance {
    const instance = this.objects.get(node) ?? this.run.nested(create);
    this.objects.set(node, instance);
    return instance;
  }
}

function kindOf(type: Type): string {
  const kind = prototypeKind(type);
  if (kind === undefined) throw sourceMissing(type.display);
  return kind;
}
