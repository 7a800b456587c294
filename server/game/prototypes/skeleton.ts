/**
 * A prototype's skeleton is all that it writes, apart from its numbers, an entity's description and what an entity's
 * components hold. It is enough to find a prototype by its name, its parents or the ids that it mentions, and a change of
 * balance leaves it the same.
 */
import { digestOf } from '../../base/store/digest.ts';
import { stored } from '../../base/store/stored.ts';
import type { SourceFile } from '../files/source-file.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { type Definition, readPrototypeFile } from './prototype-file.ts';
import type { PrototypeStore } from './prototype-store.ts';

/** What stands at these keys is a name, even if it looks like a number. */
const namingKeys = ['id', 'parent', 'name', 'suffix', 'description', 'localizationId'];

/** Such as `-1.5` or `30s`. */
export function isWrittenNumber(text: string): boolean {
  return /^-?\d*\.?\d+[smh]?$/.test(text);
}

export function skeletonDigest({ sources }: PrototypeStore): string {
  const files = sources.contents.values().flatMap(({ definitions }) => definitions[0]?.file ?? []);
  return digestOf(
    files
      .map((file) => `${file.path}\n${skeletonOfFile(file)}\n`)
      .sort()
      .join(''),
  );
}

const skeletonOfFile = stored('skeleton', (file: SourceFile) =>
  digestOf(JSON.stringify(readPrototypeFile(file).definitions.map(skeletonOf))),
);

function skeletonOf({ kind, node }: Definition): unknown {
  return mapSkeleton(node, (value, key) => {
    if (kind === 'entity' && key === 'description') return 0;
    if (kind !== 'entity' || key !== 'components' || !(value instanceof YamlList))
      return nodeSkeleton(value, namingKeys.includes(key));
    const named = (item: YamlNode): YamlNode => (item instanceof YamlMap && item.get('type')) || item;
    return [value.tag, value.items.map((item) => [item.tag, nodeSkeleton(named(item), true)])];
  });
}

function nodeSkeleton(node: YamlNode, keepsNumbers: boolean): unknown {
  if (node instanceof YamlScalar)
    return !keepsNumbers && isWrittenNumber(node.text) ? 0 : [node.tag, node.text, node.quoted];
  if (node instanceof YamlList) return [node.tag, node.items.map((item) => nodeSkeleton(item, keepsNumbers))];
  return mapSkeleton(node, (value) => nodeSkeleton(value, keepsNumbers));
}

function mapSkeleton(map: YamlMap, ofValue: (value: YamlNode, key: string) => unknown): unknown {
  const entries = map
    .entries()
    .map(([key, value]) => [isWrittenNumber(key) ? 0 : key, map.keyTags?.get(key), ofValue(value, key)]);
  return { tag: map.tag, entries };
}
