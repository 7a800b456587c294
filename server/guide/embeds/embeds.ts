/** The table of embeds, by the name of their control. */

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

export const reagentGrouping = groupingByKey('group', 'Unknown');
export const recipeGrouping = groupingByKey('group', 'Other');

export const cardKinds: readonly CardKind[] = [reagentCards, microwaveCards, technologyCards, lawsetCards];

const embeds: ReadonlyMap<string, Embed> = new Map<string, Embed>([
  ['GuideEntityEmbed', entityEmbed],
  ['GuideReagentEmbed', singleCardEmbed(reagentCards, 'Reagent')],
  ['GuideReagentGroupEmbed', group(reagentCards, 'Group', reagentGrouping)],
  ['GuideMicrowaveEmbed', singleCardEmbed(microwaveCards, 'Recipe')],
  ['GuideMicrowaveGroupEmbed', group(microwaveCards, 'Group', recipeGrouping)],
  ['GuideTechnologyEmbed', singleCardEmbed(technologyCards, 'Technology')],
  ['GuideTechDisciplineEmbed', group(technologyCards, 'Discipline', groupingByKey('discipline', ''))],
  ['GuideLawsetEmbed', singleCardEmbed(lawsetCards, 'Lawset')],
  ['GuideLawsetListEmbed', cardEmbed(lawsetCards, selectAll(lawsetCards.kind))],
]);

/** Caches what was read from each control's C#, by the control's name. */
const listings = cached((_csharp: CSharpProgram) => new Map<string, Listing | undefined>());
const embedsByName = cached((_snapshot: Snapshot) => new Map<string, Embed | undefined>());

/**
 * Returns the embed for a control. A built-in one gains any filters that this checkout's C# has added. A fork's own
 * control gets an embed if its C# lists prototypes in a way that we recognise.
 */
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
  // A built-in embed is replaced only if the fork has added a filter to its control.
  if (!listing || (builtIn && (listing.tests.length === 0 || listing.kind !== builtIn.kind))) return undefined;
  const cards = cardKinds.find(({ kind }) => kind === listing.kind);
  return listedEmbed(snapshot, listing, { cards, isBuiltIn: builtIn !== undefined });
}

function singleCardEmbed(cards: CardKind, argument: string): Embed {
  return cardEmbed(cards, selectOne(cards.kind, argument));
}

function group(cards: CardKind, argument: string, grouping: Grouping): Embed {
  return cardEmbed(cards, selectGroup(cards.kind, argument, grouping));
}

/** @param defaultGroup The group of a prototype that names none, unless the C# gives another default. */
function groupingByKey(key: string, defaultGroup: string): Grouping {
  return { name: key, read: (prototype) => textAt(prototype, key) ?? defaultGroup };
}
