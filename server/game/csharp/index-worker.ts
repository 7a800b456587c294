/** A worker thread that reads and indexes C# files. */
import { parentPort, workerData } from 'node:worker_threads';
import { SourceFile, type Unread } from '../files/source-file.ts';
import { indexOf } from './file-index.ts';

parentPort?.postMessage(
  (workerData as Unread[]).map(({ diskPath, at }) => {
    const file = new SourceFile('', diskPath, { at });
    return file.readFault ? undefined : indexOf(file);
  }),
);
