import { onTestFinished } from 'vitest';
import { packageFile } from '../../server/base/package-file.ts';
import { FileSet } from '../../server/game/files/file-set.ts';
import { type Files, type Pair, type PairOptions, startPair } from '../../server/testing/index.ts';

/** A server and client pair that lasts until the current test ends. */
export async function testPair(options: PairOptions): Promise<Pair> {
  const pair = await startPair(options);
  onTestFinished(() => pair.close());
  return pair;
}

/** The sample station's files, to start a pair on a copy of it. */
export function sampleStation(): Files {
  const files = FileSet.open(packageFile(''));
  const settings = ['protodata.yml', 'protodata.generated.txt'].flatMap((path) => files.get(path) ?? []);
  const station = [...files.list('prototypes', ''), ...files.list('guidebook', ''), ...settings];
  return Object.fromEntries(station.map(({ path, bytes }) => [path, bytes]));
}
