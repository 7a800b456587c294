/** A worker thread that reads and indexes C# files. */
import { parentPort, workerData } from 'node:worker_threads';
import { detectEncoding, isWide } from '../files/encoding.ts';
import { SourceFile, type Unread } from '../files/source-file.ts';
import { buildIndex } from './file-index.ts';

parentPort?.postMessage(
  (workerData as Unread[]).map(({ diskPath, at }) => {
    const bytes = new SourceFile('', diskPath, { at }).peek();
    // A file that can't be read is empty. That, and any other encoding, is left to the main thread.
    return bytes.length === 0 || isWide(detectEncoding(bytes)) ? undefined : buildIndex(bytes);
  }),
);
