/** A selection picks the prototypes that an embed shows: one by its id, all those of a group, or all of a kind. */

import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { prototypeView, type View } from '../../game/components/view.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { concrete } from '../fields.ts';
import type { Arguments, EmbedArgument, EmbedProblem } from './embed.ts';
import { findTarget, missingArgument, targetArgument } from './targets.ts';
import type { Words } from './words/words.ts';

export interface Selected {
  /** Undefined if the embed cannot be shown. The first problem then says why. */
  readonly subjects: readonly Prototype[] | undefined;
  readonly problems: readonly EmbedProblem[];
}

export interface Selection {
  readonly arguments: readonly EmbedArgument[];
  select(args: Arguments, snapshot: Snapshot): Steps<Selected>;
  /** Returns undefined to keep the usual order for that kind of card. */
  sort?(subjects: readonly Prototype[], args: Arguments, words: Words): readonly Prototype[] | undefined;
}

/** Describes the field that holds a prototype's group. */
export interface Grouping {
  readonly name: string;
  read(prototype: View): string | undefined;
}

export function selectOne(kind: string, argument: string): Selection {
  return {
    arguments: [targetArgument(argument, kind)],
    *select(args, snapshot) {
      const target = findTarget(snapshot, kind, args, argument);
      yield;
      return 'code' in target ? { subjects: undefined, problems: [target] } : { subjects: [target], problems: [] };
    },
  };
}

export function selectAll(kind: string): Selection {
  return {
    arguments: [],
    *select(_args, snapshot) {
      yield;
      return { subjects: concrete(snapshot, kind), problems: [] };
    },
  };
}

export function selectGroup(kind: string, argument: string, grouping: Grouping): Selection {
  const groupsOf = shared((snapshot: Snapshot) => new Resumable(readGroups(snapshot, kind, grouping)));
  return {
    arguments: [{ name: argument, required: true, values: (snapshot) => [...groupsOf(snapshot).result().keys()] }],
    *select(args, snapshot) {
      const group = args.get(argument);
      if (group === undefined) return { subjects: undefined, problems: [missingArgument(argument)] };
      const groups = yield* groupsOf(snapshot).steps();
      const subjects = groups.get(group);
      if (subjects) return { subjects, problems: [] };
      const suggestions = nearestNames(group, groups.keys());
      const message = `No ${kind} has the ${grouping.name} "${excerpt(group)}".`;
      const hint = didYouMean(suggestions);
      return { subjects: [], problems: [{ code: 'embed-group-empty', message, hint, argument, suggestions }] };
    },
  };
}

function* readGroups(snapshot: Snapshot, kind: string, grouping: Grouping): Steps<Map<string, Prototype[]>> {
  const groups = new Map<string, Prototype[]>();
  for (const prototype of concrete(snapshot, kind)) {
    const group = grouping.read(prototypeView(snapshot, prototype));
    const members = group === undefined ? undefined : groups.get(group);
    if (members) members.push(prototype);
    else if (group !== undefined) groups.set(group, [prototype]);
    yield;
  }
  return groups;
}
