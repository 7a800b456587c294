/** The engine's inheritance: the child wins, then the first parent, field by field, as the field's C# attributes say. */
import { cached } from '../../../shared/cache.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import type { Prototype } from './prototype.ts';
import { unmerged, whyUnmerged } from './unmerged.ts';

/** How the fields of one C# type inherit. An object of these must keep its identity, since it keys caches. */
export interface InheritanceRules {
  /** `always` and `never` are `[AlwaysPushInheritance]` and `[NeverPushInheritance]`; by default a field is replaced whole. */
  push(key: string): 'default' | 'always' | 'never';
  /** For a field that is always pushed and whose type is a data definition: that type's rules. */
  nested(key: string): InheritanceRules | undefined;
  /** The type's inheritance handler, which takes the place of the rest. It gives undefined for nodes that it leaves alone. */
  readonly merge?: ((child: YamlNode, parent: YamlNode) => YamlNode | undefined) | undefined;
}

/** For a type whose C# is not at hand. */
export const defaultRules: InheritanceRules = { push: () => 'default', nested: () => undefined };

const ownKeys: readonly string[] = ['abstract', 'parent'];

interface Inherited {
  readonly rules: InheritanceRules;
  readonly node: YamlMap | undefined;
}

/** By component name, or undefined for the prototype's own fields. Only the result for the latest rules is kept. */
const inheritedIn = cached((_prototype: Prototype) => new Map<string | undefined, Inherited>());

/** A prototype's fields with its ancestors'. For an entity's components, use {@link inheritComponent}. */
export function inheritFields(prototype: Prototype, rules: InheritanceRules): YamlMap {
  if (prototype.parents.length === 0) return prototype.own;
  const known = inheritedIn(prototype).get(undefined);
  if (known?.rules === rules && known.node) return known.node;
  const topLevel: InheritanceRules = { ...rules, push: (key) => (ownKeys.includes(key) ? 'never' : rules.push(key)) };
  const node = prototype.parents.reduce(
    (own, parent) => pushRoot(own, inheritFields(parent, rules), topLevel),
    prototype.own,
  );
  inheritedIn(prototype).set(undefined, { rules, node });
  return node;
}

/** One component of an entity with its ancestors' fields. A child that adds nothing shares its parent's node. */
export function inheritComponent(
  prototype: Prototype,
  component: string,
  rules: InheritanceRules,
): YamlMap | undefined {
  const results = inheritedIn(prototype);
  const known = results.get(component);
  if (known?.rules === rules) return known.node;
  let node = prototype.ownComponentNames.includes(component) ? prototype.ownComponents.get(component) : undefined;
  for (const parent of prototype.parents) {
    const inherited = inheritComponent(parent, component, rules);
    // As in the engine, a component that the child does not mention arrives whole, never-pushed fields included.
    if (inherited) node = node ? pushRoot(node, inherited, rules) : inherited;
  }
  results.set(component, { rules, node });
  return node;
}

/** Names of an entity's components, its own first. */
export const componentNames: (prototype: Prototype) => readonly string[] = cached((prototype: Prototype) => [
  ...new Set([...prototype.ownComponentNames, ...prototype.parents.flatMap(componentNames)]),
]);

/** The line from `prototype` to the ancestor that wins among those that pass `sets`; undefined if none does. */
export function inheritancePath(prototype: Prototype, sets: (ancestor: Prototype) => boolean): Prototype[] | undefined {
  const visited = new Set<Prototype>();
  const search = (current: Prototype): Prototype[] | undefined => {
    if (visited.has(current)) return undefined;
    visited.add(current);
    if (sets(current)) return [current];
    for (const parent of current.parents) {
      const path = search(parent);
      if (path) return [current, ...path];
    }
    return undefined;
  };
  return search(prototype);
}

function pushMap(child: YamlMap, parent: YamlMap, rules: InheritanceRules): YamlMap {
  const merged = new Map(child.entries());
  for (const [key, inherited] of parent.entries()) {
    const push = rules.push(key);
    if (push === 'never') continue;
    const own = merged.get(key);
    if (!own) merged.set(key, inherited);
    else if (push === 'always') merged.set(key, pushNode(own, inherited, rules.nested(key)));
  }
  return child.withEntries(merged);
}

function pushRoot(child: YamlMap, parent: YamlMap, rules: InheritanceRules): YamlMap {
  const merged = pushNode(child, parent, rules);
  return merged instanceof YamlMap ? merged : child;
}

/** Joins a value to its parent's, as for a field that is always pushed. */
export function pushNode(child: YamlNode, parent: YamlNode, rules: InheritanceRules | undefined): YamlNode {
  const reason = whyUnmerged(child) ?? whyUnmerged(parent);
  if (reason !== undefined) return unmerged(child, reason);
  const handled = rules?.merge?.(child, parent);
  if (handled) return handled;
  if (child instanceof YamlMap && parent instanceof YamlMap) return pushMap(child, parent, rules ?? defaultRules);
  if (child instanceof YamlList && parent instanceof YamlList)
    return new YamlList(child.file, child.offset, child.tag, child.items.concat(parent.items));
  return child;
}
