/** One file's prototypes as written, with variants spelt out and nothing merged or inherited. */
import { prototypeDiagnostic } from '../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../shared/diagnostic.ts';
import { memoize } from '../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';
import { VariantExpander } from './variants.ts';

export interface Definition {
  readonly kind: string;
  readonly id: string;
  readonly node: YamlMap;
}

export interface PrototypeFile {
  readonly definitions: readonly Definition[];
  readonly broken: boolean;
  readonly hasInlineTags: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export const readPrototypeFile = memoize((file: SourceFile): PrototypeFile => {
  const parsed = parseYaml(file);
  const diagnostics = [...parsed.diagnostics];
  const definitions: Definition[] = [];
  const variants = new VariantExpander(diagnostics);
  const refuse = (node: YamlNode, message: string): void => {
    diagnostics.push(prototypeDiagnostic('prototype-invalid', node.location, message));
  };
  const define = (node: YamlMap): void => {
    const kind = node.text('type');
    const id = node.get('id');
    if (!kind) refuse(node, 'This prototype has no `type`.');
    else if (id instanceof YamlScalar) definitions.push({ kind, id: id.text, node });
    else refuse(id ?? node, `This ${kind} prototype has no \`id\`.`);
  };
  for (const document of parsed.documents) {
    if (!(document instanceof YamlList)) {
      refuse(document, 'The document is not a list of prototypes: is a leading `-` missing?');
      continue;
    }
    for (const item of document.items) {
      if (item instanceof YamlMap) variants.expand(item).forEach(define);
      else refuse(item, 'This list item is not a prototype.');
    }
  }
  return { definitions, broken: parsed.broken, hasInlineTags: file.text.includes('!guidebook'), diagnostics };
});
