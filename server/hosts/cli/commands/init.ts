import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { packageFile } from '../../../base/package-file.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { describeFault } from '../../../game/files/fault.ts';
import { FileSet } from '../../../game/files/file-set.ts';
import type { CommonOptions, ExitCode } from '../command.ts';

const schemaName = 'protodata.schema.json';

export async function run(folder: string | undefined, options: CommonOptions): Promise<ExitCode> {
  const given = folder ?? options.root;
  const root = resolve(given ?? '.');
  const template = FileSet.open(packageFile('server/hosts/cli/template')).list('', '');
  const files = [...template, { path: schemaName, bytes: readFileSync(packageFile(schemaName)) }];
  try {
    const paths = ['Resources/Prototypes', ...files.map(({ path }) => path)];
    const taken = paths.find((path) => lstatSync(join(root, path), { throwIfNoEntry: false }));
    if (taken)
      throw new UsageError(`${join(root, taken)} already exists, so nothing was written: name an empty folder.`);
    for (const { path, bytes } of files) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), bytes, { flag: 'wx' });
      process.stdout.write(`${path}\n`);
    }
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot write to ${root} (${describeFault(error)}): name a folder that you can write to.`);
  }
  process.stderr.write(`Next: protodata serve${given ? ` --root "${given}"` : ''}\n`);
  return 0;
}
