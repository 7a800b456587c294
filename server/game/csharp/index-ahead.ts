/** Indexes a checkout's C# on another core, while the main thread reads the prototypes. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../base/package-file.ts';
import type { SourceFile } from '../files/source-file.ts';
import { adoptIndex, type FileIndex, isIndexed } from './file-index.ts';

/** Fewer files take less time to index than a thread takes to start. */
const filesWorthAThread = 500;

/** Only ever saves time: a file that this leaves out, for any reason, is indexed on first use. */
export async function indexAhead(files: readonly SourceFile[]): Promise<void> {
  const waiting = files.filter((file) => file.unread && !isIndexed(file));
  // Node runs only JavaScript in a worker, so there is none until the package is built.
  if (waiting.length < filesWorthAThread || import.meta.url.endsWith('.ts')) return;
  try {
    const workerData = waiting.map((file) => file.unread);
    const worker = new Worker(packageFile('dist/index-worker.js'), { workerData, execArgv: [] });
    const [indexes] = (await once(worker, 'message')) as [(FileIndex | undefined)[]];
    waiting.forEach((file, place) => {
      const index = indexes[place];
      if (index) adoptIndex(file, index);
    });
  } catch {
    // Such as under Node's permission model, which may forbid threads.
  }
}
