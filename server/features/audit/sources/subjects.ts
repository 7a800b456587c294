/** Gathers the holders that a number could be about, each with the way in which the text brings it up. */
import type { Steps } from '../../../base/resumable.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Mention } from '../text/mentions.ts';
import { stemsOf, termsOf } from '../text/words.ts';
import { type Context, maxEmbeds, shownBy, taggedIn } from './context.ts';
import { defaultsOf } from './defaults.ts';
import { describedHolders } from './described.ts';
import type { Contents } from './fields.ts';
import type { Holder } from './holders.ts';
import { type Naming, nameRoots, prototypesByFoldedId } from './names.ts';
import { ownHolders, reachOf } from './reach.ts';

/**
 * How a text brings a prototype up, the strongest first, with how many references are followed from it. `about` is what a
 * description describes, `block` the embeds that a line stands under or what its row is named for, and `assumed` the default species.
 * `properName` comes on top of `named` where the name is no common noun.
 */
const hopsByLink = {
  about: 2,
  label: 2,
  block: 2,
  named: 1,
  properName: 1,
  titled: 2,
  section: 1,
  page: 0,
  assumed: 0,
  described: 0,
};
export type Link = keyof typeof hopsByLink;

const linkRanks = new Map(Object.keys(hopsByLink).map((link, rank) => [link, rank]));

export interface Subject {
  readonly holder: Holder;
  /** What the text brings up: the holder's prototype, or one that leads to it. Absent for C#. */
  readonly start: Prototype | undefined;
  /** Every way in which the text brings `start` up, the strongest first. */
  readonly links: readonly Link[];
  /** How many prototypes share its strongest link. */
  readonly crowd: number;
  /** How many references lead from `start` to the holder. */
  readonly hops: number;
  /** The component of `start` that those references begin in. */
  readonly via: string;
}

type Start = Pick<Subject, 'crowd'> & { readonly links: Link[] };

const maxNamesakes = 4;
/** How many characters of a sentence are read for names, on either side of the number. */
const sentenceReach = 300;
/** A line that is further from its embed is no longer part of its block of stats. */
const maxBlockLines = 20;

/** The strongest first. Numbers that several prototypes inherit come once. */
export function* subjectsOf(context: Context): Steps<Subject[]> {
  const { snapshot, mention } = context;
  const { label, passage } = mention;
  const embeds = passage.embeds.length > 0 ? shownBy(snapshot, passage.embeds) : resembledByRow(context);
  // A stat is about its embed, or about what that carries or fires.
  const isStat = label !== '' && passage.distance < maxBlockLines && embeds.length > 0;
  // Where such lines repeat, each is about its own embed, and nothing else on the page or off it comes into question.
  const isInBlock = isStat && hasRepeatedLabel(mention);
  const found: Subject[] = [];
  for (const [start, { links, crowd }] of startsOf(context, embeds, isInBlock)) {
    const [link = 'page'] = links;
    // A species or a job is named for the mob that it leads to, but an entity only for itself.
    const isNamedEntity = link === 'named' && start.kind === 'entity';
    const isFarReaching =
      (isStat && link === 'block') ||
      (link === 'about' && start.kind !== 'entity') ||
      (link === 'section' && context.page.shown.size === 1);
    const maxHops = isNamedEntity ? 0 : hopsByLink[link] + Number(isFarReaching);
    const reached =
      maxHops > 0 || isNamedEntity ? yield* reachOf(snapshot, start, maxHops) : ownHolders(snapshot)(start);
    for (const { holder, hops, via } of reached) found.push({ holder, start, links, crowd, hops, via });
    yield;
  }
  for (const holder of isInBlock ? [] : yield* describedHolders(context)) found.push(describedSubject(holder));

  const seen = new Set<Contents>();
  return found
    .sort((a, b) => rankOf(a) - rankOf(b))
    .filter(({ holder }) => !seen.has(holder.contents) && seen.add(holder.contents));
}

/** Each reference that is followed sets a holder back by more than one kind of link. */
function rankOf({ links, hops }: Subject): number {
  return (linkRanks.get(links[0] ?? '') ?? 0) + hops * 1.5;
}

export function describedSubject(holder: Holder): Subject {
  return { holder, start: holder.prototype, links: ['described'], crowd: 1, hops: 0, via: '' };
}

