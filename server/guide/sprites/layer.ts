/** A sprite's layers as its YAML describes them, before any file is looked at. */
import { type Color, namedOrHexColor, white } from '../../../shared/markup/color.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';

export interface Source {
  readonly location: SourceLocation;
}

export type Pair = readonly [number, number];

/** What a whole sprite and each of its layers both have. */
export interface Placement {
  visible: boolean;
  color: Color;
  scale: Pair;
  /** In degrees, anticlockwise. */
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

export function readSprite(component: YamlMap): Sprite {
  const rsi = component.text('sprite');
  const listed = component.items('layers').filter((item) => item instanceof YamlMap);
  const layers = listed.length > 0 ? listed.map(readLayer) : [readSpecifier(component)];
  for (const layer of layers) {
    layer.rsi ??= rsi;
    if (isFalse(component, 'loop')) layer.playback = 'once';
  }
  return { ...readPlacement(component), rsi, layers };
}

export function readLayer(data: YamlMap): Layer {
  const placement = readPlacement(data);
  const cycles = data.text('cycle')?.toLowerCase() === 'true';
  return {
    ...readSpecifier(data),
    ...placement,
    // Such a layer only feeds another's shader.
    visible: placement.visible && !data.get('copyToShaderParameters'),
    offset: readPair(data.text('offset')) ?? [0, 0],
    keys: data.items('map').flatMap((key) => (key instanceof YamlScalar ? [key.text] : [])),
    playback: isFalse(data, 'loop') ? 'once' : cycles ? 'back-and-forth' : 'loop',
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

export function readColor(text: string | undefined): Color | undefined {
  return text === undefined ? undefined : namedOrHexColor(text);
}

export function readPair(text: string | undefined): Pair | undefined {
  const [x, y, extra] = text?.split(/[,x]/).map(Number) ?? [];
  const whole = x !== undefined && y !== undefined && extra === undefined;
  return whole && Number.isFinite(x + y) ? [x, y] : undefined;
}

function readPlacement(data: YamlMap): Placement {
  const angle = data.text('rotation') ?? '0';
  const degrees = Number.parseFloat(angle) * (angle.endsWith('rad') ? 180 / Math.PI : 1);
  return {
    visible: !isFalse(data, 'visible'),
    color: readColor(data.text('color')) ?? white,
    scale: readPair(data.text('scale')) ?? [1, 1],
    rotation: Number.isFinite(degrees) ? degrees : 0,
  };
}

function isFalse(data: YamlMap, key: string): boolean {
  return data.text(key)?.toLowerCase() === 'false';
}
