/** Makes the single and the grouped embed for a kind of prototype out of the one function that writes its card. */
import { lazy, memoize } from '../../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { type Card, prototypeKey, type Section } from '../../../shared/render/embeds/card.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { CardWriter } from './card-writer.ts';
import type { Embed, EmbedProblem, EmbedResult } from './embed.ts';
import { concrete, findTarget, missingArgument, targetArgument } from './targets.ts';
import { type Words, wordsFor } from './words.ts';

interface Draft extends Omit<Card, 'anchor' | 'shows' | 'links'> {
  /** Further sections that are costly to write. A check, which wants only the problems, never asks for them. */
  moreSections?(): Section[];
}

export interface CardKind {
  /** The prototypes' `type:`. */
  readonly kind: string;
  write(subject: Prototype, writer: CardWriter): Draft;
  /** The order of cards in a group. */
  sort(subjects: readonly Prototype[], words: Words): readonly Prototype[];
}

type Cards = readonly Card[];

export function singleEmbed(cards: CardKind, argument: string): Embed<Cards> {
  return {
    arguments: [targetArgument(argument, cards.kind)],
    build(args, snapshot, locale) {
      const target = findTarget(snapshot, cards.kind, args, argument);
      return 'code' in target ? { data: undefined, problems: [target] } : writeAll(cards, [target], snapshot, locale);
    },
  };
}

/** @param key The field that names a prototype's group, which is `unset` where the field is absent. */
export function groupEmbed(cards: CardKind, argument: string, key: string, unset = ''): Embed<Cards> {
  const groupOf = (snapshot: Snapshot, subject: Prototype): string => snapshot.fields(subject).text(key) ?? unset;
  const values = (snapshot: Snapshot): string[] => [
    ...new Set(concrete(snapshot, cards.kind).map((subject) => groupOf(snapshot, subject))),
  ];
  return {
    arguments: [{ name: argument, required: true, values }],
    build(args, snapshot, locale) {
      const group = args.get(argument);
      if (group === undefined) return { data: undefined, problems: [missingArgument(argument)] };
      const members = concrete(snapshot, cards.kind).filter((subject) => groupOf(snapshot, subject) === group);
      if (members.length > 0) return writeAll(cards, members, snapshot, locale);
      const suggestions = nearestNames(group, values(snapshot));
      const message = `No ${cards.kind} has the ${key} "${excerpt(group)}".`;
      const hint = didYouMean(suggestions);
      return { data: [], problems: [{ code: 'embed-group-empty', message, hint, argument, suggestions }] };
    },
  };
}

export function listEmbed(cards: CardKind): Embed<Cards> {
  return {
    arguments: [],
    build: (_args, snapshot, locale) => writeAll(cards, concrete(snapshot, cards.kind), snapshot, locale),
  };
}

const writtenCards = memoize((words: Words) =>
  memoize((cards: CardKind) =>
    memoize((subject: Prototype): { card: () => Card; problems: readonly EmbedProblem[] } => {
      const writer = new CardWriter(words, subject);
      const { moreSections, ...draft } = cards.write(subject, writer);
      const card = lazy(() => {
        const sections = [...draft.sections, ...(moreSections?.() ?? [])];
        return { ...draft, anchor: prototypeKey(subject), sections, shows: writer.shown() };
      });
      return { card, problems: [...writer.problems] };
    }),
  ),
);

function writeAll(
  cards: CardKind,
  subjects: readonly Prototype[],
  snapshot: Snapshot,
  locale: string,
): EmbedResult<Cards> {
  const words = wordsFor(snapshot, locale);
  const written = cards.sort(subjects, words).map(writtenCards(words)(cards));
  const problems = new Map(written.flatMap((one) => one.problems).map((problem) => [problem.message, problem]));
  return {
    get data() {
      return written.map(({ card }) => card());
    },
    problems: [...problems.values()],
  };
}
