/** Everything known about a project at one moment. It never changes: a reload builds another. */

import { Cache, type CacheOwner } from '../../../shared/cache.ts';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { ValuePath } from '../../../shared/value.ts';
import type { ComponentModel, MemberValue, ReadContext } from '../components/component-model.ts';
import type { CSharpProgram } from '../csharp/program.ts';
import { csharpDiagnostics } from '../dictionary/csharp-diagnostics.ts';
import type { Dictionary } from '../dictionary/dictionary.ts';
import type { FileSet } from '../files/file-set.ts';
import type { Locales } from '../locale/locales.ts';
import type { Project } from '../project/project.ts';
import { componentNames, inheritComponent, inheritFields } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { PrototypeStore } from '../prototypes/prototype-store.ts';
import type { ReadLog } from '../reads/read-log.ts';
import { Reads } from '../reads/reads.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import type { Cultures } from './cultures.ts';
import type { Extensions } from './extensions.ts';

export interface SnapshotOptions {
  /** The language and number culture, in place of the project's own. */
  readonly locale?: string;
  /** A fork's own controls, tags and checks. */
  readonly extensions?: Extensions;
  /** Keeps results in this folder between runs. The command does so by default, and a program only if it asks. */
  readonly cacheFolder?: string;
}

/** A fork's extensions can read whatever they like, so they turn the cache off. */
export function cacheFolderOf({ cacheFolder, extensions }: SnapshotOptions): string | undefined {
  return extensions ? undefined : cacheFolder;
}

export interface Stages {
  readonly options: SnapshotOptions;
  readonly project: Project;
  readonly files: FileSet;
  readonly prototypes: PrototypeStore;
  readonly csharp: CSharpProgram;
  readonly components: ComponentModel;
  readonly cultures: Cultures;
}

/** Two stages are asked for late: the dictionary is read through the snapshot, and most views need neither. */
interface Parts extends Stages {
  locales(): Locales;
  dictionary(): Dictionary;
}

export interface Snapshot extends Stages, CacheOwner {
  readonly locales: Locales;
  readonly dictionary: Dictionary;
  readonly readContext: ReadContext;
  readonly extensions: Extensions;
  /** Only `game/reads/` may use this and `with`. */
  readonly reads: Reads;
  /** A view of this snapshot, whose parts note their reads in `log`. */
  with(parts: Parts, log: ReadLog): Snapshot;
  /** One component of an entity, with all that it inherits. */
  componentData(entity: Prototype, component: string): YamlMap | undefined;
  /** A prototype's fields, with all that it inherits. */
  fields(prototype: Prototype): YamlMap;
  /** Any public member, tagged or not, with its origin. Undefined if the entity does not have the component. */
  read(path: ValuePath): MemberValue | undefined;
  /** Problems in the files behind the dictionary, sorted, with the project's severities. Pages are not looked at. */
  loadDiagnostics(): Diagnostic[];
}

export function snapshotOf(parts: Parts, view?: { real: Snapshot; log: ReadLog }): Snapshot {
  const { options, project, files, prototypes, csharp, components, cultures } = parts;
  const locales = lazy(parts.locales);
  const reads = lazy(() => new Reads(view?.real ?? snapshot, view?.log));
  const readContext: ReadContext = {
    prototypes,
    locale: cultures.locale,
    translations: (id) => locales().translations(id),
  };
  const snapshot: Snapshot = {
    ...{ options, project, files, prototypes, csharp, components, cultures, readContext },
    get locales() {
      return locales();
    },
    get dictionary() {
      return parts.dictionary();
    },
    get reads() {
      return reads();
    },
    with: (others, log) => snapshotOf(others, { real: snapshot, log }),
    cache: new Cache(),
    extensions: options.extensions ?? {},
    componentData: (entity, component) => inheritComponent(entity, component, components.componentRules(component)),
    fields: (prototype) => inheritFields(prototype, components.kindRules(prototype.kind)),
    read({ prototype, component, member }): MemberValue | undefined {
      const entity = prototypes.get('entity', prototype);
      if (!entity || !componentNames(entity).includes(component)) return undefined;
      return components.read(entity, component, member, readContext);
    },
    loadDiagnostics: () =>
      settleDiagnostics(project.severities, [
        ...project.diagnostics,
        ...prototypesFolderDiagnostics(files, project.folders.prototypes),
        ...prototypes.diagnostics(),
        ...components.diagnostics(),
        ...csharpDiagnostics(snapshot),
        ...snapshot.dictionary.diagnostics(),
      ]),
  };
  return snapshot;
}

function prototypesFolderDiagnostics(files: FileSet, folder: string): Diagnostic[] {
  if (files.hasFolder(folder)) return files.diagnosticsBelow(folder);
  const hint = 'Restore it; the server will notice.';
  return [fileDiagnostic('file-unreadable', { file: folder, line: 1, column: 1 }, 'The folder is gone.', { hint })];
}
