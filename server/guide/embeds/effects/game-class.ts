/** Finds a class in the C# that the game's server and client share. */
import { Type } from '../../../game/csharp/types/type.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

export function gameClass({ csharp }: Snapshot, name: string): Type | undefined {
  const [definition] = csharp.server.named(name);
  return definition && Type.of(definition);
}
