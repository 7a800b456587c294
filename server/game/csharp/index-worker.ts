/** A worker thread that reads and indexes C# files. */
import { parentPort, workerData } from 'node:worker_threads';
import { detectEncoding, isWide } from '../files/encoding.ts';
import { SourceFile, type Unread } from '../files/source-file.ts';
import { buildIndex } from './file-index.ts';

const slabBytes = 1024 * 1024;
let slab = new Uint8Array(0);

/** Cuts the filters from a few large buffers, since thousands of small ones are slow to send and waste memory. */
function zeroes(length: number): Uint8Array {
  if (slab.length < length) slab = new Uint8Array(Math.max(length, slabBytes));
  const part = slab.subarray(0, length);
  slab = slab.subarray(length);
  return part;
}

parentPort?.postMessage(
  (workerData as Unread[]).map(({ diskPath, at }) => {
    const bytes = new SourceFile('', diskPath, { at }).peek();
    // A file that can't be read is empty. That, and any other encoding, is left to the main thread.
    return bytes.length === 0 || isWide(detectEncoding(bytes)) ? undefined : buildIndex(bytes, zeroes);
  }),
);
