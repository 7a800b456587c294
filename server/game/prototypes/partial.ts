/**
 * Lays a partial prototype over an earlier one, as the engine does. Its quirks are kept, since they decide values:
 * lists are walked from the end, and collections in two lists combine by position, not by their `type`.
 */
import { nodesEqual, YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';

/** Marks a collection that a partial prototype took something out of. */
export const modifiedTag = '!PartialModified';

interface Combined<Node> {
  readonly node: Node;
  /** A removal left the map empty, so its list should drop it. */
  readonly emptied: boolean;
}

export function hasTag(tag: string | undefined, wanted: string): boolean {
  return tag?.toLowerCase() === wanted.toLowerCase();
}

export function combineMaps(existing: YamlMap, partial: YamlMap): Combined<YamlMap> {
  const entries = new Map(existing.entries());
  let { tag } = existing;
  let emptied = false;
  for (const [key, node] of partial.entries()) {
    const marked = (wanted: string): boolean => hasTag(partial.keyTags?.get(key), wanted) || hasTag(node.tag, wanted);
    let current = entries.get(key);
    if (current && marked('!Clear')) {
      current = cleared(current);
      entries.set(key, current);
    }
    if (marked('!Remove')) {
      if (!isEmpty(node) && !(current && nodesEqual(current, node))) continue;
      entries.delete(key);
      tag = modifiedTag;
      emptied ||= entries.size === 0;
    } else {
      const combined = current && combine(current, node);
      if (combined) entries.set(key, combined.node);
      else if (!isEmpty(node)) entries.set(key, node);
    }
  }
  const { file, offset, keyTags } = existing;
  return { node: new YamlMap(file, offset, tag, [...entries.keys()], [...entries.values()], keyTags), emptied };
}

function combine(existing: YamlNode, partial: YamlNode): Combined<YamlNode> | undefined {
  if (existing instanceof YamlMap && partial instanceof YamlMap) return combineMaps(existing, partial);
  if (!(existing instanceof YamlList && partial instanceof YamlList)) return undefined;
  return { node: combineLists(existing, partial), emptied: false };
}

function combineLists(existing: YamlList, partial: YamlList): YamlList {
  const items = [...existing.items];
  for (const [position, node] of [...partial.items.entries()].reverse()) {
    const current = items[position];
    const combined = current && combine(current, node);
    if (combined?.emptied && isEmpty(combined.node)) items.splice(position, 1);
    else if (combined) items[position] = combined.node;
    else if (hasTag(node.tag, '!Remove')) {
      const found = items.findIndex((item) => nodesEqual(item, node));
      if (found >= 0) items.splice(found, 1);
    } else if (!removesOnlyKey(node)) items.splice(insertionIndex(node, items.length), 0, node);
  }
  return new YamlList(existing.file, existing.offset, existing.tag, items);
}

function insertionIndex(node: YamlNode, length: number): number {
  const [, fromEnd, digits] = /^!Index:(-?)(\d+)$/.exec(node.tag ?? '') ?? [];
  if (digits === undefined) return length;
  return Math.max(0, fromEnd ? length - Number(digits) : Number(digits));
}

function removesOnlyKey(node: YamlNode): boolean {
  return node instanceof YamlMap && node.keys.length === 1 && node.keyTags?.get(node.keys[0] ?? '') === '!Remove';
}

function cleared(node: YamlNode): YamlNode {
  if (node instanceof YamlMap) return new YamlMap(node.file, node.offset, modifiedTag, [], []);
  return node instanceof YamlList ? new YamlList(node.file, node.offset, modifiedTag, []) : node;
}

function isEmpty(node: YamlNode): boolean {
  if (node instanceof YamlMap) return node.keys.length === 0;
  return node instanceof YamlList ? node.items.length === 0 : node.text.trim() === '';
}
