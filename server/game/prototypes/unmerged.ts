/** Marks YAML that could not be joined to its parent's. It keeps what the child wrote, but its value is unknown. */
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';

export function unmerged(node: YamlNode, reason: string): YamlNode {
  const { file, offset, tag } = node;
  const copy =
    node instanceof YamlMap
      ? new YamlMap(file, offset, tag, node.keys, node.values)
      : node instanceof YamlList
        ? new YamlList(file, offset, tag, node.items)
        : new YamlScalar(file, offset, tag, node.text, node.quoted);
  return Object.assign(copy, { unmergedBecause: reason });
}

/** Undefined for sound YAML. */
export function whyUnmerged(node: YamlNode): string | undefined {
  return 'unmergedBecause' in node ? String(node.unmergedBecause) : undefined;
}
