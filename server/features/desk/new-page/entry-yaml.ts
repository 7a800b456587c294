/** Writes a new guide entry, and its place among its parent's children, in the style of the YAML around them. */
import { stringify } from 'yaml';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { YamlList, type YamlMap, YamlScalar } from '../../../game/yaml/nodes.ts';
import { type Insertion, linesAfter, linesAtEnd } from './insertion.ts';

export interface EntryFields {
  readonly id: string;
  readonly name: string;
  /** The page's path, from the resources folder. */
  readonly text: string;
  readonly priority: number | undefined;
}

/** At the end of the file that holds `model`, which is another entry. */
export function addEntry(model: YamlMap, { id, name, text, priority }: EntryFields): Insertion {
  const { file } = model;
  const indent = /^ */.exec(lineBefore(file, model.offset))?.[0] ?? '';
  const modelPath = model.get('text');
  const path = modelPath instanceof YamlScalar && modelPath.quoted ? JSON.stringify(text) : scalar(text);
  const lines = ['- type: guideEntry', `  id: ${scalar(id)}`, `  name: ${scalar(name)}`, `  text: ${path}`];
  if (priority !== undefined) lines.push(`  priority: ${priority}`);
  return linesAtEnd(file, ['', ...lines.map((line) => indent + line)]);
}

/** @param inherited The children that `parent` has now. A list of its own would replace those that it inherits. */
export function addChild(parent: YamlMap, inherited: readonly string[], id: string): Insertion {
  const list = parent.get('children');
  if (!(list instanceof YamlList)) return addChildren(parent, [...inherited, id].map(scalar));
  const { file } = list;
  const last = list.items.at(-1);
  if (!(last instanceof YamlScalar)) return { file, offset: list.offset + 1, text: scalar(id) };
  if (file.text[list.offset] === '[') return { file, offset: endOf(last), text: `, ${scalar(id)}` };
  return linesAfter(file, last.offset, [`${' '.repeat(lineBefore(file, list.offset).length)}- ${scalar(id)}`]);
}

function addChildren(parent: YamlMap, ids: readonly string[]): Insertion {
  const { file, offset } = parent;
  const end = Math.max(offset, ...parent.values.flatMap((node) => (isOnOneLine(node) ? endOf(node) : [])));
  if (file.text[offset] === '{') return { file, offset: end, text: `, children: [${ids.join(', ')}]` };
  const indent = ' '.repeat(lineBefore(file, offset).length);
  return linesAfter(file, end, [`${indent}children:`, ...ids.map((id) => `${indent}- ${id}`)]);
}

function isOnOneLine(node: unknown): node is YamlScalar {
  return node instanceof YamlScalar && node.file.text.startsWith(node.text, node.offset + Number(node.quoted));
}

function endOf({ offset, text, quoted }: YamlScalar): number {
  return offset + text.length + (quoted ? 2 : 0);
}

function lineBefore(file: SourceFile, offset: number): string {
  return file.text.slice(offset - file.locate(offset).column + 1, offset);
}

/** In quotes only if YAML needs them. */
function scalar(text: string): string {
  return stringify(text, { lineWidth: 0, blockQuote: false }).trimEnd();
}
