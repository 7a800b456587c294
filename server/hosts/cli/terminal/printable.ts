/** Content may hold control characters, which a terminal or a CI log would obey. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

/** A result for stdout. A terminal gets it harmless, and a pipe or a file gets it exactly. */
export function forStdout(text: string): string {
  return process.stdout.isTTY ? text.replace(/[^\n\t]+/g, printable) : text;
}
