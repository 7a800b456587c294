/** The caller asked for something that can't be done. The message is one sentence that says what to do instead. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
