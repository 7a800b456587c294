/** The unit for each embed control. */

import { cached } from '../../../shared/cache.ts';
import { ownEntry } from '../../../shared/value.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { clientFacts } from '../dialect/client-code.ts';
import { textAt } from '../fields.ts';
import { cardEmbed } from './card-embed.ts';
import type { CardKind } from './cards/card-writer.ts';
import { lawsetCards } from './cards/lawset.ts';
import { microwaveCards } from './cards/microwave.ts';
import { reagentCards } from './cards/reagent.ts';
import { technologyCards } from './cards/technology.ts';
import type { Embed } from './embed.ts';
import { entityEmbed } from './entity.ts';
import { listedEmbed } from './listed-embed.ts';
import { type Listing, readListing } from './listings/read-listing.ts';
import { type Grouping, selectAll, selectGroup, selectOne } from './selections.ts';

export const reagentGrouping = byKey('group', 'Unknown');
export const recipeGrouping = byKey('group', 'Other');

export const cardKinds: readonly CardKind[] = [reagentCards, microwaveCards, technologyCards, lawsetCards];

const embeds: ReadonlyMap<string, Embed> = new Map<string, Embed>([
  ['GuideEntityEmbed', entityEmbed],
  ['GuideReagentEmbed', single(reagentCards, 'Reagent')],
  ['GuideReagentGroupEmbed', group(reagentCards, 'Group', reagentGrouping)],
  ['GuideMicrowaveEmbed', single(microwaveCards, 'Recipe')],
  ['GuideMicrowaveGroupEmbed', group(microwaveCards, 'Group', recipeGrouping)],
  ['GuideTechnologyEmbed', single(technologyCards, 'Technology')],
  ['GuideTechDisciplineEmbed', group(technologyCards, 'Discipline', byKey('discipline', ''))],
  ['GuideLawsetEmbed', single(lawsetCards, 'Lawset')],
  ['GuideLawsetListEmbed', cardEmbed(lawsetCards, selectAll(lawsetCards.kind))],
]);

/** What the checkout's C# says of each control that has been asked about. */
const listings = cached((_csharp: CSharpProgram) => new Map<string, Listing | undefined>());
const embedsByName = cached((_snapshot: Snapshot) => new Map<string, Embed | undefined>());

/** One of the game's own, as this checkout's C# filters it, or a fork's control that shows prototypes as cards. */
export function embedFor(snapshot: Snapshot, control: string): Embed | undefined {
  const builtIn = embeds.get(control);
  if (snapshot.project.kind === 'plain' || builtIn === entityEmbed) return builtIn;
  if (
    !builtIn &&
    (ownEntry(snapshot.extensions.controls, control) || !clientFacts(snapshot).controls.includes(control))
  )
    return undefined;
  const known = embedsByName(snapshot);
  if (!known.has(control)) known.set(control, fromCSharp(snapshot, control, builtIn) ?? builtIn);
  return known.get(control);
}

export function embedNames(snapshot: Snapshot): string[] {
  const own = clientFacts(snapshot).controls.filter((name) => embedFor(snapshot, name));
  return [...new Set([...embeds.keys(), ...own])];
}

function fromCSharp(snapshot: Snapshot, control: string, builtIn: Embed | undefined): Embed | undefined {
  const known = listings(snapshot.csharp);
  if (!known.has(control)) known.set(control, readListing(snapshot.csharp, control));
  const listing = known.get(control);
  // One of the game's own needs its C# only where a fork has added a test to it.
  if (!listing || (builtIn && (listing.tests.length === 0 || listing.kind !== builtIn.kind))) return undefined;
  const cards = cardKinds.find(({ kind }) => kind === listing.kind);
  return listedEmbed(snapshot, listing, { cards, isBuiltIn: builtIn !== undefined });
}

function single(cards: CardKind, argument: string): Embed {
  return cardEmbed(cards, selectOne(cards.kind, argument));
}

function group(cards: CardKind, argument: string, grouping: Grouping): Embed {
  return cardEmbed(cards, selectGroup(cards.kind, argument, grouping));
}

/** @param unset The group of a prototype that names none, where no C# says otherwise. */
function byKey(key: string, unset: string): Grouping {
  return { name: key, read: (prototype) => textAt(prototype, key) ?? unset };
}
