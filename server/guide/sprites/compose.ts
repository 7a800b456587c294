/** Stacks a sprite's visible layers into a picture, with the engine's transforms and tints. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Picture, PictureLayer, Rectangle } from '../../../shared/render/embeds/picture.tsx';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Pair } from '../fields.ts';
import { type Direction, findFrames, type SpriteProblem } from './frames.ts';
import type { Layer, Placement, Sprite } from './layer.ts';

export interface Drawing {
  /** Undefined when no layer shows anything. */
  readonly picture: Picture | undefined;
  readonly problems: readonly SpriteProblem[];
  /** Values in its YAML that the game can't read. */
  readonly diagnostics?: readonly Diagnostic[];
}

type Matrix = readonly [number, number, number, number, number, number];

const pixelsPerTile = 32;
const identity: Matrix = [1, 0, 0, 1, 0, 0];

export function compose(snapshot: Snapshot, sprite: Omit<Sprite, 'rsi'>, direction: Direction): Drawing {
  const problems: SpriteProblem[] = [];
  const layers = (sprite.visible ? sprite.layers : []).flatMap((layer): PictureLayer[] => {
    const tint = tintOf(sprite, layer);
    if (!layer.visible || tint[3] === 0) return [];
    const frames = findFrames(snapshot, layer, direction, (problem) => problems.push(problem));
    // The guidebook centres a sprite, which cancels the offset of the whole but not those of its layers.
    const matrix = multiply(matrixOf(sprite, [0, 0]), matrixOf(layer, layer.offset)).map(rounded);
    if (!frames || !matrix.every(Number.isFinite)) return [];
    const moved = matrix.some((value, index) => value !== identity[index]);
    return [{ ...frames, ...(moved && { matrix }), ...(tint.some((value) => value !== 1) && { tint }) }];
  });
  const box = boundingBox(layers);
  return { picture: box[2] > 0 && box[3] > 0 ? { box, layers } : undefined, problems };
}

function tintOf(sprite: Placement, layer: Layer): number[] {
  return layer.color.map((value, index) => rounded((value * (sprite.color[index] ?? 0)) / (index < 3 ? 255 * 255 : 1)));
}

/** Scale, then rotation, then offset; the engine's y points up and SVG's down. */
function matrixOf({ scale: [across, down], rotation }: Placement, [x, y]: Pair): Matrix {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return [across * cos, -across * sin, down * sin, down * cos, x * pixelsPerTile, -y * pixelsPerTile];
}

function multiply([a, b, c, d]: Matrix, [g, h, i, j, x, y]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * x + c * y, b * x + d * y];
}

function boundingBox(layers: readonly PictureLayer[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { frame, matrix = identity } of layers) {
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = matrix;
    const across = (Math.abs(a) * frame[2] + Math.abs(c) * frame[3]) / 2;
    const down = (Math.abs(b) * frame[2] + Math.abs(d) * frame[3]) / 2;
    [left, top] = [Math.min(left, x - across), Math.min(top, y - down)];
    [right, bottom] = [Math.max(right, x + across), Math.max(bottom, y + down)];
  }
  return [rounded(left), rounded(top), rounded(right - left), rounded(bottom - top)];
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000 || 0;
}
