/** Holds the quick parser to the parser of record, for tests and for trying a real checkout. */
import type { SourceFile } from '../../server/game/files/source-file.ts';
import { parseFully } from '../../server/game/yaml/full-parser.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../server/game/yaml/nodes.ts';
import { parseQuickly } from '../../server/game/yaml/quick-parser.ts';

export function compareParsers(file: SourceFile): 'same' | 'different' | 'left to the full parser' {
  const quick = parseQuickly(file);
  if (!quick) return 'left to the full parser';
  try {
    return JSON.stringify(quick.map(outline)) === JSON.stringify(parseFully(file).map(outline)) ? 'same' : 'different';
  } catch {
    return 'different';
  }
}

function outline(node: YamlNode): unknown {
  // Nothing is written where an empty scalar is, so only its line is compared.
  if (node instanceof YamlScalar)
    return [node.text ? node.offset : node.location.line, node.tag, node.text, node.quoted];
  if (node instanceof YamlList) return [node.offset, node.tag, node.items.map(outline)];
  return [node.offset, node.tag, node.keys, node.values.map(outline), [...(node.keyTags ?? [])]];
}
