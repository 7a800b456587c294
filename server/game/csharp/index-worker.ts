/** A worker thread that reads C# files, and gives their digests and indexes. */

import { parentPort, workerData } from 'node:worker_threads';
import { detectEncoding, isWide } from '../files/encoding.ts';
import { SourceFile } from '../files/source-file.ts';
import { buildIndex } from './file-index.ts';
import type { IndexReply, IndexRequest } from './index-ahead.ts';

const slabBytes = 1024 * 1024;
let slab = new Uint8Array(0);

/** Cuts the filters from a few large buffers, since thousands of small ones are slow to send and waste memory. */
function zeroes(length: number): Uint8Array {
  if (slab.length < length) slab = new Uint8Array(Math.max(length, slabBytes));
  const part = slab.subarray(0, length);
  slab = slab.subarray(length);
  return part;
}

const { files, wantsIndexes }: IndexRequest = workerData;

const replies: IndexReply = files.map((unread) => {
  const file = unread && new SourceFile('', unread.diskPath, unread);
  const bytes = file?.peek();
  // A file that can't be read is empty. That, and any other encoding, is left to the main thread.
  if (!file || !bytes?.length || isWide(detectEncoding(bytes))) return undefined;
  return { digest: file.digest, index: wantsIndexes ? buildIndex(bytes, zeroes) : undefined };
});

parentPort?.postMessage(replies);
