/** `id: !type:CreateVariants` makes one prototype for each id; every such node in it gives each its own value. */
import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { measure } from '../yaml/alias-limit.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';

function isVariants(node: YamlNode | undefined): node is YamlMap & { tag: '!type:CreateVariants' } {
  return node instanceof YamlMap && node.tag === '!type:CreateVariants';
}

/** Expands the prototypes of one file, which share one budget of nodes. */
export class VariantExpander {
  private gained = 0;

  constructor(private readonly diagnostics: Diagnostic[]) {}

  expand(prototype: YamlMap): YamlMap[] {
    const id = prototype.get('id');
    if (!isVariants(id)) return [prototype];
    const ids = id.items('values');
    this.gained += ids.length * measure(prototype).size;
    if (this.gained > limits.aliasExpansion) {
      const message = `Variants expand to over ${limits.aliasExpansion} nodes.`;
      this.diagnostics.push(prototypeDiagnostic('yaml-limit', id.location, message));
      return [];
    }
    const faults = this.diagnostics.length;
    const variants: YamlMap[] = [];
    for (let index = 0; index < Math.max(ids.length, 1); index++) {
      variants.push(this.pickInMap(prototype, index));
      if (this.diagnostics.length > faults) return [];
    }
    return variants;
  }

  private pickInMap(map: YamlMap, index: number): YamlMap {
    const values = map.values.map((value) => (isVariants(value) ? this.pick(value, index) : this.pickIn(value, index)));
    return new YamlMap(map.file, map.offset, map.tag, map.keys, values, map.keyTags);
  }

  private pickIn(node: YamlNode, index: number): YamlNode {
    if (node instanceof YamlMap) return this.pickInMap(node, index);
    if (node instanceof YamlScalar) return node;
    const items = node.items.map((item) => this.pickIn(item, index));
    return new YamlList(node.file, node.offset, node.tag, items);
  }

  private pick(variants: YamlMap, index: number): YamlNode {
    const key = variants.get('sequences') ? 'sequences' : 'values';
    const choice = variants.items(key)[index];
    const texts = key === 'values' ? [choice] : choice instanceof YamlList ? choice.items : [undefined];
    if (choice && texts.every((text) => text instanceof YamlScalar)) return choice;
    const message = `These variants have no ${key === 'values' ? 'text' : 'list of texts'} for variant ${index + 1}.`;
    const hint = `Give \`${key}\` one entry for each id.`;
    this.diagnostics.push(prototypeDiagnostic('prototype-invalid', variants.location, message, { hint }));
    return variants;
  }
}
