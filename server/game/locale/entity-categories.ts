/** The categories of entities, which give a suffix to those that have none of their own. */

import { groupBy } from '../../../shared/group-by.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import type { ComponentModel } from '../components/component-model.ts';
import { componentNames } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { type YamlMap, YamlScalar } from '../yaml/nodes.ts';

/** The one category of the engine's own that has a suffix, with its English text for when the engine's files are absent. */
export const engineDebug = { id: 'Debug', suffix: 'entity-category-suffix-debug', text: 'DEBUG' } as const;

export class EntityCategories {
  private readonly byId = lazy(() => new Map(this.prototypes.map(({ id, own }) => [id, own])));

  /** Category ids by component: those that list the component, then those that its `[EntityCategory]` names. */
  private readonly byComponent = lazy(() => {
    const listed = this.prototypes.flatMap(({ id, own }) =>
      textsAt(own, 'components').map((component) => ({ component, category: id })),
    );
    return groupBy([...listed, ...this.components.categories()], ({ component }) => component);
  });

  /** In the engine's order: those written, those of its ancestors, then those of its components. */
  private readonly idsOf: (entity: Prototype) => ReadonlySet<string> = memoize((entity: Prototype) => {
    const isInheritable = (id: string): boolean => this.byId().get(id)?.text('inheritable')?.toLowerCase() !== 'false';
    const components = entity.abstract || this.byComponent().size === 0 ? [] : componentNames(entity);
    return new Set([
      ...textsAt(entity.own, 'categories'),
      ...entity.parents.flatMap((parent) => [...this.idsOf(parent)].filter(isInheritable)),
      ...components.flatMap((name) => this.byComponent().get(name) ?? []).map(({ category }) => category),
    ]);
  });

  constructor(
    readonly prototypes: readonly Prototype[],
    readonly components: ComponentModel,
  ) {}

  /** Message ids. */
  suffixesOf(entity: Prototype): string[] {
    const suffixOf = (id: string): string | undefined =>
      this.byId().get(id)?.text('suffix') ?? (id === engineDebug.id ? engineDebug.suffix : undefined);
    return [...this.idsOf(entity)].flatMap((id) => suffixOf(id) ?? []);
  }
}

function textsAt(map: YamlMap, key: string): string[] {
  return map.items(key).flatMap((item) => (item instanceof YamlScalar ? item.text : []));
}
