/** Changes the text of `protodata.facts.yml`. It keeps the file sorted, and keeps comments with their entries. */
import { type Document, isMap, isScalar, isSeq, parseDocument, YAMLMap, YAMLSeq } from 'yaml';
import type { FactSource } from '../../../../shared/page/write-fact.ts';
import type { Anchor } from './anchor.ts';
import type { Entry, Group } from './read-facts.ts';

export interface EntryChange {
  /** The entry that is rewritten or removed. Absent for a new one. */
  readonly replaces?: Entry | undefined;
  /** Absent to remove it. */
  readonly entry?: { readonly group: Group; readonly anchor: Anchor; readonly fact: FactSource | undefined };
}

const header = `# Ties numbers in pages, descriptions and messages to their sources, for "protodata check".
# Each entry quotes a sentence, with its number in <angle brackets>.
`;

/** @param source The file's text, which must have no errors. Empty if there is no file yet. */
export function withEntryChanges(source: string, changes: readonly EntryChange[]): string {
  const lines = source.replace(/\r\n?/g, '\n');
  const isBlank = !/^\s*[^#\s]/m.test(lines);
  const document: Document = parseDocument(
    isBlank ? `${lines.trim() ? `${lines.trimEnd()}\n` : header}version: 1\n` : lines,
  );
  const groups = listAt(document.contents as YAMLMap, 'files');
  const lists = groups.items.map((group) => listAt(group, 'numbers'));
  // Positions are those of the file as it was read, so all are looked up before anything moves.
  const replaced = changes.map(({ replaces }) => {
    const list = replaces && lists[replaces.position[0]];
    return { list, node: replaces && list?.items[replaces.position[1]] };
  });
  for (const [index, { entry }] of changes.entries()) {
    const { list, node = new YAMLMap() } = replaced[index] ?? {};
    if (list) list.items = list.items.filter((item) => item !== node);
    if (!entry) continue;
    const { anchor, fact } = entry;
    const { text, under, needs, exact, among } = anchor;
    const statement = { fact: fact?.expression, within: fact?.within, is: fact?.is, nofact: fact ? undefined : true };
    setFields(document, node, { text, under, needs, exact, among, ...statement });
    const oldGroup = groups.items.find((group) => list && group.get('numbers') === list);
    listAt(groupFor(document, groups, entry.group, oldGroup), 'numbers').items.push(node);
  }
  groups.items = groups.items.filter((group) => listAt(group, 'numbers').items.length > 0 || hasComment(group));
  sortBy(groups, (group) => String(group.get('file')));
  for (const [index, group] of groups.items.entries()) {
    group.spaceBefore = index > 0;
    sortBy(listAt(group, 'numbers'), entryOrder);
  }
  // In block style an empty list would be written as "[]" at the start of the next line, which is not YAML.
  for (const list of [...groups.items.map((group) => listAt(group, 'numbers')), groups])
    list.flow = list.items.length === 0;
  const text = document.toString({ lineWidth: 0, indentSeq: false, nullStr: '' });
  return source.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}

/** @param oldGroup The entry's group so far. If the entry is its last, its comments move along. */
function groupFor(
  document: Document,
  groups: YAMLSeq<YAMLMap>,
  { file, page, exact }: Group,
  oldGroup?: YAMLMap,
): YAMLMap {
  const known = groups.items.find((group) => group.get('file') === file);
  const group = known ?? new YAMLMap();
  if (!known) groups.items.push(group);
  setFields(document, group, { file, page, exact, numbers: listAt(group, 'numbers') });
  if (oldGroup && oldGroup !== group && listAt(oldGroup, 'numbers').items.length === 0) {
    group.commentBefore = [group.commentBefore, oldGroup.commentBefore].filter(Boolean).join('\n') || undefined;
    oldGroup.commentBefore = undefined;
  }
  return group;
}

function hasComment(group: YAMLMap): boolean {
  const parts = [group, ...group.items.flatMap(({ key, value }) => [key, value])];
  return parts.some((part) => (isMap(part) || isSeq(part) || isScalar(part)) && (part.comment || part.commentBefore));
}

/** Makes the list if there is none. The parser gives the comment above a first item to the list, so it is moved. */
function listAt(map: YAMLMap, key: string): YAMLSeq<YAMLMap> {
  const known = map.get(key, true) as unknown;
  const list = isSeq(known) ? (known as YAMLSeq<YAMLMap>) : new YAMLSeq<YAMLMap>();
  if (list !== known) {
    if (isScalar(known)) list.commentBefore = known.commentBefore ?? known.comment;
    map.set(key, list);
  }
  const [first] = list.items;
  if (first && list.commentBefore) {
    first.commentBefore = [list.commentBefore, first.commentBefore].filter(Boolean).join('\n');
    list.commentBefore = undefined;
  }
  list.flow = false;
  return list;
}

/** Sets the keys in this order, and removes those that are undefined. A value that stays keeps its spelling. */
function setFields(document: Document, map: YAMLMap, fields: Readonly<Record<string, unknown>>): void {
  const pairOf = (key: string): YAMLMap['items'][number] | undefined =>
    map.items.find((pair) => (isScalar(pair.key) ? pair.key.value : pair.key) === key);
  const comments: (string | null | undefined)[] = [map.commentBefore];
  map.items = Object.entries(fields).flatMap(([key, value]) => {
    const pair = pairOf(key);
    const old = isScalar(pair?.value) ? pair.value : undefined;
    if (value === undefined) comments.push(isScalar(pair?.key) ? pair.key.commentBefore : undefined, old?.comment);
    else if (pair && old && String(old.value) !== String(value))
      pair.value = Object.assign(document.createNode(value), { comment: old.comment });
    return value === undefined ? [] : (pair ?? document.createPair(key, value));
  });
  map.commentBefore = comments.filter(Boolean).join('\n') || undefined;
}

/** By labels, sentence and the number's place in it. Its digits count last, so that a correction does not move it. */
function entryOrder(entry: YAMLMap): string {
  const field = (key: string): string => String(entry.get(key) ?? '');
  const text = field('text').replace(/\d[\d.,]*/g, '#');
  const place = (marked: string): string => String(marked.indexOf('<') + 1).padStart(6, '0');
  const among = field('among').replace(/[^<|]/g, '');
  return [field('under'), text.replace(/[<>]/g, ''), place(text), field('needs'), place(among)].join('\0');
}

/** By code units, which is the same on every machine. */
function sortBy(list: YAMLSeq<YAMLMap>, keyOf: (item: YAMLMap) => string): void {
  const keyed = list.items.map((item) => ({ item, key: keyOf(item) }));
  list.items = keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ item }) => item);
}
