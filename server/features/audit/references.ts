/** The prototypes that one refers to. A field's type is not always known, so any text that is an id counts. */

import { cached } from '../../../shared/cache.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';
import { partsOf } from './field-changes.ts';

const notReferences = new Set(['type', 'id', 'parent', 'components']);

export function referencesOf(snapshot: Snapshot, prototype: Prototype): Prototype[] {
  return partsOf(prototype).flatMap((component) => {
    const data = component === undefined ? snapshot.fields(prototype) : snapshot.componentData(prototype, component);
    return data ? referencesIn(snapshot)(data) : [];
  });
}

const referencesIn = cached(({ prototypes }: Snapshot) => {
  const all = prototypes.kinds().flatMap((kind) => prototypes.ofKind(kind));
  const byId = groupBy(all, ({ id }) => id);
  return memoize((data: YamlNode) => textsIn(data).flatMap((text) => byId.get(text) ?? []));
});

function textsIn(node: YamlNode): string[] {
  if (node instanceof YamlScalar) return [node.text];
  if (node instanceof YamlList) return node.items.flatMap(textsIn);
  return node.entries().flatMap(([key, value]) => (notReferences.has(key) ? [] : textsIn(value)));
}
