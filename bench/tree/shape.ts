/** The size of a January 2026 checkout of the game, which the generated tree copies. */
export const shape = {
  prototypeFiles: 2106,
  entitiesPerFile: 5,
  otherPrototypesPerFile: 5,
  componentFiles: 1803,
  taggedComponents: 21,
  otherCodeFiles: 3695,
  clientCodeFiles: 1440,
  localeFiles: 1169,
  messagesPerFile: 22,
  pages: 203,
  embedsPerPage: 5,
  spriteFolders: 700,
  filesPerFolder: 6,
} as const;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function folderOf(index: number): string {
  const folder = Math.floor(index / shape.filesPerFolder);
  return `Area${folder % 40}/Part${folder}`;
}

const words =
  'the station crew power air pipe valve keeps cold warm door panel cable needs gives steady under load'.split(' ');

/** Filler that differs by seed, and is the same on every run. */
export function prose(seed: number, length: number): string {
  return times(length, (index) => words[(seed * 7 + index * index + index) % words.length]).join(' ');
}
