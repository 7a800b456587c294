/** What the game's systems do to a sprite as its entity spawns, alone and off the map. One unit for each component. */
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { YamlMap } from '../../game/yaml/nodes.ts';
import { drawOrgans, drawSpecies } from './humanoid.ts';
import { type Layer, readPair, readSpecifier, type Sprite } from './layer.ts';

type Look = (sprite: Sprite, component: YamlMap, entity: Prototype, snapshot: Snapshot) => void;

export const runTimeLooks: ReadonlyMap<string, Look> = new Map<string, Look>([
  ['SubFloorHide', uncover],
  ['IconSmooth', standAlone],
  ['CableVisualizer', disconnect],
  ['WiresVisuals', hide('WiresVisualLayers.MaintenancePanel')],
  ['Weldable', hide('WeldableLayers.BaseWelded')],
  ['Door', hide('DoorVisualLayers.BaseUnlit', 'DoorVisualLayers.BaseBolted', 'DoorVisualLayers.BaseEmergencyAccess')],
  ['MaterialStorage', hide('MaterialStorageVisualLayers.Inserting')],
  ['PaperLabel', hide('PaperLabelVisuals.Layer')],
  ['EntityStorageVisuals', shut],
  ['Appearance', pickPdaCase],
  ['BorgSwitchableType', pickChassis],
  ['HumanoidAppearance', drawSpecies],
  ['InitialBody', drawOrgans],
  ['ScaleVisuals', rescale],
]);

/** Pipes and cables start hidden, and show once they find no floor above them. */
function uncover(sprite: Sprite): void {
  sprite.visible = true;
}

/** Walls, windows and tables are four corners, each drawn for the neighbours that it has: here, none. */
function standAlone(sprite: Sprite, component: YamlMap): void {
  const mode = component.text('mode') ?? 'Corners';
  if (mode !== 'Corners' || component.text('base') === undefined) return;
  const corner: Layer = { ...readSpecifier(component), rsi: sprite.rsi, state: `${component.text('base')}0` };
  sprite.layers.push(...[0, 1, 2, 3].map((turns) => ({ ...corner, turns })));
}

function disconnect({ layers: [cable, extra] }: Sprite, component: YamlMap): void {
  const [prefix, extraPrefix] = [component.text('statePrefix'), component.text('extraLayerPrefix')];
  if (cable && prefix) cable.state = `${prefix}0`;
  if (extra && extraPrefix) extra.state = `${extraPrefix}0`;
}

/** Layers for a state that a new entity is not in, such as an open panel or a welded seam. */
function hide(...keys: string[]): Look {
  return (sprite) => {
    for (const layer of keys.flatMap((key) => layersAt(sprite, key))) layer.visible = false;
  };
}

function shut(sprite: Sprite, component: YamlMap): void {
  setState(sprite, 'StorageVisualLayers.Base', component.text('stateBaseClosed'));
  setState(sprite, 'StorageVisualLayers.Door', component.text('stateDoorClosed'));
}

function pickPdaCase(sprite: Sprite, component: YamlMap): void {
  setState(sprite, 'PdaVisualLayers.Base', component.map('appearanceDataInit')?.text('enum.PdaVisuals.PdaType'));
}

function pickChassis(sprite: Sprite, component: YamlMap, _entity: Prototype, snapshot: Snapshot): void {
  const type = snapshot.prototypes.get('borgType', component.text('selectedBorgType') ?? '');
  setState(sprite, 'BorgVisualLayers.Body', type && snapshot.fields(type).text('spriteBodyState'));
}

function rescale(sprite: Sprite, component: YamlMap): void {
  const [across, down] = readPair(component.text('scale')) ?? [1, 1];
  sprite.scale = [sprite.scale[0] * across, sprite.scale[1] * down];
}

function layersAt({ layers }: Sprite, key: string): Layer[] {
  return layers.filter(({ keys }) => keys.includes(`enum.${key}`));
}

function setState(sprite: Sprite, key: string, state: string | undefined): void {
  for (const layer of layersAt(sprite, key)) layer.state = state ?? layer.state;
}
