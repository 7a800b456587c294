/** What one checkout's game makes of a page. The server works it out from the client's C#, and sends it to browsers. */
import { ownEntry } from '../value.ts';

/** All that the page parser needs to know. */
export interface Grammar {
  /** Whether `<!-- -->` is a comment. Where it is not, the game refuses the page. */
  readonly comments: boolean;
  /** Some parsers take any `-` in a comment for the start of its end, and refuse the page. */
  readonly hyphensInComments: boolean;
  /** How many `#` can start a heading. Any more are printed. */
  readonly headingLevels: number;
  /** Whether `--` starts an indented item. */
  readonly subLists: boolean;
}

export interface Dialect extends Grammar {
  /** Whether the game has each tag. One that is not listed is as in today's game. */
  readonly tags: Readonly<Record<string, boolean>>;
  /** The arguments that each control reads. One that is not listed is as in today's game. */
  readonly controls: Readonly<Record<string, ControlSignature>>;
}

export interface ControlSignature {
  readonly arguments: readonly ArgumentSignature[];
  /** What the game does with any other argument. It is `unknown` where the C# is beyond us. */
  readonly others: 'ignored' | 'refused' | 'unknown';
}

/** `number` allows commas between digits, as `float.Parse` does, and `plainNumber` does not. */
export const argumentTypeNames = ['text', 'number', 'plainNumber', 'integer', 'boolean', 'color', 'thickness'] as const;

export type ArgumentTypeName = (typeof argumentTypeNames)[number];

export interface ArgumentSignature {
  readonly name: string;
  /** What the game needs it to be. A list holds the names of an enum, in order. */
  readonly type: ArgumentTypeName | readonly string[];
  readonly required: boolean;
}

export const todaysGrammar: Grammar = { comments: true, hyphensInComments: true, headingLevels: 3, subLists: false };

export const todaysDialect: Dialect = { ...todaysGrammar, tags: {}, controls: {} };

export function lacksTag({ tags }: Dialect, name: string): boolean {
  return ownEntry(tags, name) === false;
}

export function ignoresArgument({ controls }: Dialect, control: string, argument: string): boolean {
  const signature = ownEntry(controls, control);
  return signature?.others === 'ignored' && !signature.arguments.some(({ name }) => name === argument);
}
