/** Finds a layer's sheet, and the frames on it for one direction. */

import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { PictureLayer } from '../../../shared/render/embeds/picture.tsx';
import { formatLocation } from '../../../shared/source-location.ts';
import { isWide } from '../../game/files/encoding.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { engineOnlyFormat } from './image-header.ts';
import type { Layer } from './layer.ts';
import { type Delays, frameCount, type Rsi, readRsi, sheetFault } from './rsi.ts';
import { caseHint, sheetImage, textureFile, texturePath } from './textures.ts';

/** Eighths of a turn, anticlockwise from south. */
export type Direction = number;

type Frames = Pick<PictureLayer, 'sheet' | 'sheetSize' | 'frame' | 'frames'>;

export interface SpriteProblem {
  readonly code: 'sprite-missing' | 'sprite-invalid';
  readonly message: string;
  readonly hint?: string | undefined;
}

type Report = (problem: SpriteProblem) => void;

/** A sheet's directions run south, north, east, west, then the diagonals. With only four, a diagonal is north or south. */
const placeAmongEight = [0, 4, 2, 6, 1, 7, 3, 5];
const placeAmongFour = [0, 0, 2, 1, 1, 1, 3, 0];

/** Undefined, once it has reported why, where the layer's files are missing or broken. */
export function findFrames(snapshot: Snapshot, layer: Layer, direction: Direction, report: Report): Frames | undefined {
  const finder = new FrameFinder(snapshot, layer, report);
  if (layer.state !== undefined) return finder.state(layer.state, (direction + layer.turns * 2) % 8);
  return layer.texture === undefined ? undefined : finder.texture(layer.texture);
}

class FrameFinder {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly layer: Layer,
    private readonly report: Report,
  ) {}

  texture(written: string): Frames | undefined {
    const path = this.path(written);
    return path === undefined ? undefined : this.sheet(path);
  }

  state(state: string, direction: Direction): Frames | undefined {
    if (this.layer.rsi === undefined) return this.missing(`the state "${state}", but no .rsi folder`);
    const folder = this.path(this.layer.rsi);
    const rsi = folder === undefined ? undefined : this.rsi(folder);
    if (!rsi || folder === undefined) return undefined;
    const delays = rsi.states.get(state);
    if (!delays) {
      const hint = didYouMean(nearestNames(state, rsi.states.keys()));
      return this.missing(`the state "${state}", which ${folder} does not have`, hint);
    }
    const whole = this.sheet(`${folder}/${state}.png`);
    const fault = whole && sheetFault(this.snapshot, folder);
    if (fault) return this.invalid(fault);
    return whole && this.cut(whole, rsi, delays, direction);
  }

  private cut(whole: Frames, rsi: Rsi, delays: Delays, direction: Direction): Frames {
    const { width, height } = rsi;
    const columns = whole.sheetSize[0] / width;
    const place = delays.length === 1 ? 0 : ((delays.length === 4 ? placeAmongFour : placeAmongEight)[direction] ?? 0);
    const first = frameCount(delays.slice(0, place));
    const listed = (delays[place] ?? []).map((seconds, index): [number, number, number] => [
      ((first + index) % columns) * width,
      Math.floor((first + index) / columns) * height,
      Math.max(seconds, 0),
    ]);
    const frames = play(listed, this.layer.playback);
    const [x = 0, y = 0] = frames[0] ?? [];
    const animated = frames.length > 1 && frames.some(([, , seconds]) => seconds > 0);
    return { ...whole, frame: [x, y, width, height], ...(animated && { frames }) };
  }

  private path(written: string): string | undefined {
    return texturePath(this.snapshot, written) ?? this.missing(`${written}, which is outside the textures folder`);
  }

  private rsi(folder: string): Rsi | undefined {
    const meta = textureFile(this.snapshot, `${folder}/meta.json`);
    if (!meta)
      return this.missing(`${folder}, which has no meta.json${caseHint(this.snapshot, `${folder}/meta.json`)}`);
    if (this.snapshot.project.kind === 'game' && isWide(meta.encoding))
      this.invalid(
        `${meta.path} is ${meta.encoding.slice(0, 6).toUpperCase()}, and the game reads JSON only as UTF-8.`,
      );
    const rsi = readRsi(meta);
    return typeof rsi === 'string' ? this.invalid(rsi) : rsi;
  }

  private sheet(path: string): Frames | undefined {
    const file = textureFile(this.snapshot, path);
    if (!file) return this.missing(`${path}, which is not there${caseHint(this.snapshot, path)}`);
    const image = sheetImage(this.snapshot, path);
    if (!image) {
      const format = engineOnlyFormat(file.peek());
      const cause = format ? `it is a ${format} image, which browsers cannot draw.` : 'it is not an image.';
      return this.invalid(`${file.path}: ${file.readFault?.message ?? cause}`);
    }
    const { hash, width, height } = image;
    return { sheet: { path, hash }, sheetSize: [width, height], frame: [0, 0, width, height] };
  }

  private missing(what: string, hint?: string): undefined {
    const message = `The sprite at ${formatLocation(this.layer.source.location)} names ${what}.`;
    this.report({ code: 'sprite-missing', message, hint });
  }

  private invalid(message: string): undefined {
    this.report({ code: 'sprite-invalid', message });
  }
}

/** An animation that plays once is shown as it ends. */
function play<Frame>(frames: Frame[], playback: Layer['playback']): Frame[] {
  if (playback === 'once') return frames.slice(-1);
  return playback === 'loop' ? frames : [...frames, ...frames.slice(1, -1).reverse()];
}
