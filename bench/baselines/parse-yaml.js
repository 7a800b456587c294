/** Prints P: the milliseconds for one thread to read every prototype file and parse it with `yaml`. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAllDocuments } from 'yaml';

const folder = join(process.argv[2], 'Resources', 'Prototypes');
const started = performance.now();
for (const path of readdirSync(folder, { recursive: true })) {
  if (path.endsWith('.yml')) parseAllDocuments(readFileSync(join(folder, path), 'utf8').replace(/^\ufeff/, ''));
}
console.log(performance.now() - started);
