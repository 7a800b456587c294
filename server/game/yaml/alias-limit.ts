/** An alias costs nothing to parse, but whatever reads the tree visits it each time. This bounds that work. */
import { limits } from '../../../shared/limits.ts';
import { YamlList, type YamlNode, YamlScalar } from './nodes.ts';
import { YamlRefusal } from './refusal.ts';

export interface Extent {
  /** Nodes, with each alias counted in full. */
  readonly size: number;
  readonly depth: number;
}

const scalarExtent: Extent = { size: 1, depth: 0 };

export function limitAliasExpansion(roots: readonly YamlNode[]): void {
  const measured = new Map<YamlNode, Extent>();
  let gained = 0;
  for (const root of roots) {
    measure(root, measured, (repeated, owner) => {
      gained += repeated.size;
      if (gained <= limits.aliasExpansion) return;
      throw new YamlRefusal('yaml-limit', owner.offset, `Aliases expand to over ${limits.aliasExpansion} nodes.`);
    });
  }
}

export function measure(
  node: YamlNode,
  measured = new Map<YamlNode, Extent>(),
  onRepeat?: (repeated: Extent, owner: YamlNode) => void,
): Extent {
  if (node instanceof YamlScalar) return scalarExtent;
  let size = 1;
  let depth = 1;
  for (const child of node instanceof YamlList ? node.items : node.values) {
    const repeated = measured.get(child);
    if (repeated) onRepeat?.(repeated, node);
    const extent = repeated ?? measure(child, measured, onRepeat);
    size += extent.size;
    depth = Math.max(depth, extent.depth + 1);
  }
  if (depth > limits.nesting) throw tooDeep(node.offset);
  measured.set(node, { size, depth });
  return { size, depth };
}

export function tooDeep(offset: number): YamlRefusal {
  return new YamlRefusal('yaml-limit', offset, `The YAML nests more than ${limits.nesting} levels deep.`);
}
