import { YamlList, type YamlNode, YamlScalar } from '../../server/game/yaml/nodes.ts';

/** A node as strings, arrays and objects, to compare with a literal. */
export function plainYaml(node: YamlNode): unknown {
  if (node instanceof YamlScalar) return node.text;
  if (node instanceof YamlList) return node.items.map(plainYaml);
  return Object.fromEntries(node.entries().map(([key, value]) => [key, plainYaml(value)]));
}
