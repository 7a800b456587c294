/** Writes the YAML of an effect or a condition as one line of markup: `Glow (radius: 2; colors: red, blue)`. */
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';

export function nameAndFields(node: YamlNode): string {
  const name = node.typeName === undefined ? '' : `[bold]${escapeMarkup(node.typeName)}[/bold]`;
  return [name, content(node)].filter(Boolean).join(' ');
}

function content(node: YamlNode): string {
  if (node instanceof YamlScalar) return escapeMarkup(node.text);
  if (node instanceof YamlList) return node.items.map(nameAndFields).join(', ');
  const fields = node instanceof YamlMap ? node.entries() : [];
  const text = fields.map(([key, value]) => `${escapeMarkup(key)}: ${nameAndFields(value)}`).join('; ');
  return text && `(${text})`;
}
