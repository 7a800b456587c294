import { onTestFinished } from 'vitest';
import { FileSet } from '../../server/files/file-set.ts';
import { packageFile } from '../../server/package-file.ts';
import { type Files, type Pair, type PairOptions, startPair } from '../pair.ts';

/** A server and client pair that lasts until the current test ends. */
export async function testPair(options: PairOptions): Promise<Pair> {
  const pair = await startPair(options);
  onTestFinished(() => pair.close());
  return pair;
}

/** The sample station's files, to start a pair on a copy of it. */
export function sampleStation(): Files {
  const files = FileSet.open(packageFile(''));
  const station = [...files.list('prototypes', ''), ...files.list('guidebook', '')];
  return Object.fromEntries(station.map(({ path, bytes }) => [path, bytes]));
}