function startsOf(context: Context, embeds: readonly Prototype[], isInBlock: boolean): Map<Prototype, Start> {
  const { snapshot, mention, page } = context;
  const { passage, sentence, number } = mention;
  const starts = new Map<Prototype, Start>();
  const add = (link: Link, prototypes: readonly Prototype[]): void => {
    for (const prototype of prototypes) {
      // The heading of a block may be a word that many mobs are named by, and its embed is never in doubt.
      if (isInBlock && link === 'titled' && !starts.has(prototype)) continue;
      const start = starts.get(prototype) ?? { links: [], crowd: prototypes.length };
      if (!start.links.includes(link)) start.links.push(link);
      starts.set(prototype, start);
    }
  };
  const nearby = sentence.slice(Math.max(0, number.start - sentenceReach), number.end + sentenceReach);
  const named = namingsIn(context, nearby);
  add('about', passage.about?.slice(0, maxNamesakes) ?? []);
  add('label', namedByLabel(context));
  add(
    'block',
    inTurn(
      mention,
      embeds,
      named.flatMap(({ items }) => items),
    ) ?? embeds,
  );
  // A caption is about its own embed.
  if (passage.isCaption) return starts;
  for (const naming of named) {
    add('named', naming.items);
    if (isProperName(nearby, naming)) add('properName', naming.items);
  }
  // A tag names its entity by id, which leaves no doubt.
  for (const link of ['named', 'properName'] as const) add(link, taggedIn(snapshot, passage).slice(0, maxNamesakes));
  for (const title of [passage.cell?.title ?? '', passage.headings[0] ?? '', ...page.titles]) {
    for (const { items } of passage.about?.length ? [] : namingsIn(context, title)) add('titled', items);
    add('titled', prototypesByFoldedId(snapshot).get(title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')) ?? []);
  }
  if (isInBlock) return starts;
  add('section', shownBy(snapshot, passage.sectionEmbeds));
  add('section', page.featured);
  add('page', [...page.shown].slice(0, maxEmbeds * 2));
  for (const prototype of defaultsOf(snapshot)) add('assumed', [prototype]);
  return starts;
}

/** Under four embeds, four lines that each give the same stat are theirs in turn, unless a line names another. */
function inTurn(mention: Mention, embeds: readonly Prototype[], named: readonly Prototype[]): Prototype[] | undefined {
  const { page, passage, qualifier } = mention;
  if (embeds.length < 3 || qualifier === '' || passage.cell || passage.isCaption) return undefined;
  const alike = page.mentions.filter(
    (other) => other.passage.embeds === passage.embeds && other.qualifier === qualifier,
  );
  const lines = [...new Set(alike.map((other) => other.passage))];
  const own = lines.length === embeds.length ? embeds[lines.indexOf(passage)] : undefined;
  const spoken = embeds.filter((each) => named.includes(each));
  return own && (spoken.length === 0 || spoken.includes(own)) ? [own] : undefined;
}

/** "Dough: 15 flour" is about dough. A label that the page repeats is a stat's, whatever else has that name. */
function namedByLabel(context: Context): Prototype[] {
  const { labelText } = context.mention;
  const isName = context.names.find(labelText).some(({ words }) => words === stemsOf(labelText).length);
  return isName && !hasRepeatedLabel(context.mention)
    ? namingsIn(context, labelText).flatMap(({ items }) => items)
    : [];
}

function hasRepeatedLabel({ label, passage, page }: Mention): boolean {
  return page.mentions.some((other) => other.label === label && other.passage !== passage);
}

/** A row's title is often a short form of a name, as "L85 20mm" is of "L85 20x124mm autocannon". */
function resembledByRow({ mention, topics }: Context): Prototype[] {
  const terms = termsOf(mention.passage.cell?.title ?? '');
  return terms.length > 0 ? topics.prototypes.find(new Map(terms.map((term) => [term, 1])), maxNamesakes) : [];
}

/** For each longest name in the text, the prototypes that have it. Of many, those that the page shows, or the plainest. */
export function namingsIn({ names, page, snapshot }: Context, text: string): Naming<Prototype>[] {
  const namings = names.find(text);
  const idLength = (prototype: Prototype): number =>
    nameRoots(snapshot)(prototype)[0].length * 100 + prototype.id.length;
  return namings
    .filter(
      (inner) =>
        !namings.some(({ start, end, words }) => words > inner.words && start <= inner.start && inner.end <= end),
    )
    .map(({ items, ...naming }) => {
      const entities = items.filter(({ kind }) => kind === 'entity');
      const onPage = entities.filter((item) => page.shown.has(item));
      const plainest = onPage.length > 0 ? onPage : entities.sort((a, b) => idLength(a) - idLength(b));
      const others = items.filter(({ kind }) => kind !== 'entity' && kind !== 'guideEntry');
      return { ...naming, items: [...plainest.slice(0, maxNamesakes), ...others] };
    });
}

/** Almost any noun is some prototype's name. One of several words, or with a capital in mid-sentence, is meant as one. */
function isProperName(text: string, { start, words }: Naming<Prototype>): boolean {
  return words > 1 || (/^\p{Lu}/u.test(text.slice(start)) && /\p{L}\s+$/u.test(text.slice(0, start)));
}
