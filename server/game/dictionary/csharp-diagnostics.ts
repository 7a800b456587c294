/** Problems in the C# files behind the dictionary. They are the same whatever else has been asked of the snapshot. */
import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { loadComponents } from '../components/load-components.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { readPart } from './entry.ts';

export const csharpDiagnostics: (snapshot: Snapshot) => readonly Diagnostic[] = cached((snapshot: Snapshot) => {
  const { project, prototypes, readContext, files } = snapshot;
  const parts = snapshot.dictionary.parts();
  if (![snapshot.components, ...parts].some(({ mayMeetBrokenCode }) => mayMeetBrokenCode)) return [];
  // An earlier query may have reached the broken code. Load afresh, to report only what a load itself reaches.
  const csharp = snapshot.csharp.untouched();
  const components = loadComponents(project, csharp, prototypes, undefined, files);
  components.diagnostics();
  for (const { key } of parts) readPart({ prototypes, components, readContext, csharp }, key);
  return csharp.problemsMet();
});
