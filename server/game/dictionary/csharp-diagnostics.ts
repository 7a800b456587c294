/** Problems in the C# files behind the dictionary. They are the same whatever else has been asked of the snapshot. */
import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { loadComponents } from '../components/load-components.ts';
import { readGameCultures } from '../locale/game-cultures.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { entryReader } from './entry.ts';

export const csharpDiagnostics: (snapshot: Snapshot) => readonly Diagnostic[] = cached((snapshot: Snapshot) => {
  const { project, prototypes, csharp, readContext } = snapshot;
  snapshot.components.diagnostics();
  if (csharp.problemsMet().length === 0) return [];
  // Some other question may have met them, so see which a load alone meets. The files are parsed already.
  const untouched = csharp.untouched();
  const components = loadComponents(project, untouched, prototypes);
  components.diagnostics();
  readGameCultures(untouched);
  prototypes.ofKind('entity').forEach(entryReader(components, readContext));
  return untouched.problemsMet();
});
