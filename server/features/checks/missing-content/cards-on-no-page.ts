import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { prototypeKey } from '../../../../shared/render/embeds/card.ts';
import { prototypeView } from '../../../game/components/view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { reagentGrouping, recipeGrouping } from '../../../guide/embeds/embeds.ts';
import { concrete } from '../../../guide/fields.ts';
import { kinds } from '../../../guide/game-names.ts';
import { cardHomes } from '../../../guide/pages/card-homes.ts';
import { controlNames } from '../../../guide/pages/page-vocabulary.ts';
import type { Check } from '../check.ts';
import { someOf } from './some-of.ts';

const listable = [
  { kind: kinds.reagent, noun: 'reagent', control: 'GuideReagentGroupEmbed', grouping: reagentGrouping },
  { kind: kinds.microwaveRecipe, noun: 'recipe', control: 'GuideMicrowaveGroupEmbed', grouping: recipeGrouping },
];

export const cardsOnNoPage: Check = {
  *project(snapshot) {
    const homes = new Set(Object.keys(yield* cardHomes.steps(snapshot)));
    // A guide with no cards at all has not set out to list anything.
    if (homes.size === 0) return;
    for (const each of listable) {
      if (!controlNames(snapshot).has(each.control)) continue;
      const unlisted = concrete(snapshot, each.kind).filter((prototype) => !homes.has(prototypeKey(prototype)));
      const groups = groupBy(unlisted, (prototype) => each.grouping.read(prototypeView(snapshot, prototype)) ?? '');
      for (const [group, members] of groups) yield note(snapshot, each, group, members);
    }
  },
};

function note(
  snapshot: Snapshot,
  { noun, control }: (typeof listable)[number],
  group: string,
  members: readonly Prototype[],
): Diagnostic | undefined {
  const [first] = members;
  if (!first) return undefined;
  const subject =
    members.length === 1
      ? `A ${noun} of the group ${group} is`
      : `${members.length} ${noun}s of the group ${group} are`;
  const message = `${subject} on no page: ${someOf(members.map(({ id }) => id))}.`;
  const hint = `Add <${control} Group="${group}"/> to a page, unless the group is meant to be secret.`;
  const { location } = snapshot.fields(first).get('group') ?? first.own;
  return contentDiagnostic('cards-on-no-page', location, message, { hint });
}
