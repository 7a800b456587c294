/** The little that linking needs to know of a prototype, so that its YAML need not be kept. */

import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { modifiedTag } from './partial.ts';

export interface Outline {
  readonly abstract: boolean;
  readonly ignoredBy?: SourceLocation | undefined;
  readonly parentIds: readonly YamlScalar[];
  readonly componentNames: readonly string[];
  /** Why the game can't load it. */
  readonly fault: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

type Refuse = (node: YamlNode, cause: string, hint: string) => void;

const none: readonly never[] = [];

export function outlineOf(kind: string, id: string, node: YamlMap, parents = node.get('parent')): Outline {
  let fault: string | undefined;
  let diagnostics: Diagnostic[] | undefined;
  const refuse: Refuse = (at, cause, hint) => {
    const message = `${id} does not load: ${cause}`;
    fault ??= message;
    diagnostics ??= [];
    diagnostics.push(prototypeDiagnostic('prototype-invalid', at.location, `${message}.`, { hint }));
  };
  const abstract = readAbstract(node.get('abstract'), refuse);
  const parentIds = parents ? readParents(parents, refuse) : none;
  const componentNames = kind === 'entity' ? [...readComponents(node, refuse).keys()] : none;
  return { abstract, parentIds, componentNames, fault, diagnostics: diagnostics ?? none };
}

/** An outline as the cache holds it. Only one that has problems has the last part. */
export type PackedOutline = readonly [
  abstract: boolean,
  parents: readonly (readonly [offset: number, tag: string | null, text: string, quoted: boolean])[],
  componentNames: readonly string[],
  problems?: Pick<Outline, 'fault' | 'diagnostics'>,
];

export function packOutline({ abstract, parentIds, componentNames, fault, diagnostics }: Outline): PackedOutline {
  const parents = parentIds.map(({ offset, tag, text, quoted }) => [offset, tag ?? null, text, quoted] as const);
  const usual = [abstract, parents, componentNames] as const;
  return diagnostics.length > 0 ? [...usual, { fault, diagnostics }] : usual;
}

export function unpackOutline(packed: PackedOutline, file: SourceFile): Outline {
  const parents = packed[1].map((each) => new YamlScalar(file, each[0], each[1] ?? undefined, each[2], each[3]));
  return {
    abstract: packed[0],
    parentIds: parents.length > 0 ? parents : none,
    componentNames: packed[2].length > 0 ? packed[2] : none,
    fault: packed[3]?.fault,
    diagnostics: packed[3]?.diagnostics ?? none,
  };
}

function readAbstract(node: YamlNode | undefined, refuse: Refuse): boolean {
  const text = node instanceof YamlScalar ? node.text.trim().toLowerCase() : undefined;
  if (node && text !== 'true' && text !== 'false')
    refuse(node, '`abstract` is neither true nor false', 'Write `abstract: true`, or remove the line.');
  return text === 'true';
}

function readParents(parents: YamlNode, refuse: Refuse): readonly YamlScalar[] {
  const nodes = parents instanceof YamlList ? parents.items : [parents];
  const ids = nodes.every((node) => node instanceof YamlScalar)
    ? nodes
    : nodes.filter((node) => node instanceof YamlScalar);
  if (ids !== nodes) refuse(parents, 'a parent is not an id', 'Write an id, or a list of ids.');
  const again = ids.find(({ text }, index) => ids.findIndex((other) => other.text === text) < index);
  if (!again) return ids;
  // The engine counts a parent each time it is named but releases a child once, so it waits for ever.
  refuse(again, `the parent ${again.text} is listed twice, and the game would never finish loading`, 'Remove one.');
  return ids;
}

export function readComponents(entity: YamlMap, refuse?: Refuse): Map<string, YamlMap> {
  const hint = 'Write each component once, as a list item that starts with `- type:`.';
  const list = entity.get('components');
  if (list && !(list instanceof YamlList)) refuse?.(list, '`components` is not a list', hint);
  const components = new Map<string, YamlMap>();
  for (const node of entity.items('components')) {
    const name = node instanceof YamlMap ? node.text('type') : undefined;
    if (name === undefined) {
      if (node.tag !== modifiedTag) refuse?.(node, 'a component has no `type`', hint);
    } else if (components.has(name)) refuse?.(node, `the component ${name} is listed twice`, hint);
    else components.set(name, node as YamlMap);
  }
  return components;
}
