import type { FileSet } from '../files/file-set.ts';
import type { CSharpProgram } from './program.ts';
import type { TypeDefinition } from './types/definition.ts';

/** The types that have a part in this C# file. */
export function typesDeclaredIn(
  { csharp, files }: { csharp: CSharpProgram; files: FileSet },
  path: string,
): TypeDefinition[] {
  const file = files.get(path);
  const folder = file && csharp.folders.find((each) => each.files.includes(file));
  if (!file || !folder) return [];
  const catalog = folder.side === 'client' ? csharp.client() : csharp.server;
  return catalog.typesIn([csharp.lastGood.get(path) ?? file]);
}
