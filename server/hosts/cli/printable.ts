/** Content may hold control characters, which a terminal or a CI log would obey. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}
