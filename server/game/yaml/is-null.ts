import { type YamlNode, YamlScalar } from './nodes.ts';

/** As the engine has it: an unquoted `null`, or nothing at all with no tag. */
export function isNull(node: YamlNode): boolean {
  return node instanceof YamlScalar && !node.quoted && (/^null$/i.test(node.text) || (node.text === '' && !node.tag));
}
