/** Makes an embed out of a way to select prototypes and a way to write their cards. */
import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoize } from '../../../shared/memoize.ts';
import { type Card, prototypeKey } from '../../../shared/render/embeds/card.ts';
import { cardText } from '../../../shared/render/embeds/cards.tsx';
import { finish, Resumable, type Steps } from '../../base/resumable.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type CardKind, CardWriter, type Draft } from './cards/card-writer.ts';
import { type LinkIndex, linkIndex, withLinks } from './cards/links.ts';
import type { Arguments, Embed, EmbedProblem } from './embed.ts';
import type { Selection } from './selections.ts';
import { type Language, languageOf } from './words/language.ts';
import { Words } from './words/words.ts';

interface Written {
  readonly card: Resumable<Card>;
  readonly problems: readonly EmbedProblem[];
  /** Of all but its details. */
  readonly faults: readonly Diagnostic[];
  readonly draft: Draft;
}

const writtenCards = cached((language: Language) =>
  memoize((cards: CardKind) =>
    memoize((subject: Prototype): Written => {
      const words = new Words(language);
      const writer = new CardWriter(words, subject);
      const draft = words.read(subject, (view) => cards.write(view, writer));
      const card = new Resumable(complete(draft, cards, writer));
      return { card, problems: [...writer.problems], faults: [...words.faults], draft };
    }),
  ),
);

const detailFaults = cached((language: Language) => {
  const soundShapes = new Set<string>();
  function* find(cards: CardKind, subject: Prototype): Steps<readonly Diagnostic[]> {
    const words = new Words(language, soundShapes);
    if (cards.details) yield* cards.details(new CardWriter(words, subject));
    return words.faults;
  }
  return memoize((cards: CardKind) => memoize((subject: Prototype) => new Resumable(find(cards, subject))));
});

const linkedCards = cached((language: Language) =>
  memoize((index: LinkIndex) => memoize((card: Card) => withLinks(card, index, new Words(language)))),
);

/** By the list that a selection gives, which is the same array each time. */
const sortedLists = cached((_language: Language) => new WeakMap<readonly Prototype[], readonly Prototype[]>());

export function cardEmbed(cards: CardKind, selection: Selection): Embed<readonly Card[]> {
  function* subjects(args: Arguments, snapshot: Snapshot): Steps<readonly Prototype[]> {
    return (yield* selection.select(args, snapshot)).subjects ?? [];
  }

  /** All but their details. */
  function* writeAll(args: Arguments, language: Language): Steps<Written[]> {
    const selected = yield* subjects(args, language.snapshot);
    yield* language.files.steps();
    if (cards.prepare) yield* cards.prepare(language.snapshot);
    const all: Written[] = [];
    for (const subject of selected) {
      const written = writtenCards(language)(cards)(subject);
      yield;
      all.push(written);
    }
    return all;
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
      if (!selected.subjects) return { data: undefined, problems: selected.problems };
      const written = sorted(selected.subjects, args, language).map(writtenCards(language)(cards));
      const problems = [...selected.problems, ...written.flatMap((one) => one.problems)];
      return {
        get data() {
          const plain = written.map(({ card }) => card.result());
          return homes ? plain.map(linkedCards(language)(linkIndex(snapshot)(homes).result())) : plain;
        },
        problems: [...new Map(problems.map((problem) => [problem.message, problem])).values()],
      };
    },
    *prepare(args, snapshot, locale, homes) {
      const language = languageOf(snapshot, locale);
      const written = yield* writeAll(args, language);
      const link = linkedCards(language)(yield* linkIndex(snapshot)(homes).steps());
      for (const { card } of written) {
        link(yield* card.steps());
        yield;
      }
    },
    *draftSize(args, snapshot, locale) {
      const written = yield* writeAll(args, languageOf(snapshot, locale));
      return written.reduce((size, { draft }) => size + cardText(draft).length, 0);
    },
    *faults(args, snapshot, locale) {
      const language = languageOf(snapshot, locale);
      const faults = (yield* writeAll(args, language)).flatMap((written) => written.faults);
      for (const subject of yield* subjects(args, snapshot))
        faults.push(...(yield* detailFaults(language)(cards)(subject).steps()));
      return faults;
    },
  };
}

function* complete(draft: Draft, cards: CardKind, writer: CardWriter): Steps<Card> {
  const sections = [...draft.sections, ...(cards.details ? yield* cards.details(writer) : [])];
  return { ...draft, anchor: prototypeKey(writer.subject), sections, shows: writer.shown() };
}
