import { build, type Rolldown } from 'vite';
import { packageFile } from '../../server/base/package-file.ts';

/** The client library as a site would ship it: one minified script, which sets the global `protodata`. */
export async function clientBundle(): Promise<Rolldown.OutputChunk> {
  const lib = { entry: packageFile('client/index.ts'), name: 'protodata', formats: ['iife' as const] };
  const built = await build({ configFile: false, logLevel: 'warn', build: { write: false, lib } });
  const [{ output }] = built as [Rolldown.RolldownOutput];
  return output[0];
}
