/** Every limit that we enforce. Each is far above what real forks have; docs/limits.md says what happens past it. */
export const limits = {
  fileBytes: 8 * 1024 * 1024,
  /** Levels of YAML collections, page controls, open tags and C# syntax. */
  nesting: 200,
  /** Nodes that one YAML file may gain by repeating aliases and variants. */
  aliasExpansion: 1_000_000,
  inheritanceDepth: 200,
  /** Steps to work out one member of one prototype, or one expression. */
  evaluatorSteps: 200_000,
  /** Characters of one expression. */
  expressionLength: 4_000,
  formatPrecision: 10_000,
  /** A file with more mistakes than this between its blocks is hardly a page, and the rest would help nobody. */
  pageSyntaxErrors: 200,
  /** Lines, tags and controls in one page's source. */
  pageLines: 100_000,
  /** Words, arguments and escapes in one page's source. */
  pageWords: 500_000,
  /** Characters that values, embeds and extensions may add to one page. */
  pageExpansion: 2_000_000,
  /** Characters in all the pages of the guide together, with what is added to them. */
  guideExpansion: 32_000_000,
  /** Processor time that one template may take. */
  templateSeconds: 20,
  /** Steps for one expression in a template, which may well query every prototype of a kind. */
  templateSteps: 5_000_000,
  /** Characters and items that a template's filters and ranges may make in all. */
  templateMemory: 20_000_000,
  /** Characters that one template may write. At two bytes each, the output can still be read back as a file. */
  templateOutput: 4_000_000,
  requestBytes: 1024 * 1024,
  socketMessageBytes: 4 * 1024,
  connections: 10_000,
  requestsPerMinute: 6_000,
} as const;
