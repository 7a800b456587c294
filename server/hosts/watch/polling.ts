/** Changes found by comparing sizes and times, for mounts that send no events and systems that will watch no more. */
import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import type { ChangeSource, OnChange } from './change-source.ts';

type Stamps = Map<string, string>;

export class Polling implements ChangeSource {
  private readonly folders = new Map<string, Stamps>();
  private readonly closing = new AbortController();

  constructor(
    intervalMilliseconds: number,
    private readonly onChange: OnChange,
  ) {
    this.poll(intervalMilliseconds).catch((error: unknown) => {
      if (!this.closing.signal.aborted) throw error;
    });
  }

  add(folder: string): void {
    if (!this.folders.has(folder)) this.folders.set(folder, stampsIn(folder));
  }

  remove(folder: string): void {
    this.folders.delete(folder);
  }

  close(): void {
    this.closing.abort();
  }

  private async poll(intervalMilliseconds: number): Promise<never> {
    const { signal } = this.closing;
    for (;;) {
      await setTimeout(intervalMilliseconds, undefined, { signal });
      for (const path of await new Pacer(signal).run(this.changedPaths())) this.onChange(path);
    }
  }

  private *changedPaths(): Steps<string[]> {
    const changed: string[] = [];
    for (const [folder, before] of this.folders) {
      const now = stampsIn(folder);
      this.folders.set(folder, now);
      for (const [name, stamp] of now) if (before.get(name) !== stamp) changed.push(join(folder, name));
      for (const name of before.keys()) if (!now.has(name)) changed.push(join(folder, name));
      yield;
    }
    return changed;
  }
}

/** A folder that can't be read has no entries, and so changes again when it can be. */
function stampsIn(folder: string): Stamps {
  const stamps: Stamps = new Map();
  try {
    for (const name of readdirSync(folder)) {
      const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
      if (stats?.isDirectory()) stamps.set(name, `${stats.mode}`);
      else if (stats) stamps.set(name, `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`);
    }
  } catch {
    stamps.clear();
  }
  return stamps;
}
