/** The project as it will be once its outputs are written again. Nothing is written. */
import { Pacer } from '../../base/pacer.ts';
import { nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryOwning } from './generated-files.ts';
import { outputOf } from './render-output.ts';
import { holds } from './stale-outputs.ts';

export interface Regenerated {
  readonly snapshot: Snapshot;
  /** The outputs that are out of date or missing on disk. */
  readonly paths: readonly string[];
}

export async function regenerated(snapshot: Snapshot): Promise<Regenerated> {
  const contents = new Map<string, Buffer>();
  for (const entry of snapshot.project.generate) {
    const file = snapshot.files.get(entry.output);
    if (file && !entryOwning(snapshot, entry.output)) continue;
    const { text } = await new Pacer().run(outputOf(snapshot, entry).steps());
    if (text !== undefined && !(file && holds(file, text))) contents.set(entry.output, Buffer.from(text));
  }
  if (contents.size === 0) return { snapshot, paths: [] };
  return { snapshot: await nextSnapshot(snapshot, snapshot.files.withContents(contents)), paths: [...contents.keys()] };
}
