/** Finds the fields of prototypes that hold a description, and works out which prototypes show each of them. */
import { cached } from '../../../../shared/cache.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { memoizeText } from '../../../../shared/memoize.ts';
import { stored } from '../../../base/store/stored.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { TextSource } from '../../../game/locale/entity-text.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { type Definition, readPrototypeFile } from '../../../game/prototypes/prototype-file.ts';
import { question } from '../../../game/reads/recorded.ts';
import { shared } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { mayHaveNumber } from './measures.ts';

/** A description as one prototype writes it: the text itself, or the id of a message. */
export interface DescriptionField {
  readonly kind: string;
  readonly id: string;
  /** The keys and list positions that lead to it. An entity's component is named by its type. */
  readonly path: readonly string[];
  readonly scalar: YamlScalar;
}

/** Keys such as `desc`, `description` and `roleDescription`. An entity's `localizationId` leads to a description too. */
const descriptionKey = /(?:^d|D)esc(?:ription)?(?![a-z])|^localizationId$/;
/** Such a key in a file's text, with all that follows it up to the next key. */
const writtenField = /(?:[dD]esc\w*|localizationId)["']?[ \t]*:(.*(?:(?:\r\n?|\n)(?![ \t]*(?:- +)?\w+:\s).*)*)/g;
/** A single word may be a message's id. Of a quoted or block scalar or an alias, the pattern above may see only a part. */
const needsParsing = /^\s*(?:["'|>*&!]|[\w.-]+[ \t]*(?:[,}#\r\n]|$))/;

/** Leaves out most descriptions that have no number, since finding those in the text is far quicker than parsing. */
export const descriptionFields = cached((file: SourceFile): readonly DescriptionField[] =>
  fieldsWhere(file, (written) => needsParsing.test(written) || mayHaveNumber(written)),
);

/** The descriptions of those prototypes that write one whose source text passes the test. */
export function fieldsWhere(file: SourceFile, isWanted: (written: string) => boolean): DescriptionField[] {
  const places = [...file.text.matchAll(writtenField)]
    .filter(([, value = '']) => isWanted(value))
    .map(({ index }) => index);
  if (places.length === 0) return [];
  const { definitions } = readPrototypeFile(file);
  // The variants of one prototype share an offset.
  const starts = new Set(places.map((place) => definitions.findLast(({ offset }) => offset <= place)?.offset));
  return definitions.filter(({ offset }) => starts.has(offset)).flatMap(fieldsOf);
}

function fieldsOf({ kind, id, node }: Definition): DescriptionField[] {
  const walk = (at: YamlNode, path: readonly string[]): DescriptionField[] => {
    if (at instanceof YamlScalar) return descriptionKey.test(path.at(-1) ?? '') ? [{ kind, id, path, scalar: at }] : [];
    if (at instanceof YamlMap) return at.entries().flatMap(([key, value]) => walk(value, [...path, key]));
    return at.items.flatMap((item, index) => {
      const component = isComponents(kind, path) && path.length === 1 && item instanceof YamlMap && item.text('type');
      return walk(item, [...path, component || String(index)]);
    });
  };
  return walk(node, []);
}

function isComponents(kind: string, path: readonly string[]): boolean {
  return kind === 'entity' && path[0] === 'components';
}

/** The files that the game loads prototypes from. */
export function prototypeFiles({ files, project }: Snapshot): SourceFile[] {
  return files.list(project.folders.prototypes, '.yml').filter(({ path }) => !/(?:^|\/)\.[^/]*$/.test(path));
}

/** The concrete prototypes that show the field's own text. There are none if it names a message. */
export function showingText(snapshot: Snapshot, { kind, id, path }: DescriptionField): Prototype[] {
  const owner = snapshot.prototypes.get(kind, id);
  // The field may be from a draft of the file, so its place is taken from the snapshot.
  const own = owner && scalarAt(snapshot, owner, path);
  if (!own || path[0] === 'localizationId') return [];
  return concreteHeirs(snapshot, owner).filter((heir) => {
    const source = textSource(snapshot, heir, path);
    return source && 'written' in source && source.written.file === own.file && source.written.offset === own.offset;
  });
}

/** The concrete prototypes whose description is this message or attribute. */
export function showingMessage(snapshot: Snapshot, messageId: string): Prototype[] {
  const shows = (prototype: Prototype, path: readonly string[]): boolean => {
    const source = textSource(snapshot, prototype, path);
    return source !== undefined && 'messageId' in source && source.messageId === messageId;
  };
  const naming = (id: string, isLocalizationId: boolean): Prototype[] =>
    fieldsNaming(snapshot, id).flatMap(({ kind, id: ownerId, path }) => {
      const owner = snapshot.prototypes.get(kind, ownerId);
      if (!owner || (path[0] === 'localizationId') !== isLocalizationId) return [];
      return concreteHeirs(snapshot, owner).filter((heir) => shows(heir, isLocalizationId ? ['description'] : path));
    });
  const named = naming(messageId, false);
  if (!messageId.endsWith('.desc')) return named;
  const holder = messageId.slice(0, -'.desc'.length);
  // A plain project's entities inherit messages, which have several spellings, so each entity is asked.
  const entities =
    snapshot.project.kind === 'plain'
      ? (entitiesByMessage(snapshot).get(messageId) ?? [])
      : [snapshot.prototypes.get('entity', holder.slice('ent-'.length)) ?? []].flat();
  const own = entities.filter((entity) => !entity.abstract && shows(entity, ['description']));
  return [...new Set([...own, ...named, ...naming(holder, true)])];
}

const fieldsNaming = question(
  'fields-naming',
  (snapshot: Snapshot, messageId: string) => fieldsByText(snapshot).get(messageId) ?? [],
);

const fieldsByText = cached((snapshot: Snapshot) =>
  groupBy(prototypeFiles(snapshot).flatMap(namingFields), ({ text }) => text),
);

/** Those whose text may be a message's id. */
const namingFields = stored('naming-fields', (file: SourceFile) =>
  descriptionFields(file).flatMap(({ scalar: { text }, ...place }) => (/\s/.test(text) ? [] : { ...place, text })),
);

const entitiesByMessage = shared((snapshot: Snapshot) =>
  groupBy(snapshot.prototypes.ofKind('entity'), (entity) => {
    const source = textSource(snapshot, entity, ['description']);
    return source && 'messageId' in source ? source.messageId : '';
  }),
);

/** The engine has rules of its own for an entity. Any other field names a message, or else is shown as it is. */
function textSource(snapshot: Snapshot, prototype: Prototype, path: readonly string[]): TextSource | undefined {
  const localiser = snapshot.locales.localiser();
  if (prototype.kind === 'entity' && path[0] === 'description')
    return localiser.entityTextSource(prototype, 'description');
  const written = scalarAt(snapshot, prototype, path);
  return written && (localiser.entryOf(written.text) ? { messageId: written.text } : { written });
}

function scalarAt(snapshot: Snapshot, prototype: Prototype, path: readonly string[]): YamlScalar | undefined {
  const inComponent = isComponents(prototype.kind, path);
  let node: YamlNode | undefined = inComponent
    ? snapshot.componentData(prototype, path[1] ?? '')
    : snapshot.fields(prototype);
  for (const step of path.slice(inComponent ? 2 : 0)) node = childOf(node, step);
  return node instanceof YamlScalar ? node : undefined;
}

function childOf(node: YamlNode | undefined, step: string): YamlNode | undefined {
  if (node instanceof YamlList) return node.items[Number(step)];
  return node instanceof YamlMap ? node.get(step) : undefined;
}

/** The prototype itself comes first, unless it is abstract. */
function concreteHeirs(snapshot: Snapshot, { kind, id }: Prototype): Prototype[] {
  return concreteHeirIds(snapshot, [kind, id]).flatMap((heir) => snapshot.prototypes.get(kind, heir) ?? []);
}

const concreteHeirIds = question('heirs', (snapshot: Snapshot, [kind, id]: [string, string]) => {
  const children = childrenOf(snapshot)(kind);
  const heirs = new Set([snapshot.prototypes.get(kind, id) ?? []].flat());
  for (const heir of heirs) for (const { child } of children.get(heir) ?? []) heirs.add(child);
  return [...heirs].flatMap((heir) => (heir.abstract ? [] : heir.id));
});

const childrenOf = cached(({ prototypes }: Snapshot) =>
  memoizeText((kind) =>
    groupBy(
      prototypes.ofKind(kind).flatMap((child) => child.parents.map((parent) => ({ parent, child }))),
      ({ parent }) => parent,
    ),
  ),
);
