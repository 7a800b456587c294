/** Changes as the system reports them, at once. `add` throws when the system will watch no more. */
import { type FSWatcher, watch } from 'node:fs';
import { basename, join } from 'node:path';
import { faultCode } from '../../game/files/fault.ts';
import type { ChangeSource, OnChange } from './change-source.ts';

/** Windows and macOS watch a tree as one thing, and on Windows a watch on each folder would block renaming them. */
const watchesTrees = process.platform === 'win32' || process.platform === 'darwin';

/** The listing that follows reports these itself. */
const faultsOfTheFolder: readonly unknown[] = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'];

export class NativeEvents implements ChangeSource {
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(
    private readonly root: string,
    private readonly isListed: (diskPath: string) => boolean,
    private readonly onChange: OnChange,
  ) {}

  add(folder: string): void {
    if (watchesTrees && folder !== this.root) return;
    try {
      const watcher = watch(folder, { recursive: watchesTrees }, (event, name) => this.report(folder, event, name));
      watcher.on('error', () => this.onChange(folder));
      // The folder may have been replaced under the same name, which an older watch would not follow.
      this.remove(folder);
      this.watchers.set(folder, watcher);
    } catch (error) {
      if (!faultsOfTheFolder.includes(faultCode(error))) throw error;
    }
  }

  remove(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  close(): void {
    for (const folder of this.watchers.keys()) this.remove(folder);
  }

  private report(folder: string, event: string, name: string | null): void {
    // With no name the system lost track; with the root's own name, the root itself moved or went.
    const path = !name || (folder === this.root && name === basename(folder)) ? folder : join(folder, name);
    // In a tree, a folder "changes" whenever a file in it does, and that file has its own event.
    if (!(watchesTrees && name && event === 'change' && this.isListed(path))) this.onChange(path);
  }
}
