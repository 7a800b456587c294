/** What every command shares. A command's module is loaded only when it runs, which keeps start-up short. */
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Extensions } from '../../game/snapshot/extensions.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export interface CommonOptions {
  readonly root?: string;
  readonly locale?: string;
  readonly extensions?: Extensions;
  /** Absent with `--no-cache`. */
  readonly cacheFolder?: string;
  /** Told of each project that the command loads. */
  readonly onLoad?: (snapshot: Snapshot) => void;
}

/** 0: fine. 1: the content has errors that bear on the request. Wrong usage is a thrown `UsageError`, and exits 2. */
export type ExitCode = 0 | 1;

export async function loadFor({ root, locale, extensions, cacheFolder, onLoad }: CommonOptions): Promise<Snapshot> {
  const snapshot = await loadSnapshot(root, { locale, extensions, cacheFolder });
  onLoad?.(snapshot);
  return snapshot;
}
