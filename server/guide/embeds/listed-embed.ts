/**
 * Builds the embed for a control whose C# lists prototypes: a fork's own, or a built-in one that a fork has changed.
 */

import { excerpt } from '../../../shared/page/page.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import type { Steps } from '../../base/resumable.ts';
import type { View } from '../../game/components/view.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { textOf } from '../fields.ts';
import { kinds } from '../game-names.ts';
import { cardEmbed } from './card-embed.ts';
import type { CardKind } from './cards/card-writer.ts';
import { memberCards } from './cards/member-cards.ts';
import { productCards } from './cards/products.ts';
import type { Arguments, Embed, EmbedArgument, EmbedProblem } from './embed.ts';
import type { Listing } from './listings/read-listing.ts';
import { SnippetRunner } from './listings/snippet.ts';
import { type Selected, type Selection, selectAll, selectGroup, selectOne } from './selections.ts';
import { missingArgument } from './targets.ts';
import { cardContext } from './words/card-context.ts';
import { type Words, wordsFor } from './words/words.ts';

interface Options {
  /** Our own cards for this kind of prototype, if we have any. */
  readonly cards: CardKind | undefined;
  /** Whether the control is built in. If so, a card is kept when a filter cannot be evaluated for it. */
  readonly isBuiltIn: boolean;
}

/** Returns undefined if we cannot tell what the control's cards would show. */
export function listedEmbed(snapshot: Snapshot, listing: Listing, { cards, isBuiltIn }: Options): Embed | undefined {
  const runner = new SnippetRunner(snapshot, listing.type, listing.variables);
  const { kind, systemTypes, shown } = listing;
  const selection = new ListedSelection(listing, runner, isBuiltIn);
  if (!systemTypes) return cardEmbed(cards ?? memberCards(kind, shown, runner), selection);
  return kind === kinds.microwaveRecipe ? cardEmbed(productCards(systemTypes), selection) : undefined;
}

class ListedSelection implements Selection {
  readonly arguments: readonly EmbedArgument[];
  private readonly base: Selection;
  /** Caches selections by their arguments. This is safe because the embed belongs to one snapshot. */
  private readonly selected = new Map<string, Selected>();

  constructor(
    private readonly listing: Listing,
    private readonly runner: SnippetRunner,
    private readonly isBuiltIn: boolean,
  ) {
    const { kind, idArgument, group, variables } = listing;
    const grouping = group && { name: group.member, read: (view: View) => textOf(view.member(group.member)) };
    this.base = idArgument
      ? selectOne(kind, idArgument)
      : group && grouping
        ? selectGroup(kind, group.argument, grouping)
        : selectAll(kind);
    const all = [...variables.values()].map(({ argument, required }) => ({ name: argument, required }));
    this.arguments = [...new Map([...all, ...this.base.arguments].map((each) => [each.name, each])).values()];
  }

  *select(args: Arguments, snapshot: Snapshot): Steps<Selected> {
    const key = JSON.stringify(this.arguments.map(({ name }) => args.get(name)));
    const selected = this.selected.get(key) ?? (yield* this.runFilters(args, snapshot));
    // Each keystroke in an editor makes new arguments, so only those that select something are cached.
    if (selected.subjects?.length) this.selected.set(key, selected);
    return selected;
  }

  sort(subjects: readonly Prototype[], args: Arguments, words: Words): readonly Prototype[] | undefined {
    const { order } = this.listing;
    if (this.isBuiltIn || order.length === 0) return undefined;
    const context = cardContext(words);
    const keyed = subjects.map((subject) => ({
      subject,
      keys: order.map(({ key }) => sortValue(this.runner.run(key, subject, args, context))),
    }));
    if (keyed.some(({ keys }) => keys.includes(undefined))) return undefined;
    const compare = (a: (typeof keyed)[number], b: (typeof keyed)[number]): number => {
      for (const [index, { descending }] of order.entries()) {
        const [first, second] = [a.keys[index], b.keys[index]];
        const difference =
          typeof first === 'string' ? words.compare(first, String(second)) : Number(first) - Number(second);
        if (difference) return descending ? -difference : difference;
      }
      return 0;
    };
    return keyed.sort(compare).map(({ subject }) => subject);
  }

  private *runFilters(args: Arguments, snapshot: Snapshot): Steps<Selected> {
    const invalid = this.argumentProblems(args, snapshot);
    if (invalid.length > 0) return { subjects: undefined, problems: invalid };
    const { subjects: candidates, problems } = yield* this.base.select(args, snapshot);
    if (!candidates) return { subjects: undefined, problems };
    const context = cardContext(wordsFor(snapshot, snapshot.cultures.locale));
    const subjects: Prototype[] = [];
    let reason: string | undefined;
    for (const candidate of candidates) {
      const results = this.listing.tests.map((test) => this.runner.run(test, candidate, args, context));
      yield;
      if (results.some((result) => !isUnknown(result) && result.value !== true)) continue;
      const unknownResult = results.find(isUnknown);
      reason ??= unknownResult?.reason;
      if (!unknownResult || this.isBuiltIn) subjects.push(candidate);
    }
    if (reason === undefined) return { subjects, problems };
    return { subjects: this.isBuiltIn ? subjects : undefined, problems: [this.unknownProblem(reason), ...problems] };
  }

  private argumentProblems(args: Arguments, snapshot: Snapshot): EmbedProblem[] {
    const missing = this.arguments.filter(({ name, required }) => required && !args.has(name));
    const refused = this.runner.refusedArguments(args, snapshot.readContext).map(
      (argument): EmbedProblem => ({
        code: 'embed-argument',
        message: `The control cannot read "${excerpt(args.get(argument) ?? '')}" as its ${argument}.`,
        argument,
      }),
    );
    return [...missing.map(({ name }) => missingArgument(name)), ...refused];
  }

  /** The reason may quote the C#, so it goes in the hint, which only writers see. */
  private unknownProblem(reason: string): EmbedProblem {
    const { kind, declaredAt } = this.listing;
    const message = `Which ${kind} prototypes this control lists could not be worked out.`;
    const place = declaredAt ? ` at ${formatLocation(declaredAt)}` : '';
    return { code: 'embed-part-unknown', message, hint: `The filter in its C#${place} is unknown: ${reason}.` };
  }
}

function sortValue(value: Value): string | number | undefined {
  if (isUnknown(value)) return undefined;
  if (value.kind === 'enum') return Number(value.number);
  if (value.value === null) return '';
  if (typeof value.value === 'object') return undefined;
  return typeof value.value === 'string' && !/^(?:u?long|decimal|TimeSpan)/.test(value.type)
    ? value.value
    : Number(value.value);
}
