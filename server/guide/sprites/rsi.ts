/** Reads the `meta.json` of an `.rsi` folder: its frame size, states, directions, delays and credit. */

import { cached } from '../../../shared/cache.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { engineOnlyFormat } from './image-header.ts';
import { caseHint, measureImage, textureFile } from './textures.ts';

/** For each of a state's 1, 4 or 8 directions: the seconds of each frame. */
export type Delays = readonly (readonly number[])[];

export interface Rsi {
  readonly width: number;
  readonly height: number;
  readonly states: ReadonlyMap<string, Delays>;
  readonly license: string | undefined;
  readonly copyright: string | undefined;
}

class Malformed extends Error {}

const oneFrame: readonly number[] = [1];

/** The RSI, or a sentence that says why the game would refuse it. */
export const readRsi = cached((file: SourceFile): Rsi | string => {
  if (file.readFault) return `${file.path}: ${file.readFault.message}`;
  try {
    return toRsi(JSON.parse(file.text));
  } catch (error) {
    if (error instanceof Malformed) return `${file.path}: ${error.message}.`;
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0);
    return `${formatLocation(file.locate(offset))}: it is not valid JSON${likelyCause(file)}.`;
  }
});

/** The game loads every state of an RSI at once, and one bad sheet makes it refuse them all. */
export const sheetFault = recorded('sheet-fault', (snapshot: Snapshot, folder: string) => {
  const meta = textureFile(snapshot, `${folder}/meta.json`);
  const rsi = meta && readRsi(meta);
  return typeof rsi === 'object' ? firstSheetFault(snapshot, folder, rsi) : undefined;
});

function firstSheetFault(snapshot: Snapshot, folder: string, rsi: Rsi): string | undefined {
  for (const [state, delays] of rsi.states) {
    const path = `${folder}/${state}.png`;
    const file = textureFile(snapshot, path);
    const fault = file ? imageFault(file, rsi, frameCount(delays)) : `is not there${caseHint(snapshot, path)}`;
    if (fault) return `${path} ${fault}, so the game refuses all of ${folder}.`;
  }
  return undefined;
}

function imageFault(file: SourceFile, { width, height }: Rsi, frames: number): string | undefined {
  const image = measureImage(file);
  if (!image) return engineOnlyFormat(file.peek()) ? undefined : 'is not an image';
  const [columns, rows] = [image.width / width, image.height / height];
  const fits = Number.isInteger(columns) && Number.isInteger(rows) && frames <= columns * rows;
  return fits ? undefined : `does not hold the frames of ${width}×${height} that meta.json lists`;
}

export function frameCount(delays: Delays): number {
  return delays.reduce((count, { length }) => count + length, 0);
}

function likelyCause({ text, diagnostics }: SourceFile): string {
  if (diagnostics.length > 0) return ' (save it as UTF-8)';
  const outsideStrings = text.replace(/"[^"\n]*"/g, '""');
  if (/\/[/*]/.test(outsideStrings)) return ' (the game takes no comments here)';
  return /,\s*[\]}]/.test(outsideStrings) ? ' (the game takes no comma before a closing bracket)' : '';
}

function toRsi(json: unknown): Rsi {
  const [width = 0, height = 0] = ['x', 'y'].map((axis) => Number(property(property(json, 'size'), axis)));
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new Malformed('"size" needs a whole, positive "x" and "y"');
  const states = property(json, 'states');
  if (!Array.isArray(states)) throw new Malformed('"states" must be a list');
  const text = (name: string): string | undefined => {
    const value = property(json, name);
    return typeof value === 'string' ? value : undefined;
  };
  return {
    width,
    height,
    states: toStates(states),
    license: text('license'),
    copyright: text('copyright'),
  };
}

function toStates(list: readonly unknown[]): Map<string, Delays> {
  const states = new Map<string, Delays>();
  for (const [name, delays] of list.map(toState)) {
    if (states.has(name)) throw new Malformed(`state "${name}" is listed twice, so the game refuses the whole folder`);
    states.set(name, delays);
  }
  return states;
}

function toState(json: unknown): [string, Delays] {
  const name = property(json, 'name');
  if (typeof name !== 'string') throw new Malformed('a state has no "name"');
  const directions = Number(property(json, 'directions') ?? 1);
  if (![1, 4, 8].includes(directions)) throw new Malformed(`state "${name}" must have 1, 4 or 8 directions`);
  const delays = property(json, 'delays') ?? undefined;
  if (delays === undefined) return [name, new Array(directions).fill(oneFrame)];
  if (!Array.isArray(delays) || delays.length !== directions || !delays.every(isNumberList))
    throw new Malformed(`state "${name}" needs one list of delays for each direction`);
  return [name, delays.map((seconds) => (seconds.length > 0 ? seconds.map(Number) : oneFrame))];
}

function isNumberList(json: unknown): json is unknown[] {
  return Array.isArray(json) && json.every((item) => Number.isFinite(Number(item)));
}

/** The game matches these names in any letter case. */
function property(json: unknown, name: string): unknown {
  if (typeof json !== 'object' || json === null) return undefined;
  let found: unknown;
  for (const key in json) if (key.toLowerCase() === name) found = (json as Record<string, unknown>)[key];
  return found;
}
