/** What the game's systems do to a sprite as its entity spawns, alone and off the map. One unit for each component. */
import type { Prototype } from '../prototypes/prototype.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import { drawOrgans, drawSpecies } from './humanoid.ts';
import { type Layer, readPair, readSpecifier, type Sprite } from './layer.ts';

export type Look = (sprite: Sprite, component: YamlMap, entity: Prototype, snapshot: Snapshot) => void;

export const runTimeLooks: ReadonlyMap<string, Look> = new Map<string, Look>([
  ['SubFloorHide', uncover],
  ['IconSmooth', standAlone],
  ['CableVisualizer', disconnect],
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

function rescale(sprite: Sprite, component: YamlMap): void {
  const [across, down] = readPair(component.text('scale')) ?? [1, 1];
  sprite.scale = [sprite.scale[0] * across, sprite.scale[1] * down];
}
