/** Reads reactions, and finds every way to get each reagent: by recipe, or from a source such as a plant or a gas. */
import { cached } from '../../../shared/cache.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import { idsAt } from './card-writer.ts';
import { type Amount, amountsAt, numberField } from './numbers.ts';
import { concrete } from './targets.ts';

export interface Process {
  /** A reaction, a gas or an entity. */
  readonly from: Prototype;
  readonly priority: number;
  readonly reactants: readonly (Amount & { readonly catalyst: boolean })[];
  /** Without the catalysts, which come out again. */
  readonly products: readonly Amount[];
  /** Ids of mixing categories, where a reaction names any; else the default way. */
  readonly method: readonly string[] | Verb;
  readonly minTemp: number;
  readonly maxTemp: number;
}

type Verb = 'mix' | 'grind' | 'juice' | 'condense';

/** What the game's control prints as the yield of one mole. */
const reagentPerMole = 0.21;

export const recipesByProduct = cached((snapshot: Snapshot) => groupByProduct(reactions(snapshot, false)));

export const sourcesByProduct = cached((snapshot: Snapshot) =>
  groupByProduct([...reactions(snapshot, true), ...gasSources(snapshot), ...entitySources(snapshot)]),
);

function groupByProduct(processes: readonly Process[]): ReadonlyMap<string, readonly Process[]> {
  const byProduct = new Map<string, Process[]>();
  for (const process of processes) {
    for (const { id } of process.products) {
      const known = byProduct.get(id);
      if (known) known.push(process);
      else byProduct.set(id, [process]);
    }
  }
  return byProduct;
}

/** A reaction that says `source: true` breaks something down, and is listed apart from the recipes. */
function reactions(snapshot: Snapshot, areSources: boolean): Process[] {
  return concrete(snapshot, 'reaction')
    .filter((reaction) => isTrue(snapshot.fields(reaction), 'source') === areSources)
    .map((reaction) => readReaction(snapshot, reaction));
}

function gasSources(snapshot: Snapshot): Process[] {
  return concrete(snapshot, 'gas').flatMap((gas) => {
    const id = snapshot.fields(gas).text('reagent');
    return id === undefined ? [] : [source(gas, 'condense', [{ id, amount: reagentPerMole }])];
  });
}

function readReaction(snapshot: Snapshot, reaction: Prototype): Process {
  const fields = snapshot.fields(reaction);
  const number = (key: string, type: 'int' | 'float', usual: number): number =>
    numberField(snapshot, 'ReactionPrototype', fields, { key, type, usual });
  const reactants = (fields.map('reactants')?.entries() ?? []).map(([id, node]) => ({
    id,
    amount: numberField(snapshot, 'ReactantPrototype', node, { key: 'amount', type: 'FixedPoint2', usual: 1 }),
    catalyst: node instanceof YamlMap && isTrue(node, 'catalyst'),
  }));
  return {
    from: reaction,
    priority: number('priority', 'int', 0),
    reactants,
    products: amountsAt(fields, 'products'),
    method: fields.items('requiredMixerCategories').length > 0 ? idsAt(fields, 'requiredMixerCategories') : 'mix',
    minTemp: number('minTemp', 'float', 0),
    maxTemp: number('maxTemp', 'float', Infinity),
  };
}

function source(from: Prototype, method: Verb, products: readonly Amount[]): Process {
  return { from, priority: 0, reactants: [], products, method, minTemp: 0, maxTemp: Infinity };
}

/** Of entities with one name, only the first is listed. The name is the default locale's, so all locales agree. */
function entitySources(snapshot: Snapshot): Process[] {
  const localiser = snapshot.locales.localiser();
  // Bodies were made of parts before they were made of organs; the game leaves out whichever it has.
  const flesh = snapshot.components.component('BodyPart') ? 'BodyPart' : 'Organ';
  const listed = new Set<string>();
  return concrete(snapshot, 'entity').flatMap((entity) => {
    const components = componentNames(entity);
    if (!components.includes('Extractable') || components.includes('Pill') || components.includes(flesh)) return [];
    const name = localiser.entityName(entity) || entity.id;
    const sources = listed.has(name) ? [] : extractions(snapshot, entity);
    if (sources.length > 0) listed.add(name);
    return sources;
  });
}

function extractions(snapshot: Snapshot, entity: Prototype): Process[] {
  const extractable = snapshot.componentData(entity, 'Extractable');
  const juice = extractable?.map('juiceSolution');
  const name = extractable?.text('grindableSolutionName');
  const solutions = snapshot.componentData(entity, 'SolutionContainerManager')?.map('solutions');
  const ground = name === undefined ? undefined : solutions?.map(name);
  return [
    ...(juice ? [source(entity, 'juice', contents(snapshot, juice))] : []),
    ...(ground ? [source(entity, 'grind', contents(snapshot, ground))] : []),
  ];
}

function contents(snapshot: Snapshot, solution: YamlMap): Amount[] {
  const quantity = { key: 'Quantity', type: 'FixedPoint2', usual: Number.NaN } as const;
  return solution.items('reagents').flatMap((entry) => {
    const id = entry instanceof YamlMap ? entry.text('ReagentId') : undefined;
    return id === undefined ? [] : [{ id, amount: numberField(snapshot, 'ReagentQuantity', entry, quantity) }];
  });
}

function isTrue(data: YamlMap, key: string): boolean {
  return data.text(key)?.toLowerCase() === 'true';
}
