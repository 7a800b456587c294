/** The Fluent entries of one locale, by id. Nothing is read until the first look-up. */
import { lazy } from '../../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import { entriesOf, type FluentEntry } from './fluent-file.ts';

export class Catalogue {
  private readonly index = lazy(() => {
    const entries = new Map<string, FluentEntry>();
    for (const file of this.files) {
      for (const entry of entriesOf(file)) {
        // As in the game, the first of two entries wins, unless it is broken.
        if (!entries.get(entry.id)?.message) entries.set(entry.id, entry);
      }
    }
    return entries;
  });

  constructor(
    readonly locale: string,
    readonly files: readonly SourceFile[],
    /** The folder listings that the files were picked from, by which a reload knows at once that none changed. */
    readonly listings: readonly (readonly SourceFile[])[] = [],
  ) {}

  get(id: string): FluentEntry | undefined {
    return this.index().get(id);
  }

  ids(): Iterable<string> {
    return this.index().keys();
  }
}
