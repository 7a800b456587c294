/** The lists beside the prototypes that make some of their files abstract, or partial. */

import { posix } from 'node:path';
import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Folders } from '../project/project.ts';
import { YamlList, YamlScalar } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';

const listFolderNames = { ignored: 'IgnoredPrototypes', partial: 'PartialPrototypes' } as const;

class PathList {
  readonly diagnostics: Diagnostic[] = [];
  private readonly paths: string[] = [];
  private readonly items: YamlScalar[] = [];
  /** Each file is asked about once for every prototype in it. */
  private readonly positions = new Map<string, number>();

  constructor(
    readonly files: readonly SourceFile[],
    readonly resources: string,
  ) {
    for (const file of files) {
      const { documents, diagnostics } = parseYaml(file);
      const [list] = documents;
      this.diagnostics.push(...diagnostics);
      for (const item of list instanceof YamlList ? list.items : documents.slice(0, 1)) {
        if (list instanceof YamlList && item instanceof YamlScalar) {
          this.paths.push(`${posix.join(resources, `./${item.text}`).replace(/\/$/, '')}/`);
          this.items.push(item);
          continue;
        }
        const hint = 'Write one item for each path, such as `- /Prototypes/Folder`.';
        this.diagnostics.push(prototypeDiagnostic('prototype-invalid', item.location, 'This is not a path.', { hint }));
      }
    }
  }

  /** The position of the entry that covers `path`, or -1. An entry for the file itself comes before any folder. */
  indexOf(path: string): number {
    if (this.paths.length === 0) return -1;
    let position = this.positions.get(path);
    if (position === undefined) {
      const exact = this.paths.indexOf(`${path}/`);
      position = exact >= 0 ? exact : this.paths.findIndex((listed) => path.startsWith(listed));
      this.positions.set(path, position);
    }
    return position;
  }

  lineCovering(path: string): SourceLocation | undefined {
    return this.items[this.indexOf(path)]?.location;
  }
}

export interface FolderLists {
  readonly ignored: PathList;
  readonly partial: PathList;
}

/** Each list keeps its identity until its files change. */
export function readFolderLists(folders: Folders, files: FileSet, previous?: FolderLists): FolderLists {
  const read = (name: keyof FolderLists): PathList => {
    const listing = files.list(posix.join(folders.resources, listFolderNames[name]), '.yml');
    const known = previous?.[name];
    const isSame =
      known?.resources === folders.resources &&
      known.files.length === listing.length &&
      listing.every((file, index) => file === known.files[index]);
    return isSame ? known : new PathList(listing, folders.resources);
  };
  return { ignored: read('ignored'), partial: read('partial') };
}
