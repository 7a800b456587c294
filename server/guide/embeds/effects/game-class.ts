/** Finds a class in the game's server and shared C#. */
import { cached } from '../../../../shared/cache.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import { settle } from '../../../game/csharp/runtime/unknown.ts';
import { Type } from '../../../game/csharp/types/type.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

export function gameClass({ csharp }: Snapshot, name: string): Type | undefined {
  const [definition] = csharp.server.named(name);
  return definition && Type.of(definition);
}

/** Parses a class and the types of its members ahead of need, in steps, since parsing takes as long as running it. */
export function* parseClass(snapshot: Snapshot, name: string): Steps {
  const type = gameClass(snapshot, name);
  if (type) yield* parsing(type).steps();
}

const parsing = cached((type: Type) => new Resumable(parseMembers(type)));

function* parseMembers(type: Type): Steps {
  yield;
  for (const member of type.allOwnMembers()) {
    settle(() => member.type);
    yield;
  }
}
