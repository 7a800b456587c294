/** A project that follows its files: each batch of changes builds the next snapshot, which is swapped in whole. */
import { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import { FileSet } from '../../game/files/file-set.ts';
import { openProject } from '../../game/project/open-project.ts';
import { buildSnapshot, nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { cacheFolderOf, type Snapshot, type SnapshotOptions } from '../../game/snapshot/snapshot.ts';
import { Watcher } from './watcher.ts';

export interface LiveOptions extends SnapshotOptions {
  /** The project's folder; by default, the nearest project at or above the current one. */
  readonly root?: string;
  /** Look for changes at this interval, in milliseconds, on mounts that send no events. */
  readonly poll?: number;
}

export interface Reload {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly milliseconds: number;
}

interface Log {
  warn(message: string): void;
  error(error: unknown, message: string): void;
}

const pathsPerStep = 100;

export class LiveProject extends EventEmitter<{ reload: [Reload] }> {
  private watcher: Watcher;
  /** Absolute, but with its links not followed. */
  private readonly namedRoot: string | undefined;
  private rootMoved = false;
  private closed = false;
  private readonly pending = new Set<string>();
  private current: Snapshot | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly options: LiveOptions,
    private readonly log: Log,
  ) {
    super();
    this.namedRoot = options.root === undefined ? undefined : resolve(options.root);
    this.watcher = this.newWatcher();
  }

  get snapshot(): Snapshot {
    if (!this.current) throw new Error('The project is not loaded yet.');
    return this.current;
  }

  async load(): Promise<void> {
    const { project, files } = openProject(this.namedRoot, this.watcher, cacheFolderOf(this.options));
    const loading = buildSnapshot(project, files, this.options).then((snapshot) => {
      this.current = snapshot;
    });
    this.queue = loading.catch(() => undefined);
    await loading;
  }

  /** Reads these paths again without waiting for the watcher; resolves once `snapshot` shows them. */
  async refresh(paths: readonly string[]): Promise<void> {
    for (const path of paths) this.pending.add(path);
    this.queue = this.queue.then(() => this.reload());
    await this.queue;
  }

  /** Resolves once the reloads that are now under way or waiting are done. */
  async settled(): Promise<void> {
    await this.queue;
  }

  async close(): Promise<void> {
    this.closed = true;
    this.watcher.close();
    await this.queue;
  }

  private newWatcher(): Watcher {
    return new Watcher({
      pollMilliseconds: this.options.poll,
      namedRoot: this.namedRoot,
      onRootMoved: () => {
        this.rootMoved = true;
        void this.refresh([]);
      },
      onChanges: (paths) => void this.refresh(paths),
      onWarning: (message) => this.log.warn(message),
    });
  }

  /** Starts again from the folder that the root now leads to, as when a release's link is repointed. */
  private reopen(): FileSet {
    const watcher = this.newWatcher();
    try {
      const files = FileSet.open(this.namedRoot ?? this.snapshot.files.root, watcher, cacheFolderOf(this.options));
      this.watcher.close();
      this.watcher = watcher;
      return files;
    } finally {
      this.rootMoved = false;
      if (this.watcher !== watcher || this.closed) watcher.close();
    }
  }

  private async reload(): Promise<void> {
    const before = this.current;
    if (!before) return;
    const started = performance.now();
    const paths = this.pending.has('') ? [''] : [...this.pending];
    this.pending.clear();
    try {
      const files = await new Pacer().run(reread(this.rootMoved ? this.reopen() : before.files, paths));
      if (files === before.files) return;
      const after = await nextSnapshot(before, files);
      this.current = after;
      this.emit('reload', { before, after, milliseconds: performance.now() - started });
    } catch (error) {
      for (const path of paths) this.pending.add(path);
      this.log.error(error, 'The reload failed. The last snapshot stays, and the next change tries again.');
    }
  }
}

function* reread(before: FileSet, paths: readonly string[]): Steps<FileSet> {
  let files = before;
  for (let start = 0; start < paths.length; start += pathsPerStep) {
    files = files.reread(paths.slice(start, start + pathsPerStep));
    yield;
  }
  return files;
}
