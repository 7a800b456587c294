/** The controls, arguments and tags that a page of this checkout may use, for the checks and for completion. */

import { lacksTag } from '../../../shared/page/dialect.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import { argumentsIn } from '../../../shared/render/controls/signatures.ts';
import { tags } from '../../../shared/render/tags/tags.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { clientFacts } from '../dialect/client-code.ts';
import { embedFor, embedNames } from '../embeds/embeds.ts';
import { dialectOf } from './dialect.ts';
import { forkArgumentValues } from './fork-controls.ts';

export interface ControlArgument {
  readonly name: string;
  readonly required: boolean;
  /** What an editor may offer. Empty where the value is free. */
  values(): readonly string[];
}

/** Every version of the game has these. C# that defines them is the whole client, and so has the last word. */
const oldestControls = ['Document', 'Box', 'GuideEntityEmbed'];

export const controlNames = shared((snapshot: Snapshot): ReadonlySet<string> => {
  const inGame = new Set(clientFacts(snapshot).controls);
  const ours = oldestControls.every((name) => inGame.has(name)) ? [] : [...controls.keys(), ...embedNames(snapshot)];
  const added = [dialectOf(snapshot).controls, snapshot.extensions.controls ?? {}].flatMap(Object.keys);
  return new Set([...inGame, ...ours, ...added]);
});

export const tagNames = shared((snapshot: Snapshot): ReadonlySet<string> => {
  const dialect = dialectOf(snapshot);
  const names = [...tags.keys(), ...Object.keys(dialect.tags), ...Object.keys(snapshot.extensions.tags ?? {})];
  return new Set(names.filter((name) => !lacksTag(dialect, name)));
});

export function controlArguments(snapshot: Snapshot, control: string): ControlArgument[] {
  const ofEmbed = embedFor(snapshot, control)?.arguments ?? [];
  const specs = argumentsIn(dialectOf(snapshot), control)?.specs;
  return (specs ?? ofEmbed).map(({ name, required = false }) => ({
    name,
    required,
    values: () =>
      ofEmbed.find((each) => each.name === name)?.values?.(snapshot) ??
      specs?.find((each) => each.name === name)?.type.values ??
      forkArgumentValues(snapshot, control, name),
  }));
}
