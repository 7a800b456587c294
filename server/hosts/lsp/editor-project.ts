/** A project as the editor has it: the disk, followed as it changes, with the text of open files laid over it. */
import type { Location } from 'vscode-languageserver';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { type EditedProject, isPage, isSource, mayDescribe } from '../../features/language/edited-project.ts';
import type { PageDocument } from '../../features/language/page-document.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { LiveProject } from '../watch/live-project.ts';
import { EditorFile } from './editor-file.ts';
import type { RootFolder } from './root-folder.ts';

/** The project at one moment. */
export class ProjectView implements EditedProject {
  readonly drafts: ReadonlyMap<string, SourceFile>;

  constructor(
    private readonly root: RootFolder,
    readonly saved: Snapshot,
    readonly snapshot: Snapshot,
    readonly unsaved: readonly string[],
    /** By path, the most recently edited last. */
    readonly open: ReadonlyMap<string, EditorFile>,
  ) {
    const pages = [...open].filter(([path]) => isPage(snapshot, path));
    // The file on disk has been parsed already, and knows whether its encoding is wrong.
    this.drafts = new Map(pages.map(([path, { file }]) => [path, sameOnDisk(snapshot, file) ?? file]));
  }

  /** The path of the file that was last opened or edited. */
  get latest(): string | undefined {
    return [...this.open.keys()].at(-1);
  }

  /** Undefined for a file that is no page. */
  page({ file }: EditorFile): PageDocument | undefined {
    const { snapshot } = this;
    if (!isPage(snapshot, file.path)) return undefined;
    return { snapshot, file: sameOnDisk(snapshot, file) ?? file, locale: snapshot.cultures.locale };
  }

  /** A page, or a file that may hold descriptions. */
  text(document: EditorFile): PageDocument | undefined {
    const { snapshot } = this;
    const { file } = document;
    if (!mayDescribe(snapshot, file.path)) return this.page(document);
    return { snapshot, file: sameOnDisk(snapshot, file) ?? file, locale: snapshot.cultures.locale };
  }

  file(path: string): EditorFile {
    const onDisk = (): SourceFile => this.snapshot.files.get(path) ?? SourceFile.fromText(path, '');
    return this.open.get(path) ?? new EditorFile(this.root.uriOf(path), onDisk());
  }

  location(at: SourceLocation, length = 0): Location {
    const target = this.file(at.file);
    return { uri: target.uri, range: target.rangeAt(at, length) };
  }
}

export class EditorProject {
  /** By path, the most recently edited last. */
  private readonly open = new Map<string, EditorFile>();
  private overlay: { saved: Snapshot; snapshot: Snapshot; files: ReadonlyMap<string, SourceFile> } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  readonly loaded: Promise<void>;

  constructor(
    readonly root: RootFolder,
    readonly live: LiveProject,
  ) {
    this.loaded = live.load();
  }

  /** @param file Undefined once it is closed. */
  set(path: string, file: EditorFile | undefined): void {
    this.open.delete(path);
    if (file) this.open.set(path, file);
  }

  /**
   * With every edit made so far. Edits that come while a snapshot is being built share the next one.
   * Undefined if the project failed to load.
   */
  view(): Promise<ProjectView | undefined> {
    const view = this.queue
      .then(() => this.loaded)
      .then(
        () => this.update(),
        () => undefined,
      );
    this.queue = view.catch(() => undefined);
    return view;
  }

  private async update(): Promise<ProjectView> {
    const saved = this.live.snapshot;
    const open = new Map(this.open);
    const edited = [...open].filter(([path, { file }]) => isSource(saved, path) && !sameOnDisk(saved, file));
    const files = new Map(edited.map(([path, { file }]) => [path, file]));
    // Building on the last overlay spares the other unsaved files from being read again, but it cannot take one off.
    const last = this.overlay;
    const isUsable = last?.saved === saved && [...last.files.keys()].every((path) => files.has(path));
    const base = isUsable ? last : { snapshot: saved, files: new Map<string, SourceFile>() };
    const changed = [...files].filter(([path, file]) => base.files.get(path) !== file);
    const contents = new Map(changed.map(([path, file]) => [path, file.bytes]));
    const snapshot =
      contents.size > 0 ? await nextSnapshot(base.snapshot, base.snapshot.files.withContents(contents)) : base.snapshot;
    this.overlay = { saved, snapshot, files };
    return new ProjectView(this.root, saved, snapshot, [...files.keys()], open);
  }
}

function sameOnDisk({ files }: Snapshot, { path, text }: SourceFile): SourceFile | undefined {
  const onDisk = files.get(path);
  return onDisk?.text === text ? onDisk : undefined;
}
