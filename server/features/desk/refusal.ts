/** Why the desk would not do what a writer asked. Each host says it in its own way. */

export type RefusalKind =
  'missing' | 'conflict' | 'forbidden' | 'unreadable' | 'unwritable' | 'too-large' | 'disk-full' | 'failed';

/** The message is for the writer. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
  ) {
    super(message);
  }
}
