/** Resolves once stdout has taken the text, so that long output is never piled up in memory for a slow reader. */
export function writeOut(text: string): Promise<void> {
  // A closed pipe is dealt with where the stream's errors are.
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}
