/** Takes the digests of a checkout's C# on another core, and indexes it, while the main thread reads the prototypes. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../base/package-file.ts';
import type { Unread } from '../files/source-file.ts';
import { type FileIndex, indexOf, indexTable } from './file-index.ts';
import type { CSharpProgram } from './program.ts';

export interface IndexRequest {
  readonly files: readonly (Unread | undefined)[];
  readonly wantsIndexes: boolean;
}

/** Undefined for a file that is left to the main thread. */
export type IndexReply = ({ readonly digest: string; readonly index: FileIndex | undefined } | undefined)[];

/** Fewer files take less time to read than a thread takes to start. */
const filesWorthAThread = 500;

/** Only ever saves time: a file that this leaves out, for any reason, is read on first use. */
export async function indexAhead({ folders, store }: CSharpProgram): Promise<void> {
  const waiting = folders.flatMap(({ files }) => files.filter((file) => file.unread && !file.hasDigest));
  // Node runs only JavaScript in a worker, so there is none until the package is built.
  if (waiting.length < filesWorthAThread || import.meta.url.endsWith('.ts')) return;
  try {
    const workerData: IndexRequest = {
      files: waiting.map((file) => file.unread),
      wantsIndexes: !store?.hasSaved(indexTable),
    };
    const worker = new Worker(packageFile('dist/index-worker.js'), { workerData, execArgv: [] });
    const [replies] = (await once(worker, 'message')) as [IndexReply];
    waiting.forEach((file, place) => {
      const reply = replies[place];
      if (reply && file.adoptDigest(reply.digest) && reply.index) indexOf.adopt(file, reply.index);
    });
  } catch {
    // Such as under Node's permission model, which may forbid threads.
  }
}
