/** Builds an embed from its arguments as the checkout's own C# reads them, where that differs from today's game. */

import { memoizeText } from '../../../shared/memoize.ts';
import { ignoresArgument } from '../../../shared/page/dialect.ts';
import type { Lookup } from '../../../shared/protocol/guide.ts';
import { argumentFault } from '../../../shared/render/controls/arguments.ts';
import { argumentsIn, type ControlArguments } from '../../../shared/render/controls/signatures.ts';
import { answerSize } from '../../../shared/render/expand-page.ts';
import type { Steps } from '../../base/resumable.ts';
import { recorded } from '../../game/reads/recorded.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Arguments, Embed, EmbedProblem, EmbedResult } from '../embeds/embed.ts';
import { embedFor } from '../embeds/embeds.ts';
import { dialectOf } from './dialect.ts';
import { cardSource } from './linked-cards.ts';

/** A control's name and arguments, and the locale to show it in. */
export type EmbedKey = readonly [control: string, args: Lookup['arguments'], locale: string];

/** Undefined for a control that is no embed. */
export const builtEmbed = recorded('embed', function* (snapshot: Snapshot, key: EmbedKey) {
  const embed = embedFor(snapshot, key[0]);
  if (!embed) return undefined;
  const { data, problems, faults } = yield* buildEmbed(snapshot, embed, key);
  const size = data === undefined ? 0 : answerSize(key[0], { kind: 'embed', data });
  // An entity is named on many cards, and each reports the same faults.
  const distinct = [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()];
  return { data, size, problems, faults: distinct };
});

/** What is wrong with an embed. It stays the same when only the embed's content changes. */
export const embedFindings = recorded('embed-findings', function* (snapshot: Snapshot, key: EmbedKey) {
  const built = yield* builtEmbed.steps(snapshot, key);
  const args = embedFor(snapshot, key[0])?.arguments.map(({ name, required }) => ({ name, required }));
  return built && args && { problems: built.problems, faults: built.faults, arguments: args };
});

/** By the name of an embed's control: what the checkout's C# reads of it. */
export const embedArguments = shared((snapshot: Snapshot) =>
  memoizeText((control): Partial<ControlArguments> => argumentsIn(dialectOf(snapshot), control) ?? {}),
);

function* buildEmbed(snapshot: Snapshot, embed: Embed, [control, given, locale]: EmbedKey): Steps<EmbedResult> {
  const args: Arguments = new Map(given);
  const source = cardSource(snapshot, control, embed, locale);
  const dialect = dialectOf(snapshot);
  const { specs = [] } = embedArguments(snapshot)(control);
  const isOptional = (name: string): boolean => !embed.arguments.some((each) => each.name === name && each.required);
  const without = (drop: (name: string) => boolean): Arguments =>
    new Map([...args].filter(([name]) => !(isOptional(name) && drop(name))));
  const isIgnored = (name: string): boolean => ignoresArgument(dialect, control, name);
  const built = yield* embed.build(without(isIgnored), snapshot, locale, source);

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
      : yield* embed.build(
          without((name) => isIgnored(name) || accepted.includes(name)),
          snapshot,
          locale,
          source,
        );
  const added = faults.filter(({ argument = '' }) => !refused.includes(argument));
  return added.length === 0 ? result : { ...result, data: undefined, problems: [...added, ...result.problems] };
}
