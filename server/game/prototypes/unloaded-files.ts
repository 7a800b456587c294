/** Prototype files that do not load. Whatever they define is missing, or is an older version. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { FileSet } from '../files/file-set.ts';
import { readPrototypeFile } from './prototype-file.ts';
import type { PrototypeStore } from './prototype-store.ts';

/** The fault of the first such file that may define prototypes of this kind, or of any kind. */
export function unloadedFileFault(prototypes: PrototypeStore, files: FileSet, kind = ''): Diagnostic | undefined {
  const faults = prototypes.sources.diagnostics.values().flat();
  return faults
    .filter(({ severity, file: path }) => {
      const file = severity === 'error' && path.endsWith('.yml') ? files.get(path) : undefined;
      return file && readPrototypeFile(file).broken && (file.readFault !== undefined || file.text.includes(kind));
    })
    .sort((a, b) => (a.file < b.file ? -1 : 1))[0];
}
