/** Reads the `meta.json` of an `.rsi` folder: its frame size, states, directions, delays and credit. */
import { cached } from '../../../shared/cache.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../../game/files/source-file.ts';

export interface Rsi {
  readonly width: number;
  readonly height: number;
  /** For each state, for each of its 1, 4 or 8 directions: the seconds of each frame. */
  readonly states: ReadonlyMap<string, readonly (readonly number[])[]>;
  readonly license: string | undefined;
  readonly copyright: string | undefined;
}

class Malformed extends Error {}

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
    states: new Map(states.map(toState)),
    license: text('license'),
    copyright: text('copyright'),
  };
}

function toState(json: unknown): [string, number[][]] {
  const name = property(json, 'name');
  if (typeof name !== 'string') throw new Malformed('a state has no "name"');
  const directions = Number(property(json, 'directions') ?? 1);
  if (![1, 4, 8].includes(directions)) throw new Malformed(`state "${name}" must have 1, 4 or 8 directions`);
  const delays = property(json, 'delays') ?? Array.from({ length: directions }, () => []);
  if (!Array.isArray(delays) || delays.length !== directions || !delays.every(isNumberList))
    throw new Malformed(`state "${name}" needs one list of delays for each direction`);
  return [name, delays.map((seconds) => (seconds.length > 0 ? seconds.map(Number) : [1]))];
}

function isNumberList(json: unknown): json is unknown[] {
  return Array.isArray(json) && json.every((item) => Number.isFinite(Number(item)));
}

/** The game matches these names in any letter case. */
function property(json: unknown, name: string): unknown {
  if (typeof json !== 'object' || json === null) return undefined;
  return Object.entries(json).findLast(([key]) => key.toLowerCase() === name)?.[1];
}
