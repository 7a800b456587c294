/** Makes an embed from a selection, which picks the prototypes, and a kind of card, which writes one for each. */
import { type Card, prototypeKey } from '../../../shared/render/embeds/card.ts';
import type { Steps } from '../../base/resumable.ts';
import { prototypeView } from '../../game/components/view.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type CardKind, CardWriter } from './cards/card-writer.ts';
import type { Arguments, CardList, CardSource, Embed, EmbedResult, WrittenCard } from './embed.ts';
import type { Selection } from './selections.ts';
import { type Words, wordsFor } from './words/words.ts';

export function cardEmbed(cards: CardKind, selection: Selection): Embed<readonly Card[]> {
  function* list(args: Arguments, snapshot: Snapshot, locale: string): Steps<CardList> {
    const { subjects, problems } = yield* selection.select(args, snapshot);
    const words = wordsFor(snapshot, locale);
    const sorted = subjects && (selection.sort?.(subjects, args, words) ?? cards.sort(subjects, words));
    return { ids: sorted?.map(({ id }) => id), problems };
  }

  function* build(args: Arguments, source: CardSource): Steps<EmbedResult<readonly Card[]>> {
    const listed = yield* source.list(args);
    if (!listed.ids) return { data: undefined, problems: listed.problems, faults: [] };
    const written: WrittenCard[] = [];
    for (const id of listed.ids) {
      const one = yield* source.card(id);
      if (one) written.push(one);
      yield;
    }
    const problems = [...listed.problems, ...written.flatMap((one) => one.problems)];
    return {
      data: written.map(({ card }) => card),
      problems: [...new Map(problems.map((problem) => [problem.message, problem])).values()],
      faults: written.flatMap(({ faults }) => faults),
    };
  }

  return {
    kind: cards.kind,
    arguments: selection.arguments,
    cards,
    list,
    build: (args, snapshot, locale, source) =>
      build(
        args,
        source ?? {
          list: () => list(args, snapshot, locale),
          card: (id) => writeCard(wordsFor(snapshot, locale), cards, id),
        },
      ),
  };
}

/** @param words A fresh instance for this card, since it collects the card's faults. */
export function* writeCard(words: Words, cards: CardKind, id: string): Steps<WrittenCard | undefined> {
  const subject = words.snapshot.prototypes.get(cards.kind, id);
  if (!subject) return undefined;
  const writer = new CardWriter(words, subject);
  const view = prototypeView(words.snapshot, subject);
  const draft = cards.write(view, writer);
  const sections = [...draft.sections, ...(cards.details ? yield* cards.details(view, writer) : [])];
  words.report(view.diagnostics());
  const card = { ...draft, anchor: prototypeKey(subject), sections, shows: writer.shown() };
  return { card, problems: words.problems, faults: words.faults };
}
