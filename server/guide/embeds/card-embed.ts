/** Makes an embed out of a way to select prototypes and a way to write their cards. */
import { cached } from '../../../shared/cache.ts';
import { memoize } from '../../../shared/memoize.ts';
import { type Card, prototypeKey } from '../../../shared/render/embeds/card.ts';
import { finish, Resumable, type Steps } from '../../base/resumable.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type CardKind, CardWriter, type Draft } from './cards/card-writer.ts';
import { linkIndex, withLinks } from './cards/links.ts';
import type { Arguments, Embed, EmbedProblem } from './embed.ts';
import type { Selection } from './selections.ts';
import { type Words, wordsFor } from './words/words.ts';

interface Written {
  readonly card: Resumable<Card>;
  readonly problems: readonly EmbedProblem[];
}

const writtenCards = cached((words: Words) =>
  memoize((cards: CardKind) =>
    memoize((subject: Prototype): Written => {
      const writer = new CardWriter(words, subject);
      const draft = words.read(subject, (view) => cards.write(view, writer));
      return { card: new Resumable(complete(draft, cards, writer)), problems: [...writer.problems] };
    }),
  ),
);

export function cardEmbed(cards: CardKind, selection: Selection): Embed<readonly Card[]> {
  function* subjects(args: Arguments, snapshot: Snapshot): Steps<readonly Prototype[]> {
    return (yield* selection.select(args, snapshot)).subjects ?? [];
  }

  function* writeAll(args: Arguments, words: Words, details: boolean): Steps {
    const selected = yield* subjects(args, words.snapshot);
    yield* words.readFiles();
    if (cards.prepare) yield* cards.prepare(words.snapshot);
    for (const subject of selected) {
      const { card } = writtenCards(words)(cards)(subject);
      yield;
      if (details) yield* card.steps();
    }
  }

  return {
    kind: cards.kind,
    arguments: selection.arguments,
    subjects,
    build(args, snapshot, locale, homes) {
      const words = wordsFor(snapshot, locale);
      const selected = finish(selection.select(args, snapshot));
      if (!selected.subjects) return { data: undefined, problems: selected.problems };
      const sorted = selection.sort?.(selected.subjects, args, words) ?? cards.sort(selected.subjects, words);
      const written = sorted.map(writtenCards(words)(cards));
      const problems = [...selected.problems, ...written.flatMap((one) => one.problems)];
      return {
        get data() {
          const index = homes && linkIndex(snapshot)(homes).result();
          return written.map(({ card }) => (index ? withLinks(card.result(), index, words) : card.result()));
        },
        problems: [...new Map(problems.map((problem) => [problem.message, problem])).values()],
      };
    },
    *prepare(args, snapshot, locale, homes) {
      yield* writeAll(args, wordsFor(snapshot, locale), homes !== undefined);
      if (homes) yield* linkIndex(snapshot)(homes).steps();
    },
    inspect: (args, words) => writeAll(args, words, true),
  };
}

function* complete(draft: Draft, cards: CardKind, writer: CardWriter): Steps<Card> {
  const sections = [...draft.sections, ...(cards.details ? yield* cards.details(writer) : [])];
  return { ...draft, anchor: prototypeKey(writer.subject), sections, shows: writer.shown() };
}
