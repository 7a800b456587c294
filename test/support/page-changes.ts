/** What `diff` says of one page, and a recipe for the page to quote. */
import type { Changes } from '../../server/features/diff/diff-revision.ts';
import { generatorGame } from './generator-game.ts';
import { changesIn, gitProject } from './git-project.ts';
import type { Files } from './temp-project.ts';

export const changes = (page: string, committed: Files, edits: Files): Promise<Changes> =>
  changesIn(gitProject(generatorGame(page, committed), edits));

export const staleIn = async (page: string, edits: Files, committed: Files = {}): Promise<Changes['stale']> =>
  (await changes(page, committed, edits)).stale;

export const kitchen = (reactant: string, amount: number): Files => ({
  'Resources/Prototypes/kitchen.yml': `- {type: entity, id: FoodBatter, name: cake batter}
- {type: reagent, id: Flour, name: flour}
- {type: reagent, id: Starch, name: starch}
- type: reaction
  id: MakeBatter
  reactants: {${reactant}: {amount: ${amount}}}
  effects: [{entity: FoodBatter}]`,
});

export const recipe = '<GuideEntityEmbed Entity="FoodBatter"/>\n- Cake batter: 15 flour';
