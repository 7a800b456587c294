/** Settles what one id stands for, given every definition of it: ignored files, duplicates and partial prototypes. */

import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { SourceFile } from '../files/source-file.ts';
import { nodesEqual } from '../yaml/nodes.ts';
import type { FolderLists } from './folder-lists.ts';
import { outlineOf } from './outline.ts';
import { combineMaps, hasTag } from './partial.ts';
import type { Definition } from './prototype-file.ts';

/** A prototype that is not yet linked to its parents. */
export type Merged = Pick<Definition, 'kind' | 'id' | 'outline' | 'file' | 'offset' | 'node'> &
  Partial<Pick<Definition, 'release'>> & { readonly files?: readonly SourceFile[] };

/** @param definitions In file order. */
export function mergeDefinitions(definitions: readonly Definition[], lists: FolderLists): Merged | undefined {
  const [only] = definitions;
  const isUsual = only && definitions.length === 1 && !only.kindTag && lists.ignored.indexOf(only.file.path) < 0;
  return isUsual ? only : combine(definitions, lists);
}

function combine(definitions: readonly Definition[], lists: FolderLists): Merged | undefined {
  const rank = ({ file }: Definition): number => lists.partial.indexOf(file.path);
  const isIgnored = ({ file }: Definition): boolean => lists.ignored.indexOf(file.path) >= 0;
  const ordered = definitions.length > 1 ? definitions.toSorted((a, b) => rank(a) - rank(b)) : definitions;
  const start = ordered.findIndex(({ kindTag }) => !hasTag(kindTag, '!PartialOnly'));
  const first = ordered[start];
  if (!first || (start === ordered.length - 1 && !isIgnored(first))) return first;

  const { kind, id, file, offset } = first;
  const partials = ordered.slice(start + 1).filter((later) => rank(later) >= 0);
  const duplicates = ordered.slice(start + 1).filter((later) => rank(later) < 0);
  const node = partials.reduce((combined, partial) => combineMaps(combined, partial.node).node, first.node);
  // The engine takes the parents from the last definition that names any, not from the combined list.
  const parents = [first, ...partials].map((part) => part.node.get('parent')).findLast((parent) => parent);
  const own = outlineOf(kind, id, node, parents);
  // Within a file the first wins, but the engine loads files in a random order.
  const undecided = duplicates.some((other) => other.file !== file && !nodesEqual(other.node, first.node));
  const ignored = own.abstract ? undefined : [first, ...partials].find(isIgnored);
  const outline = {
    ...own,
    abstract: own.abstract || ignored !== undefined,
    ignoredBy: ignored && lists.ignored.lineCovering(ignored.file.path),
    fault: undecided ? `${id} is defined in two files, and the game may load either` : own.fault,
    diagnostics: [...own.diagnostics, ...duplicates.map((duplicate) => duplicateOf(first, duplicate))],
  };
  return { kind, id, file, offset, node, outline, files: definitions.map((each) => each.file) };
}

function duplicateOf({ kind, id, node: original }: Definition, { node }: Definition): Diagnostic {
  const { file, line } = (original.get('id') ?? original).location;
  const message = `The ${kind} ${id} is already defined at ${file}:${line}.`;
  return prototypeDiagnostic('prototype-duplicate', (node.get('id') ?? node).location, message);
}
