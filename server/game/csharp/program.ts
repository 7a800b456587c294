/** The checkout's C# at one moment. Nothing is parsed until it is asked about. */

import { Cache, cached } from '../../../shared/cache.ts';
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy } from '../../../shared/memoize.ts';
import { digestOf } from '../../base/store/digest.ts';
import type { Store } from '../../base/store/store.ts';
import type { Digested } from '../../base/store/stored.ts';
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Project } from '../project/project.ts';
import { type CodeFolder, findCodeFolders, type Side } from './projects.ts';
import { SourceCatalog } from './source-catalog.ts';
import type { ParsedCode } from './syntax/parse-code.ts';
import { parseFile } from './syntax/parse-file.ts';

/** Empty until the file is first needed. */
const parseOf = cached((_file: SourceFile): { code?: ParsedCode } => ({}));

export class CSharpProgram implements Digested {
  readonly cache = new Cache();
  /** What the server loads, which is where the game makes its dictionary. */
  readonly server: SourceCatalog;
  readonly client: () => SourceCatalog = lazy(() => this.catalogWithout('server'));
  private readonly lazyDigest = lazy(() => {
    const lists = [...this.folders, { side: 'last good', files: [...this.lastGood.values()] }];
    return digestOf(
      lists.map(({ side, files }) => side + files.map((file) => `\n${file.path}\n${file.digest}`)).join(),
    );
  });
  private readonly problems = new Map<string, Diagnostic>();

  constructor(
    readonly folders: readonly CodeFolder[],
    /** By path: the last version that parsed, of each file that no longer does. */
    readonly lastGood: ReadonlyMap<string, SourceFile>,
    readonly store: Store | undefined = undefined,
  ) {
    this.server = this.catalogWithout('client');
  }

  get digest(): string {
    return this.lazyDigest();
  }

  get isSpoiled(): boolean {
    return !!this.store?.hasSpoiledFiles && this.folders.some(({ files }) => files.some((file) => file.isSpoiled));
  }

  /** A new program over the same files, with empty caches and no store. */
  untouched(): CSharpProgram {
    return new CSharpProgram(this.folders, this.lastGood);
  }

  /** Problems in the files that have been needed so far, so it grows with each question: see `csharpDiagnostics`. */
  problemsMet(): Diagnostic[] {
    return [...this.problems.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
  }

  private catalogWithout(side: Side): SourceCatalog {
    const current = this.folders.flatMap((folder) => (folder.side === side ? [] : folder.files));
    const files = current.map((file) => {
      const good = this.lastGood.get(file.path);
      if (good) this.note(file, ' Its last good content is still used.');
      return good ?? file;
    });
    return new SourceCatalog(files, (file) => {
      this.note(file, '');
      return parsed(file);
    });
  }

  private note(file: SourceFile, consequence: string): void {
    const { error } = parsed(file);
    if (file.readFault) this.problems.set(file.path, file.readFault);
    if (!error) return;
    const message = `${error.reason.charAt(0).toUpperCase()}${error.reason.slice(1)}.${consequence}`;
    // Statements are where valid C# is likeliest to be beyond the grammar, so we don't claim that those are broken.
    const code = error.inStatements ? 'csharp-statement' : 'csharp-syntax';
    this.problems.set(file.path, componentDiagnostic(code, file.locate(error.at), message));
  }
}

export function loadCSharp(project: Project, files: FileSet, previous?: CSharpProgram): CSharpProgram {
  const folders = project.kind === 'game' ? findCodeFolders(files) : [];
  if (
    previous?.folders.length === folders.length &&
    folders.every((folder, index) => folder.files === previous.folders[index]?.files)
  )
    return previous;
  return new CSharpProgram(folders, previous ? lastGoodFiles(folders, previous) : new Map(), files.store);
}

function parsed(file: SourceFile): ParsedCode {
  const parse = parseOf(file);
  parse.code ??= parseFile(file);
  return parse.code;
}

/** Only a file that was needed before has content worth keeping, so no other is parsed here. */
function lastGoodFiles(folders: readonly CodeFolder[], previous: CSharpProgram): Map<string, SourceFile> {
  const isGood = (file: SourceFile): boolean => !file.readFault && !parsed(file).error;
  const before = new Map(previous.folders.flatMap(({ files }) => files.map((file) => [file.path, file])));
  const lastGood = new Map<string, SourceFile>();
  for (const file of folders.flatMap((folder) => folder.files)) {
    const old = before.get(file.path);
    const wasGood = old && old !== file && parseOf(old).code && isGood(old);
    const good = wasGood ? old : previous.lastGood.get(file.path);
    if (good && !isGood(file)) lastGood.set(file.path, good);
  }
  return lastGood;
}
