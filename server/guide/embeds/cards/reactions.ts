/** Reads reactions, and finds every way to get each reagent: by recipe, or from a source such as a plant or a gas. */

import { cached } from '../../../../shared/cache.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { addTo } from '../../../../shared/group-by.ts';
import type { PrototypeName } from '../../../../shared/render/embeds/embed-view.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import { componentView, prototypeView, type View } from '../../../game/components/view.ts';
import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { question, recorded } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlMap } from '../../../game/yaml/nodes.ts';
import { type Amount, amountsAt, concrete, entriesOf, flagAt, idsAt, idsWith, numberAt, textAt } from '../../fields.ts';
import { components, type defaultMixers, kinds } from '../../game-names.ts';

/** One way to get reagents: a reaction, condensing a gas, or grinding or juicing an entity. */
export interface Process {
  /** The reaction, gas or entity that the process comes from. */
  readonly from: PrototypeName;
  /** Whether it extracts the reagent from something. Cards list such sources apart from the recipes. */
  readonly isSource: boolean;
  readonly priority: number;
  readonly reactants: readonly (Amount & { readonly catalyst: boolean })[];
  /** The products, not counting the catalysts, which also come out. */
  readonly products: readonly Amount[];
  /** The ids of the mixing categories that a reaction names. If there are none, this is a default verb. */
  readonly method: readonly string[] | Verb;
  readonly minTemp: number;
  readonly maxTemp: number;
  /** The faults that were found while reading its YAML. */
  readonly diagnostics: readonly Diagnostic[];
}

type Verb = keyof typeof defaultMixers;

type ByReagent = ReadonlyMap<string, readonly Process[]>;

/** The amount of reagent that the game's card shows for one mole of a gas. */
const reagentPerMole = 0.21;

export const allReactions = recorded('reactions', readReactions);

/** Returns every process that yields a reagent, both recipes and sources. */
export const processesFor = question('processes', function* (snapshot: Snapshot, reagent: string) {
  return (yield* byProduct(snapshot).steps()).get(reagent) ?? [];
});

const byProduct = cached((snapshot: Snapshot) => new Resumable(findProcesses(snapshot)));

/** Lists the reagents in a solution. */
export function contentsOf(solution: View): Amount[] {
  return solution
    .get('reagents')
    .items()
    .flatMap((entry) => {
      const id = textAt(entry, 'ReagentId');
      return id === undefined ? [] : { id, amount: numberAt(entry, 'Quantity', 'FixedPoint2') };
    });
}

function groupByProduct(processes: readonly Process[]): ByReagent {
  const byProduct = new Map<string, Process[]>();
  for (const process of processes) {
    for (const { id } of process.products) addTo(byProduct, id, process);
  }
  return byProduct;
}

function* readReactions(snapshot: Snapshot): Steps<readonly Process[]> {
  const reactions: Process[] = [];
  for (const reaction of concrete(snapshot, kinds.reaction)) {
    reactions.push(readReaction(reaction, prototypeView(snapshot, reaction)));
    yield;
  }
  return reactions;
}

function readReaction(from: Prototype, reaction: View): Process {
  const reactants = entriesOf(reaction.get('reactants')).map(([id, reactant]) => ({
    id,
    amount: numberAt(reactant, 'amount', 'FixedPoint2', 1),
    catalyst: flagAt(reactant, 'catalyst'),
  }));
  const mixers = idsAt(reaction, 'requiredMixerCategories');
  return {
    from: { kind: from.kind, id: from.id },
    isSource: flagAt(reaction, 'source'),
    priority: numberAt(reaction, 'priority', 'int', 0),
    reactants,
    products: amountsAt(reaction, 'products'),
    method: mixers.length > 0 ? mixers : 'mix',
    minTemp: numberAt(reaction, 'minTemp', 'float', 0),
    maxTemp: numberAt(reaction, 'maxTemp', 'float', Infinity),
    diagnostics: reaction.diagnostics(),
  };
}

function* findProcesses(snapshot: Snapshot): Steps<ByReagent> {
  const reactions = yield* allReactions.steps(snapshot);
  return groupByProduct([...reactions, ...gasSources(snapshot), ...(yield* entitySources(snapshot))]);
}

const gasSources = recorded('gas-sources', (snapshot: Snapshot) =>
  concrete(snapshot, kinds.gas).flatMap((gas) => {
    const id = textAt(prototypeView(snapshot, gas), 'reagent');
    return id === undefined ? [] : source(gas, 'condense', [{ id, amount: reagentPerMole }], []);
  }),
);

function source(from: Prototype, method: Verb, products: Amount[], diagnostics: readonly Diagnostic[]): Process {
  return {
    from: { kind: from.kind, id: from.id },
    isSource: true,
    priority: 0,
    reactants: [],
    products,
    method,
    minTemp: 0,
    maxTemp: Infinity,
    diagnostics,
  };
}

/**
 * As in the game, only the first of the entities that share a name is listed, even if that name is empty. Names are
 * compared in the default locale, so that every locale lists the same entities.
 */
function* entitySources(snapshot: Snapshot): Steps<Process[]> {
  const listedNames = new Set<string>();
  const sources: Process[] = [];
  for (const id of idsWith(snapshot, components.extractable)) {
    const extracted = yield* extractionsFrom.steps(snapshot, id);
    yield;
    if (!extracted || extracted.processes.length === 0 || listedNames.has(extracted.name)) continue;
    listedNames.add(extracted.name);
    sources.push(...extracted.processes);
  }
  return sources;
}

const extractionsFrom = recorded('extractions', (snapshot: Snapshot, id: string) => {
  const entity = snapshot.prototypes.get(kinds.entity, id);
  // The game leaves out pills and pieces of bodies, which are body parts in older versions and organs in newer ones.
  const bodyComponent = snapshot.components.component(components.bodyPart) ? components.bodyPart : components.organ;
  if (!entity || componentNames(entity).some((name) => name === components.pill || name === bodyComponent))
    return undefined;
  const name = snapshot.locales.localiser().entityName(entity) || (snapshot.project.kind === 'game' ? '' : id);
  return { name, processes: extractions(snapshot, entity) };
});

function extractions(snapshot: Snapshot, entity: Prototype): Process[] {
  const extractable = componentView(snapshot, entity, components.extractable);
  if (!extractable) return [];
  const name = textAt(extractable, 'grindableSolutionName');
  const solutions = name && componentView(snapshot, entity, components.solutions)?.get('solutions');
  const solutionByVerb = {
    juice: extractable.get('juiceSolution'),
    grind: solutions ? solutions.get(name) : undefined,
  };
  return (['juice', 'grind'] as const).flatMap((verb) => {
    const solution = solutionByVerb[verb];
    return solution?.node instanceof YamlMap ? source(entity, verb, contentsOf(solution), solution.diagnostics()) : [];
  });
}
