/** What the game's systems do to a sprite as its entity spawns, alone and off the map. One unit for each component. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { componentView, prototypeView, type View } from '../../game/components/view.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import { pairAt, textAt } from '../fields.ts';
import { components, kinds, visualKeys } from '../game-names.ts';
import { drawOrgans, drawSpecies } from './humanoid.ts';
import { type Layer, layersAt, plainLayer, type Sprite } from './layer.ts';
import { drawStack } from './stack.ts';

type Visualiser = (sprite: Sprite, component: View, entity: Prototype, snapshot: Snapshot) => void;

/** By component, the layers for a state that a new entity is not in, such as an open panel or a welded seam. */
const hiddenLayers: ReadonlyMap<string, readonly string[]> = new Map([
  [components.wiresVisuals, [visualKeys.maintenancePanel]],
  [components.weldable, [visualKeys.weldSeam]],
  [components.door, [visualKeys.doorLights, visualKeys.doorBolts, visualKeys.doorEmergency]],
  [components.materialStorage, [visualKeys.insertedMaterial]],
  [components.paperLabel, [visualKeys.paperLabel]],
]);

/** For the components whose fields matter. */
export const visualisers: ReadonlyMap<string, Visualiser> = new Map<string, Visualiser>([
  [components.iconSmooth, standAlone],
  [components.cableVisualizer, disconnect],
  [components.entityStorageVisuals, shut],
  [components.appearance, pickPdaCase],
  [components.borgSwitchableType, pickChassis],
  [components.stack, drawStack],
  [components.humanoidAppearance, drawSpecies],
  [components.initialBody, drawOrgans],
  [components.scaleVisuals, rescale],
]);

/** Returns the faults in the fields that it read. */
export function visualise(sprite: Sprite, entity: Prototype, snapshot: Snapshot): Diagnostic[] {
  const names = componentNames(entity);
  // Pipes and cables start hidden, and show once they find no floor above them.
  if (names.includes(components.subFloorHide)) sprite.visible = true;
  for (const key of names.flatMap((name) => hiddenLayers.get(name) ?? []))
    for (const layer of layersAt(sprite, key)) layer.visible = false;
  return [...visualisers].flatMap(([name, apply]) => {
    const component = componentView(snapshot, entity, name);
    if (component) apply(sprite, component, entity, snapshot);
    return component?.diagnostics() ?? [];
  });
}

/** Walls, windows and tables are four corners, each drawn for the neighbours that it has: here, none. */
function standAlone(sprite: Sprite, component: View): void {
  const base = component.get('base');
  if ((textAt(component, 'mode') ?? 'Corners') !== 'Corners' || !base.node || !component.node) return;
  const corner: Layer = { ...plainLayer(component.node), rsi: sprite.rsi, state: `${base.text() ?? ''}0` };
  sprite.layers.push(...[0, 1, 2, 3].map((turns) => ({ ...corner, turns })));
}

function disconnect({ layers: [cable, extra] }: Sprite, component: View): void {
  const [prefix, extraPrefix] = [textAt(component, 'statePrefix'), textAt(component, 'extraLayerPrefix')];
  if (cable && prefix) cable.state = `${prefix}0`;
  if (extra && extraPrefix) extra.state = `${extraPrefix}0`;
}

function shut(sprite: Sprite, component: View): void {
  setState(sprite, visualKeys.storageBase, textAt(component, 'stateBaseClosed'));
  setState(sprite, visualKeys.storageDoor, textAt(component, 'stateDoorClosed'));
}

function pickPdaCase(sprite: Sprite, { node }: View): void {
  const data = node instanceof YamlMap ? node.map('appearanceDataInit') : undefined;
  setState(sprite, visualKeys.pdaCase, data?.text(visualKeys.pdaType));
}

function pickChassis(sprite: Sprite, component: View, _entity: Prototype, snapshot: Snapshot): void {
  const type = snapshot.prototypes.get(kinds.borgType, textAt(component, 'selectedBorgType') ?? '');
  setState(sprite, visualKeys.borgBody, type && textAt(prototypeView(snapshot, type), 'spriteBodyState'));
}

function rescale(sprite: Sprite, component: View): void {
  const [across, down] = pairAt(component, 'scale') ?? [1, 1];
  sprite.scale = [sprite.scale[0] * across, sprite.scale[1] * down];
}

function setState(sprite: Sprite, key: string, state: string | undefined): void {
  for (const layer of layersAt(sprite, key)) layer.state = state ?? layer.state;
}
