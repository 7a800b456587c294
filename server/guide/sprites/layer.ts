/** A sprite's layers as its YAML describes them, before any file is looked at. */
import { type Color, white } from '../../../shared/markup/color.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { View } from '../../game/components/view.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';
import { colorAt, flagAt, type Pair, pairAt } from '../fields.ts';

export interface Source {
  readonly location: SourceLocation;
}

/** What a whole sprite and each of its layers both have. */
export interface Placement {
  visible: boolean;
  color: Color;
  scale: Pair;
  /** In radians, anticlockwise. */
  rotation: number;
}

export interface Layer extends Placement {
  /** Where it was written, for messages. */
  source: Source;
  rsi: string | undefined;
  state: string | undefined;
  texture: string | undefined;
  /** In tiles, with y upwards. */
  offset: Pair;
  /** The names by which the game's systems find it. */
  keys: readonly string[];
  /** Quarter turns anticlockwise, added to the direction that it is drawn in. */
  turns: number;
  playback: 'loop' | 'once' | 'back-and-forth';
}

export interface Sprite extends Placement {
  rsi: string | undefined;
  layers: Layer[];
}

export function readSprite(component: View): Sprite {
  const own = component.node && readSpecifier(component.node);
  const listed = isSet(component, 'layers') ? component.get('layers').items() : [];
  const layers = listed.length > 0 ? listed.flatMap((layer) => readLayer(layer) ?? []) : own ? [own] : [];
  const rsi = own?.rsi;
  for (const layer of layers) {
    layer.rsi ??= rsi;
    if (!flag(component, 'loop', true)) layer.playback = 'once';
  }
  return { ...readPlacement(component), rsi, layers };
}

export function readLayer(data: View): Layer | undefined {
  const { node } = data;
  if (!(node instanceof YamlMap)) return undefined;
  const placement = readPlacement(data);
  return {
    ...readSpecifier(node),
    ...placement,
    // Such a layer only feeds another's shader.
    visible: placement.visible && !isSet(data, 'copyToShaderParameters'),
    offset: (isSet(data, 'offset') && pairAt(data, 'offset')) || [0, 0],
    keys: node.items('map').flatMap((key) => (key instanceof YamlScalar ? [key.text] : [])),
    playback: !flag(data, 'loop', true) ? 'once' : flag(data, 'cycle', false) ? 'back-and-forth' : 'loop',
  };
}

/** A `SpriteSpecifier`: the path of a texture, or a mapping with `sprite` and `state`. */
export function readSpecifier(source: YamlNode): Layer {
  const text = (key: string): string | undefined => (source instanceof YamlMap && source.text(key)) || undefined;
  return {
    ...plainLayer(source),
    rsi: text('sprite'),
    state: text('state'),
    texture: source instanceof YamlScalar ? source.text : text('texture'),
  };
}

export function plainLayer(source: Source): Layer {
  return {
    source,
    rsi: undefined,
    state: undefined,
    texture: undefined,
    visible: true,
    color: white,
    scale: [1, 1],
    rotation: 0,
    offset: [0, 0],
    keys: [],
    turns: 0,
    playback: 'loop',
  };
}

function readPlacement(data: View): Placement {
  const radians = isSet(data, 'rotation') ? data.get('rotation', { type: 'Angle' }).number() : undefined;
  return {
    visible: flag(data, 'visible', true),
    color: (isSet(data, 'color') && colorAt(data, 'color')) || white,
    scale: (isSet(data, 'scale') && pairAt(data, 'scale')) || [1, 1],
    rotation: radians ?? 0,
  };
}

function flag(data: View, key: string, usual: boolean): boolean {
  return isSet(data, key) ? flagAt(data, key, usual) : usual;
}

/** A sprite is the engine's class, whose defaults are known here, and most layers set few keys. */
function isSet({ node }: View, key: string): boolean {
  return node instanceof YamlMap && node.get(key) !== undefined;
}

export function layersAt({ layers }: Sprite, key: string): Layer[] {
  return layers.filter(({ keys }) => keys.includes(key));
}
