/** Builds an embed from its arguments as the checkout's own C# reads them, where that differs from today's game. */

import { cached } from '../../../shared/cache.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import { ignoresArgument } from '../../../shared/page/dialect.ts';
import { argumentFault } from '../../../shared/render/controls/arguments.ts';
import { argumentsIn, type ControlArguments } from '../../../shared/render/controls/signatures.ts';
import type { Resumable } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Arguments, CardHomes, Embed, EmbedProblem, EmbedResult } from '../embeds/embed.ts';
import { dialectOf } from './dialect.ts';

interface EmbedUse {
  readonly control: string;
  readonly embed: Embed;
  readonly args: Arguments;
}

/** By the name of an embed's control: what the checkout's C# reads of it. */
export const embedArguments = cached((snapshot: Snapshot) =>
  memoizeText((control): Partial<ControlArguments> => argumentsIn(dialectOf(snapshot), control) ?? {}),
);

export function buildEmbed(
  snapshot: Snapshot,
  { control, embed, args }: EmbedUse,
  locale: string,
  homes?: Resumable<CardHomes>,
): EmbedResult {
  const dialect = dialectOf(snapshot);
  const { specs = [] } = embedArguments(snapshot)(control);
  const isOptional = (name: string): boolean => !embed.arguments.some((each) => each.name === name && each.required);
  const without = (drop: (name: string) => boolean): Arguments =>
    new Map([...args].filter(([name]) => !(isOptional(name) && drop(name))));
  const isIgnored = (name: string): boolean => ignoresArgument(dialect, control, name);
  const built = embed.build(without(isIgnored), snapshot, locale, homes);

  // The checkout's C# has the last word on each optional argument that it reads.
  const judged = specs.filter(({ name }) => isOptional(name));
  const faults = judged.flatMap((spec): EmbedProblem[] => {
    const message = argumentFault(control, spec, args.get(spec.name));
    return message === undefined ? [] : [{ code: 'embed-argument', message, argument: spec.name }];
  });
  const refused = built.problems.flatMap(({ code, argument }) => (code === 'embed-argument' ? (argument ?? []) : []));
  const accepted = refused.filter(
    (name) => judged.some((spec) => spec.name === name) && !faults.some(({ argument }) => argument === name),
  );
  const result =
    accepted.length === 0
      ? built
      : embed.build(
          without((name) => isIgnored(name) || accepted.includes(name)),
          snapshot,
          locale,
          homes,
        );
  const added = faults.filter(({ argument = '' }) => !refused.includes(argument));
  return added.length === 0 ? result : { ...result, data: undefined, problems: [...added, ...result.problems] };
}
