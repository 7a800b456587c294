/** What one checkout's game makes of a page. The server works it out from the client's C#, and sends it to browsers. */

export interface Dialect {
  /** Whether `<!-- -->` is a comment. Where it is not, the game refuses the page. */
  readonly comments: boolean;
  /** How many `#` can start a heading. Any more are printed. */
  readonly headingLevels: number;
  /** Whether `--` starts an indented item. */
  readonly subLists: boolean;
}

export const todaysDialect: Dialect = { comments: true, headingLevels: 3, subLists: false };
