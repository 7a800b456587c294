/** How the fields of a C# class inherit: by their attributes, and by the inheritance handlers of their types. */
import { memoize } from '../../../shared/memoize.ts';
import { startRun } from '../csharp/bind/compiler.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Type } from '../csharp/types/type.ts';
import { defaultRules, type InheritanceRules, pushNode } from '../prototypes/inherit.ts';
import { unmerged } from '../prototypes/unmerged.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import { fieldsByKey, type Push } from './data-fields.ts';
import { nodeClassOf } from './data-nodes.ts';
import { runHandler, type Serializers } from './serializers.ts';

export class InheritanceTable {
  /** Only the declared class's fields are pushed, even into a node whose `!type:` picks a subclass. */
  private readonly nestedRules = memoize((type: Type): InheritanceRules => {
    if (type.builtin === 'ComponentRegistry')
      return { ...defaultRules, merge: (child, parent) => this.mergeComponents(child, parent) };
    const isDefinition =
      type.definition.provenance === 'project' && type.kind !== 'interface' && !type.definition.has('abstract');
    if (!isDefinition) return { ...defaultRules, merge: this.handlerOf(type) };
    const seesAllFields = type.lineage.every(({ base }) => !base?.isOpaque);
    return this.rulesOf(type, new Map(), seesAllFields ? 'never' : 'default');
  });

  constructor(
    private readonly serializers: Serializers,
    private readonly componentRules: (name: string) => InheritanceRules,
  ) {}

  /** For a component or a prototype. `declared` holds what YAML declarations say of their keys. */
  rulesFor(type: Type, declared: ReadonlyMap<string, Push> = new Map()): InheritanceRules {
    const pushes = [...declared.values(), ...[...fieldsByKey(type).values()].map((field) => field.push)];
    // The shared object keeps inherited nodes cached across edits of the C#.
    const isUsual = pushes.every((push) => push === 'default') && !this.handlerOf(type);
    return isUsual ? defaultRules : this.rulesOf(type, declared, 'default');
  }

  private rulesOf(type: Type, declared: ReadonlyMap<string, Push>, otherwise: Push): InheritanceRules {
    const fields = fieldsByKey(type);
    return {
      push: (key) => declared.get(key) ?? fields.get(key)?.push ?? otherwise,
      nested: (key) => {
        const field = fields.get(key);
        return field && this.nestedRules(field.member.type.underlying.plain);
      },
      merge: this.handlerOf(type),
    };
  }

  /** Runs the checkout's `ITypeInheritanceHandler`. Its result is cached with the prototype, so it may read nothing else. */
  private handlerOf(declared: Type): InheritanceRules['merge'] {
    const type = declared.definition.givenBase ?? declared;
    if (!this.serializers.find('PushInheritance', type)) return undefined;
    return (child, parent) => {
      const handler = this.serializers.find('PushInheritance', type, nodeClassOf(child));
      if (!handler) return undefined;
      const run = startRun();
      const push = (own: YamlNode, inherited: YamlNode, part: Type): YamlNode => {
        // A handler that called back for its own type would never return.
        if (part.is(type)) throw new Unknown('it pushes its own type');
        return pushNode(own, inherited, this.nestedRules(part.underlying.plain));
      };
      const merged = settle(() => runHandler(handler, child, parent, type, { run, push }));
      if (!(merged instanceof Unknown)) return merged;
      return unmerged(child, `the inheritance handler ${handler.name} can't be followed: ${merged.reason}`);
    };
  }

  /** The engine's own handler for a list of components, which joins those of one type. */
  private mergeComponents(child: YamlNode, parent: YamlNode): YamlNode | undefined {
    if (!(child instanceof YamlList && parent instanceof YamlList)) return undefined;
    const nameOf = (item: YamlNode): string | undefined => (item instanceof YamlMap ? item.text('type') : undefined);
    const items = [...child.items];
    for (const inherited of parent.items) {
      const name = nameOf(inherited);
      const index = items.findIndex((item) => nameOf(item) === name);
      const own = items[index];
      if (own && name !== undefined) items[index] = pushNode(own, inherited, this.componentRules(name));
      else items.push(inherited);
    }
    return new YamlList(child.file, child.offset, child.tag, items);
  }
}
