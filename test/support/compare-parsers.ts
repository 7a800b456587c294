/** Holds the quick parser to the parser of record, for tests and for trying a real checkout. */
import type { SourceFile } from '../../server/game/files/source-file.ts';
import { parseFully } from '../../server/game/yaml/full-parser.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../../server/game/yaml/nodes.ts';
import { parseQuickly, reparseMap } from '../../server/game/yaml/quick-parser.ts';

export function compareParsers(file: SourceFile): 'same' | 'different' | 'left to the full parser' {
  const quick = parseQuickly(file);
  if (!quick) return 'left to the full parser';
  try {
    return isSame(quick, parseFully(file)) && quick.every(itemsReadAlikeAlone) ? 'same' : 'different';
  } catch {
    return 'different';
  }
}

/** A prototype is parsed again without the rest of its file. */
function itemsReadAlikeAlone(root: YamlNode): boolean {
  const maps = root instanceof YamlList ? root.items.filter((item) => item instanceof YamlMap) : [];
  return maps.every((map) => isSame([reparseMap(map) ?? map], [map]));
}

function isSame(a: readonly YamlNode[], b: readonly YamlNode[]): boolean {
  return JSON.stringify(a.map(outline)) === JSON.stringify(b.map(outline));
}

function outline(node: YamlNode): unknown {
  // Nothing is written where an empty scalar is, so only its line is compared.
  if (node instanceof YamlScalar)
    return [node.text ? node.offset : node.location.line, node.tag, node.text, node.quoted];
  if (node instanceof YamlList) return [node.offset, node.tag, node.items.map(outline)];
  return [node.offset, node.tag, node.keys, node.values.map(outline), [...(node.keyTags ?? [])]];
}
