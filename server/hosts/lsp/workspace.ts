/** The editor's open files, and the projects that they belong to. A project loads when one of its files is opened. */
import { dirname, resolve } from 'node:path';
import {
  type CancellationToken,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { Pacer } from '../../base/pacer.ts';
import { isPage } from '../../features/language/edited-project.ts';
import { findProjectRoot } from '../../game/project/open-project.ts';
import { type LiveOptions, LiveProject } from '../watch/live-project.ts';
import { EditorFile } from './editor-file.ts';
import { EditorProject, type ProjectView } from './editor-project.ts';
import { fileUri, RootFolder } from './root-folder.ts';

/** An open file in its project, as they were when a request came. */
export interface Target {
  readonly view: ProjectView;
  readonly document: EditorFile;
  /** Throws once the request is cancelled. */
  readonly pacer: Pacer;
}

interface Member {
  readonly project: EditorProject;
  readonly document: EditorFile;
}

export class Workspace {
  /** By the key of their root. */
  private readonly projects = new Map<string, EditorProject>();
  /** By URI. Files outside any project are left out. */
  private readonly members = new Map<string, Member>();
  private state: 'new' | 'running' | 'closed' = 'new';

  /** @param onChange Called when a project loads, and when its disk or one of its open files changes. */
  constructor(
    private readonly connection: Connection,
    private readonly options: LiveOptions,
    private readonly onChange: (project: EditorProject) => void,
  ) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.change(document));
    documents.onDidClose(({ document }) => this.forget(document.uri));
    // On a mount that sends no events, a save is the only news of a change.
    documents.onDidSave(({ document }) => {
      const member = this.members.get(document.uri);
      void member?.project.live.refresh([member.document.file.path]);
    });
    documents.listen(connection);
  }

  start(): void {
    this.state = 'running';
  }

  /** Throws the error that the protocol prescribes for a request before `initialize` or after `shutdown`. */
  requireRunning(): void {
    if (this.state === 'new')
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    if (this.state === 'closed') throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
  }

  /** Starts to load the projects that these folders are in, so that they are ready when a file is opened. */
  preload(folders: readonly string[]): void {
    const { root } = this.options;
    if (root !== undefined) this.projectAt(resolve(root));
    for (const folder of folders) {
      const uri = fileUri(folder);
      if (uri) this.projectAround(uri.fsPath);
    }
  }

  /** Undefined for a file that is not open, or is in no project that loads. */
  async target(uri: string, token: CancellationToken): Promise<Target | undefined> {
    this.requireRunning();
    const member = this.members.get(uri);
    if (!member) return undefined;
    const signal = signalOf(token);
    const cancelled = new Promise<undefined>((done) => signal.addEventListener('abort', () => done(undefined)));
    const { project, document } = member;
    const view = await Promise.race([project.view(), cancelled]);
    signal.throwIfAborted();
    return view && { view, document, pacer: new Pacer(signal) };
  }

  /** Whether a file, open or not, is a page of the project around it. */
  async isPage(text: string): Promise<boolean> {
    this.requireRunning();
    const uri = fileUri(text);
    const project = uri && this.projectAround(dirname(uri.fsPath));
    const path = uri && project?.root.pathOf(uri);
    const view = await project?.view();
    return view !== undefined && path !== undefined && isPage(view.snapshot, path);
  }

  /** Reads these paths of an open file's project again, without waiting for the watcher. */
  async refresh(uri: string, paths: readonly string[]): Promise<void> {
    await this.members.get(uri)?.project.live.refresh(paths);
  }

  async close(): Promise<void> {
    this.state = 'closed';
    this.members.clear();
    await Promise.all([...this.projects.values()].map(({ live }) => live.close()));
  }

  private change(changed: TextDocument): void {
    if (this.state !== 'running') return;
    const uri = fileUri(changed.uri);
    const project = uri && (this.members.get(changed.uri)?.project ?? this.projectAround(dirname(uri.fsPath)));
    const path = uri && project?.root.pathOf(uri);
    if (!project || path === undefined) return;
    const document = EditorFile.fromText(changed.uri, path, changed.getText(), changed.version);
    this.members.set(changed.uri, { project, document });
    project.set(path, document);
    this.onChange(project);
  }

  private forget(uri: string): void {
    const member = this.members.get(uri);
    if (!member) return;
    this.members.delete(uri);
    member.project.set(member.document.file.path, undefined);
    this.onChange(member.project);
  }

  private projectAround(folder: string): EditorProject | undefined {
    const root = findProjectRoot(folder);
    return root === undefined ? undefined : this.projectAt(root);
  }

  private projectAt(folder: string): EditorProject {
    const root = new RootFolder(URI.file(folder));
    const known = this.projects.get(root.key);
    if (known) return known;
    const { console } = this.connection;
    const log = {
      warn: (message: string) => console.warn(message),
      error: (error: unknown, message: string) => console.error(`${message} ${describeError(error)}`),
    };
    const project = new EditorProject(root, new LiveProject({ ...this.options, root: root.diskPath }, log));
    this.projects.set(root.key, project);
    const announce = (): void => void (this.state === 'running' && this.onChange(project));
    project.live.on('reload', announce);
    project.loaded.then(
      () => {
        console.info(`Loaded ${root.diskPath}.`);
        announce();
      },
      (error: unknown) => this.giveUp(project, error),
    );
    return project;
  }

  /** The next file that is opened there tries again. */
  private giveUp(project: EditorProject, error: unknown): void {
    this.projects.delete(project.root.key);
    void project.live.close();
    const message = `protodata cannot load this project: ${error instanceof Error ? error.message : error}`;
    this.connection.sendNotification('window/showMessage', { type: 2, message }).catch(() => undefined);
  }
}

export function describeError(error: unknown): string {
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  const abort = (): void =>
    controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
  if (token.isCancellationRequested) abort();
  else token.onCancellationRequested(abort);
  return controller.signal;
}
