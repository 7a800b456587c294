/** The unit for each embed control. */
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { textAt } from '../fields.ts';
import { cardEmbed } from './card-embed.ts';
import type { CardKind } from './cards/card-writer.ts';
import { lawsetCards } from './cards/lawset.ts';
import { microwaveCards } from './cards/microwave.ts';
import { reagentCards } from './cards/reagent.ts';
import { technologyCards } from './cards/technology.ts';
import type { Embed } from './embed.ts';
import { entityEmbed } from './entity.ts';
import { type Grouping, selectAll, selectGroup, selectOne } from './selections.ts';

export const reagentGrouping = byKey('group', 'Unknown');
export const recipeGrouping = byKey('group', 'Other');

export const embeds: ReadonlyMap<string, Embed> = new Map<string, Embed>([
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

export function embedFor(_snapshot: Snapshot, control: string): Embed | undefined {
  return embeds.get(control);
}

export function embedNames(_snapshot: Snapshot): string[] {
  return [...embeds.keys()];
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
