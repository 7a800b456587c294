/** Finds the prototype that an embed's argument names. If there is none, it says why and suggests close names. */

import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { concreteIds } from '../fields.ts';
import type { EmbedArgument, EmbedProblem } from './embed.ts';

export function targetArgument(name: string, kind: string): EmbedArgument {
  return { name, required: true, values: (snapshot) => concreteIds(snapshot, kind) };
}

export function findTarget(
  snapshot: Snapshot,
  kind: string,
  args: ReadonlyMap<string, string>,
  argument: string,
): Prototype | EmbedProblem {
  const id = args.get(argument);
  if (id === undefined) return missingArgument(argument);
  const target = snapshot.prototypes.get(kind, id);
  if (target && !target.abstract) return target;
  const suggestions = nearestNames(id, concreteIds(snapshot, kind));
  if (target?.ignoredBy) {
    const message = `The ${kind} ${excerpt(id)} is abstract, since IgnoredPrototypes lists its file, so it cannot be shown.`;
    const hint = `Remove the embed, or the path at ${formatLocation(target.ignoredBy)}.`;
    return { code: 'embed-target-missing', message, hint, argument, suggestions };
  }
  const message = target
    ? `The ${kind} ${excerpt(id)} is abstract, so it cannot be shown.`
    : `There is no ${kind} "${excerpt(id)}".`;
  return { code: 'embed-target-missing', message, hint: didYouMean(suggestions), argument, suggestions };
}

export function missingArgument(argument: string): EmbedProblem {
  return { code: 'embed-argument', message: `The embed needs the argument ${argument}.` };
}
