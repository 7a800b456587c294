/** Settles what one id stands for, given every definition of it: duplicates, partial prototypes and its own shape. */
import { prototypeDiagnostic } from '../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../shared/diagnostic.ts';
import { nodesEqual, YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import type { FolderLists } from './folder-lists.ts';
import { combineMaps, hasTag, modifiedTag } from './partial.ts';
import type { Definition } from './prototype-file.ts';

/** A prototype that is not yet linked to its parents. */
export interface Merged {
  readonly own: YamlMap;
  readonly abstract: boolean;
  readonly parentIds: readonly YamlScalar[];
  readonly ownComponents: ReadonlyMap<string, YamlMap>;
  readonly fault: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

const noComponents: ReadonlyMap<string, YamlMap> = new Map();

/** @param definitions In file order. */
export function mergeDefinitions(definitions: readonly Definition[], lists: FolderLists): Merged | undefined {
  const rank = ({ node }: Definition): number => lists.partial.indexOf(node.file.path);
  let merger: Merger | undefined;
  for (const definition of definitions.length > 1 ? definitions.toSorted((a, b) => rank(a) - rank(b)) : definitions) {
    const ignored = lists.ignored.indexOf(definition.node.file.path) >= 0;
    if (merger && rank(definition) >= 0) merger.addPartial(definition.node, ignored);
    else if (merger) merger.addDuplicate(definition.node);
    else if (!hasTag(definition.node.get('type')?.tag, '!PartialOnly')) merger = new Merger(definition, ignored);
  }
  return merger?.finish();
}

class Merger {
  private own: YamlMap;
  private parents: YamlNode | undefined;
  private fault: string | undefined;
  private readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly first: Definition,
    private ignored: boolean,
  ) {
    this.own = first.node;
    this.parents = first.node.get('parent');
  }

  addPartial(node: YamlMap, ignored: boolean): void {
    this.own = combineMaps(this.own, node).node;
    this.ignored ||= ignored;
    // The engine takes the parents from the last definition that names any, not from the combined list.
    this.parents = node.get('parent') ?? this.parents;
  }

  addDuplicate(node: YamlMap): void {
    const { kind, id, node: original } = this.first;
    const { file, line } = (original.get('id') ?? original).location;
    const message = `The ${kind} ${id} is already defined at ${file}:${line}.`;
    this.diagnostics.push(prototypeDiagnostic('prototype-duplicate', (node.get('id') ?? node).location, message));
    // Within a file the first wins, but the engine loads files in a random order.
    if (node.file !== original.file && !nodesEqual(node, original))
      this.fault ??= `${id} is defined in two files, and the game may load either`;
  }

  finish(): Merged {
    const abstract = this.readAbstract() || this.ignored;
    const parentIds = this.readParents();
    const ownComponents = this.first.kind === 'entity' ? this.readComponents() : noComponents;
    return { own: this.own, abstract, parentIds, ownComponents, fault: this.fault, diagnostics: this.diagnostics };
  }

  private readAbstract(): boolean {
    const node = this.own.get('abstract');
    const text = node instanceof YamlScalar ? node.text.trim().toLowerCase() : undefined;
    if (node && text !== 'true' && text !== 'false')
      this.refuse(node, '`abstract` is neither true nor false', 'Write `abstract: true`, or remove the line.');
    return text === 'true';
  }

  private readParents(): YamlScalar[] {
    const nodes = this.parents instanceof YamlList ? this.parents.items : this.parents ? [this.parents] : [];
    for (const node of nodes) {
      if (!(node instanceof YamlScalar)) this.refuse(node, 'a parent is not an id', 'Write an id, or a list of ids.');
    }
    return nodes.filter((node) => node instanceof YamlScalar);
  }

  private readComponents(): ReadonlyMap<string, YamlMap> {
    const list = this.own.get('components');
    if (!list) return noComponents;
    const hint = 'Write each component once, as a list item that starts with `- type:`.';
    if (!(list instanceof YamlList)) this.refuse(list, '`components` is not a list', hint);
    const components = new Map<string, YamlMap>();
    for (const node of this.own.items('components')) {
      const name = node instanceof YamlMap ? node.text('type') : undefined;
      if (name === undefined) {
        if (node.tag !== modifiedTag) this.refuse(node, 'a component has no `type`', hint);
      } else if (components.has(name)) this.refuse(node, `the component ${name} is listed twice`, hint);
      else components.set(name, node as YamlMap);
    }
    return components;
  }

  private refuse(node: YamlNode, cause: string, hint: string): void {
    const message = `${this.first.id} does not load: ${cause}`;
    this.fault ??= message;
    this.diagnostics.push(prototypeDiagnostic('prototype-invalid', node.location, `${message}.`, { hint }));
  }
}
