/** Watches just the folders that have been read, from just before they are read, and reports batches of changed paths. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { describeFault } from '../../game/files/fault.ts';
import type { DiskObserver } from '../../game/files/folder.ts';
import { ChangeBatcher } from './change-batcher.ts';
import type { ChangeSource } from './change-source.ts';
import { NativeEvents } from './native-events.ts';
import { Polling } from './polling.ts';

export interface WatcherOptions {
  /** Poll at this interval instead of using the system's events. */
  readonly pollMilliseconds?: number;
  /** The root as the user named it, which may be a link. */
  readonly namedRoot?: string;
  /** The named root has come to lead to another folder. */
  onRootMoved(): void;
  /** Paths from the root; `''` means that anything may have changed. */
  onChanges(paths: readonly string[]): void;
  onWarning(message: string): void;
}

const fallbackPollMilliseconds = 1000;
const rootCheckMilliseconds = 500;
/** Linux silently drops events past 16,384 in a queue, so after this many in one batch we compare everything. */
const eventsThatMayOverflow = 4000;

export class Watcher implements DiskObserver {
  private root = '';
  private rootIdentity: string | undefined;
  private source: ChangeSource | undefined;
  private closed = false;
  private events = 0;
  private readonly listed = new Set<string>();
  /** The target on disk of each link that was followed, by the link's path. */
  private readonly links = new Map<string, string>();
  private readonly batcher = new ChangeBatcher((diskPaths) => this.report(diskPaths));
  private readonly rootCheck = setInterval(() => this.checkRoot(), rootCheckMilliseconds);

  constructor(private readonly options: WatcherOptions) {}

  beforeListing(diskPath: string): void {
    if (this.closed) return;
    this.source ??= this.start(diskPath);
    this.listed.add(diskPath);
    try {
      this.source.add(diskPath);
    } catch (error) {
      this.fallBackToPolling(error);
    }
  }

  beforeFollowing(linkPath: string, targetDiskPath: string): void {
    this.links.set(linkPath, targetDiskPath);
    this.beforeListing(dirname(targetDiskPath));
  }

  readonly onOutdated = (diskPath: string): void => this.notice(diskPath);

  close(): void {
    this.closed = true;
    clearInterval(this.rootCheck);
    this.batcher.close();
    this.source?.close();
  }

  /** The first folder listed is the root. */
  private start(root: string): ChangeSource {
    this.root = root;
    this.rootIdentity = identify(root);
    const { pollMilliseconds } = this.options;
    if (pollMilliseconds) return new Polling(pollMilliseconds, this.notice);
    return new NativeEvents(root, (path) => this.listed.has(path), this.notice);
  }

  private readonly notice = (diskPath: string): void => {
    if (diskPath !== this.root && !this.listed.has(dirname(diskPath))) return;
    this.events++;
    this.batcher.add(diskPath);
  };

  private fallBackToPolling(error: unknown): void {
    this.options.onWarning(
      `The system will watch no more folders (${describeFault(error)}), so changes are now polled.`,
    );
    this.source?.close();
    this.source = new Polling(fallbackPollMilliseconds, this.notice);
    for (const folder of this.listed) this.source.add(folder);
    this.notice(this.root);
  }

  /** Nothing above the root is watched, so its return is noticed by looking. */
  private checkRoot(): void {
    const target = realFolder(this.options.namedRoot ?? this.root);
    if (target !== undefined && target !== this.root) this.options.onRootMoved();
    const identity = identify(this.root);
    if (identity !== this.rootIdentity) this.notice(this.root);
    this.rootIdentity = identity;
  }

  private report(diskPaths: ReadonlySet<string>): void {
    const paths = this.events >= eventsThatMayOverflow ? [''] : [];
    this.events = 0;
    this.forgetRemovedFolders(diskPaths);
    for (const diskPath of diskPaths) {
      paths.push(toPath(this.root, diskPath));
      for (const [link, target] of this.links) {
        if (isWithin(diskPath, target)) paths.push(link + diskPath.slice(target.length).replaceAll(sep, '/'));
        else if (isWithin(target, diskPath)) paths.push(link);
      }
    }
    this.options.onChanges(paths);
  }

  private forgetRemovedFolders(diskPaths: ReadonlySet<string>): void {
    if (![...diskPaths].some((path) => this.listed.has(path))) return;
    for (const folder of this.listed) {
      if (folder === this.root || existsSync(folder)) continue;
      this.listed.delete(folder);
      this.source?.remove(folder);
    }
  }
}

function toPath(root: string, diskPath: string): string {
  return relative(root, diskPath).replaceAll(sep, '/');
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

function realFolder(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function identify(folder: string): string | undefined {
  try {
    const { ino, birthtimeMs } = statSync(folder);
    return `${ino} ${birthtimeMs}`;
  } catch {
    return undefined;
  }
}
