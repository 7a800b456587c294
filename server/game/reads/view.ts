import { cached } from '../../../shared/cache.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import { digestOfContent } from '../files/content-digest.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Catalogue } from '../locale/catalogue.ts';
import { Locales } from '../locale/locales.ts';
import type { PrototypeStore } from '../prototypes/prototype-store.ts';
import { skeletonDigest } from '../prototypes/skeleton.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { defineRead, type ReadLog } from './read-log.ts';

/** No snapshot can answer this read, so a result that made it is worked out every time. */
const unknownRead = (member: string | symbol): string => `unknown ${String(member)}`;

export function viewOf(real: Snapshot, log: ReadLog): Snapshot {
  return watchedSnapshot(real, log, prototypeReads, messageRead);
}

/**
 * A view for an index of the whole project, which would otherwise make tens of thousands of reads and depend on every
 * number. Of a prototype that it lists with `ofKind`, it may use only the skeleton.
 */
export function indexViewOf(real: Snapshot, log: ReadLog): Snapshot {
  return watchedSnapshot(real, log, indexReads, wholeCatalogueRead);
}

type MessageRead = (locale: string, id: string) => string;

function watchedSnapshot(
  real: Snapshot,
  log: ReadLog,
  ofPrototypes: Watchers<PrototypeStore>,
  ofMessage: MessageRead,
): Snapshot {
  const { options, project, csharp, components, cultures } = real;
  return real.with(
    {
      // These are the same for every snapshot of one edition: see `Reads`.
      ...{ options, project, csharp, components, cultures },
      files: watched(real.files, fileReads, log),
      prototypes: watched(real.prototypes, ofPrototypes, log),
      locales: () => localesView(real.locales, log, ofMessage),
      dictionary: () => watched(real.dictionary, dictionaryReads, log),
    },
    log,
  );
}

/** For each method, the read that a call of it makes. `null` marks a member that tells nothing of the content. */
type Watchers<Target> = {
  readonly [Name in keyof Target]?: Target[Name] extends (...key: infer Key) => unknown
    ? (...key: Key) => string
    : null;
};

function watched<Target extends object>(target: Target, watchers: Watchers<Target>, log: ReadLog): Target {
  return new Proxy(target, {
    get(_, name): unknown {
      const member: unknown = target[name as keyof Target];
      const readFor = watchers[name as keyof Target] as ((...key: unknown[]) => string) | null | undefined;
      if (readFor === null) return member;
      if (typeof member !== 'function') {
        log.note(unknownRead(name));
        return member;
      }
      return (...key: unknown[]): unknown => {
        log.note(Object.hasOwn(watchers, name) && readFor ? readFor(...key) : unknownRead(name));
        return member.apply(target, key);
      };
    },
  });
}

/** Getting a file counts as reading all of it. */
const fileReads: Watchers<FileSet> = {
  root: null,
  get: defineRead('file', ({ files }, path: string) => {
    const file = files.get(path);
    return !file ? '' : file.realPath === file.path ? file.digest : digestOfContent(file);
  }),
  list: defineRead('files', ({ files }, path: string, ending: string, skipped?: readonly string[]) =>
    digestOfContent(files.list(path, ending, skipped ?? [])),
  ),
  hasFolder: defineRead('folder', ({ files }, path: string) => String(files.hasFolder(path))),
  realPathOf: defineRead('real-path', ({ files }, path: string) => digestOfContent(files.realPathOf(path))),
  diagnosticsBelow: defineRead('unreachable', ({ files }, path: string) =>
    digestOfContent(files.diagnosticsBelow(path)),
  ),
  folderNames: defineRead('folders', ({ files }, path: string) => digestOfContent(files.folderNames(path))),
  spellingOf: defineRead('spelling', ({ files }, path: string) => digestOfContent(files.spellingOf(path))),
};

const prototypeReads: Watchers<PrototypeStore> = {
  get: defineRead('prototype', ({ prototypes }, kind: string, id: string) => prototypes.get(kind, id)?.digest ?? ''),
  ofKind: defineRead('kind', ({ prototypes }, kind: string) => prototypes.digestOfKind(kind)),
  kinds: defineRead('kinds', ({ prototypes }) => digestOfContent(prototypes.kinds())),
  usedComponents: defineRead('used-components', ({ prototypes }) => digestOfContent(prototypes.usedComponents())),
};

const skeletonRead = defineRead('skeleton', ({ prototypes }) => skeletonDigest(prototypes));

const indexReads: Watchers<PrototypeStore> = { ...prototypeReads, ofKind: () => skeletonRead() };

const valueRead = defineRead('value', ({ dictionary }, prototype: string, component: string, member: string) =>
  digestOfContent(dictionary.get({ prototype, component, member })),
);

const dictionaryReads: Watchers<Dictionary> = {
  get: ({ prototype, component, member }) => valueRead(prototype, component, member),
  data: defineRead('values', ({ dictionary }) => dictionary.revision),
};

const placedDigest = cached((file: SourceFile) => digestOfContent(file));

const messageRead = defineRead('message', ({ locales }, locale: string, id: string) => {
  const entry = locales.catalogues.get(locale)?.get(id);
  // An entry leads to its whole file, as when a fault is given its line.
  return entry ? placedDigest(entry.file) : '';
});

const catalogueRead = defineRead('catalogue', ({ locales }, locale: string) =>
  digestOfContent(locales.catalogues.get(locale)?.files),
);

const wholeCatalogueRead: MessageRead = (locale) => catalogueRead(locale);

/** The view has localisers of its own, so a message that one message refers to is looked up through it too. */
function localesView(real: Locales, log: ReadLog, ofMessage: MessageRead): Locales {
  const catalogues = [...real.catalogues].map(([locale, catalogue]): [string, Catalogue] => {
    const watchers: Watchers<Catalogue> = {
      locale: null,
      get: (id) => ofMessage(locale, id),
      ids: () => catalogueRead(locale),
    };
    return [locale, watched(catalogue, watchers, log)];
  });
  return new Locales(new Map(catalogues), real.choice, real.categories);
}
