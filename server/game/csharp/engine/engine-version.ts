/** Which versions of the engine a checkout may run on. Its submodule is often empty, so this is a range. */
import type { FileSet } from '../../files/file-set.ts';

/** Major versions, both included. */
export interface EngineRange {
  readonly oldest: number;
  readonly newest: number;
}

/** The first major version with each behaviour that we depend on. */
export const engineChanges = {
  pitchClamped: 217,
  shortSoundRange: 222,
  soundText: 248,
  /** Source generators fill in data fields, where reflection did before. */
  generatedReaders: 282,
} as const;

const today: EngineRange = { oldest: 269, newest: Infinity };

/** By the major version of the .NET SDK that the game pins, which moves with the engine's. */
function rangeForSdk(major: number): EngineRange {
  return major <= 8 ? { oldest: 0, newest: 238 } : major === 9 ? { oldest: 239, newest: 268 } : today;
}

/** A project that names neither is taken to be as recent as today's game. */
export function readEngineRange(files: FileSet | undefined): EngineRange {
  const props = files?.get('RobustToolbox/MSBuild/Robust.Engine.Version.props')?.text;
  const [, exact] = /<Version>\s*(\d+)\./.exec(props ?? '') ?? [];
  if (exact) return { oldest: Number(exact), newest: Number(exact) };
  const [, sdk] = /"version"\s*:\s*"(\d+)\./.exec(files?.get('global.json')?.text ?? '') ?? [];
  return sdk ? rangeForSdk(Number(sdk)) : today;
}

/** Undefined where the range holds versions with the change and without. */
export function hasChange({ oldest, newest }: EngineRange, change: keyof typeof engineChanges): boolean | undefined {
  const first = engineChanges[change];
  return oldest >= first ? true : newest < first ? false : undefined;
}
