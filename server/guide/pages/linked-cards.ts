/** The guide's cards, each recorded with its reads and linked to the others. */
import { prototypeKey } from '../../../shared/render/embeds/card.ts';
import { ownEntry } from '../../../shared/value.ts';
import { question, recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { writeCard } from '../embeds/card-embed.ts';
import { buildLinkIndex, withLinks } from '../embeds/cards/links.ts';
import type { CardSource, Embed } from '../embeds/embed.ts';
import { cardKinds, embedFor } from '../embeds/embeds.ts';
import { wordsFor } from '../embeds/words/words.ts';
import { cardHomes, cardList } from './card-homes.ts';

/** One of our kinds of card, by its place in their list, or else the fork's control that has a kind of its own. */
type CardStyle = number | string;

export function cardSource(snapshot: Snapshot, control: string, { cards }: Embed, locale: string): CardSource {
  const style = cards && cardKinds.includes(cards) ? cardKinds.indexOf(cards) : control;
  return {
    list: (args) => cardList.steps(snapshot, [control, [...args], locale]),
    card: (id) => linkedCard.steps(snapshot, [style, id, locale]),
  };
}

const linkedCard = recorded('card', function* (snapshot: Snapshot, [style, id, locale]: [CardStyle, string, string]) {
  const cards = typeof style === 'number' ? cardKinds[style] : embedFor(snapshot, style)?.cards;
  const words = wordsFor(snapshot, locale);
  const written = cards && (yield* writeCard(words, cards, id));
  if (!written) return undefined;
  const uses = yield* usesOf.steps(snapshot, prototypeKey({ kind: cards.kind, id }));
  const problems = [...written.problems];
  const card = withLinks(written.card, uses, (key) => placeOf(snapshot, key), words);
  return { card, problems, faults: words.faults };
});

const linkIndex = recorded('link-index', function* (snapshot: Snapshot) {
  return yield* buildLinkIndex(snapshot, yield* cardHomes.steps(snapshot));
});

const usesOf = question('uses', function* (snapshot: Snapshot, key: string) {
  return ownEntry((yield* linkIndex.steps(snapshot)).uses, key) ?? [];
});

const placeOf = question('card-place', (snapshot: Snapshot, key: string) => ownEntry(linkIndex(snapshot).places, key));
