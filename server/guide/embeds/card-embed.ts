/** Makes an embed out of a way to select prototypes and a way to write their cards. */
import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoize } from '../../../shared/memoize.ts';
import { type Card, prototypeKey } from '../../../shared/render/embeds/card.ts';
import { finish, Resumable, type Steps } from '../../base/resumable.ts';
import { prototypeView } from '../../game/components/view.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type CardKind, CardWriter } from './cards/card-writer.ts';
import { type LinkIndex, linkIndex, withLinks } from './cards/links.ts';
import type { Arguments, Embed, EmbedProblem } from './embed.ts';
import type { Selection } from './selections.ts';
import { type Language, languageOf } from './words/language.ts';
import { Words } from './words/words.ts';

/** A card and everything found wrong while writing it. Readers and `check` share this one result. */
interface WrittenCard {
  readonly card: Card;
  readonly problems: readonly EmbedProblem[];
  readonly faults: readonly Diagnostic[];
}

const writtenCards = cached((language: Language) =>
  memoize((cards: CardKind) => memoize((subject: Prototype) => new Resumable(writeCard(language, cards, subject)))),
);

const linkedCards = cached((language: Language) =>
  memoize((index: LinkIndex) =>
    memoize((written: WrittenCard): WrittenCard => {
      const words = new Words(language);
      const card = withLinks(written.card, index, words);
      return { ...written, card, faults: [...written.faults, ...words.faults] };
    }),
  ),
);

/** The sorted form of each selected list. A selection returns the same array each time, so the array is the key. */
const sortedLists = cached((_language: Language) => new WeakMap<readonly Prototype[], readonly Prototype[]>());

export function cardEmbed(cards: CardKind, selection: Selection): Embed<readonly Card[]> {
  function* subjects(args: Arguments, snapshot: Snapshot): Steps<readonly Prototype[]> {
    return (yield* selection.select(args, snapshot)).subjects ?? [];
  }

  function sorted(selected: readonly Prototype[], args: Arguments, language: Language): readonly Prototype[] {
    const words = new Words(language);
    const order =
      sortedLists(language).get(selected) ?? selection.sort?.(selected, args, words) ?? cards.sort(selected, words);
    sortedLists(language).set(selected, order);
    return order;
  }

  return {
    kind: cards.kind,
    arguments: selection.arguments,
    subjects,
    build(args, snapshot, locale, homes) {
      const language = languageOf(snapshot, locale);
      const selected = finish(selection.select(args, snapshot));
      if (!selected.subjects) return { data: undefined, problems: selected.problems, faults: [] };
      const unlinked = sorted(selected.subjects, args, language).map((subject) =>
        writtenCards(language)(cards)(subject).result(),
      );
      const written = homes ? unlinked.map(linkedCards(language)(linkIndex(snapshot)(homes).result())) : unlinked;
      const problems = [...selected.problems, ...written.flatMap((one) => one.problems)];
      return {
        data: written.map(({ card }) => card),
        problems: [...new Map(problems.map((problem) => [problem.message, problem])).values()],
        faults: written.flatMap(({ faults }) => faults),
      };
    },
    *prepare(args, snapshot, locale, homes) {
      const language = languageOf(snapshot, locale);
      const selected = yield* subjects(args, snapshot);
      yield* language.files.steps();
      const link = linkedCards(language)(yield* linkIndex(snapshot)(homes).steps());
      for (const subject of selected) {
        link(yield* writtenCards(language)(cards)(subject).steps());
        yield;
      }
    },
  };
}

function* writeCard(language: Language, cards: CardKind, subject: Prototype): Steps<WrittenCard> {
  const words = new Words(language);
  const writer = new CardWriter(words, subject);
  const view = prototypeView(language.snapshot, subject);
  const draft = cards.write(view, writer);
  const sections = [...draft.sections, ...(cards.details ? yield* cards.details(view, writer) : [])];
  words.report(view.diagnostics());
  const card = { ...draft, anchor: prototypeKey(subject), sections, shows: writer.shown() };
  return { card, problems: words.problems, faults: [...new Set(words.faults)] };
}
