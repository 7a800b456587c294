/** The unit for each embed control. shared/render/embeds/embed-views.ts has the matching table of views. */
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { groupEmbed, listEmbed, singleEmbed } from './card-embed.ts';
import type { Embed } from './embed.ts';
import { entityEmbed } from './entity.ts';
import { lawsetCards } from './lawset.ts';
import { microwaveCards } from './microwave.ts';
import { reagentCards } from './reagent.ts';
import { technologyCards } from './technology.ts';

export const embeds: ReadonlyMap<string, Embed> = new Map<string, Embed>([
  ['GuideEntityEmbed', entityEmbed],
  ['GuideReagentEmbed', singleEmbed(reagentCards, 'Reagent')],
  ['GuideReagentGroupEmbed', groupEmbed(reagentCards, 'Group', 'group', 'Unknown')],
  ['GuideMicrowaveEmbed', singleEmbed(microwaveCards, 'Recipe')],
  ['GuideMicrowaveGroupEmbed', groupEmbed(microwaveCards, 'Group', 'group', 'Other')],
  ['GuideTechnologyEmbed', singleEmbed(technologyCards, 'Technology')],
  ['GuideTechDisciplineEmbed', groupEmbed(technologyCards, 'Discipline', 'discipline')],
  ['GuideLawsetEmbed', singleEmbed(lawsetCards, 'Lawset')],
  ['GuideLawsetListEmbed', listEmbed(lawsetCards)],
]);

export function embedFor(_snapshot: Snapshot, control: string): Embed | undefined {
  return embeds.get(control);
}

export function embedNames(_snapshot: Snapshot): string[] {
  return [...embeds.keys()];
}
