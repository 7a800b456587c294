/** A snapshot's link to the results that are recorded for it. */
import { lazy } from '../../../shared/memoize.ts';
import type { Table } from '../../base/store/table.ts';
import { digestOfContent } from '../files/content-digest.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { ReadLog } from './read-log.ts';

const maxDigests = 200_000;

export class Reads {
  private readonly digests = new Map<string, string>();

  /**
   * The digest of all that is read without being recorded: the C#, the configuration, the list of languages, and the
   * few prototypes that bear on every other. A result is kept for one edition only.
   */
  private readonly edition = lazy((): string => {
    const { project, cultures, components, prototypes, locales } = this.real;
    const { ignored, partial } = prototypes.sources.lists;
    const categories = prototypes.ofKind('entityCategory').map(({ own }) => own);
    const languages = [...locales.catalogues.keys()];
    return digestOfContent([project, cultures, languages, components.digest, ignored.files, partial.files, categories]);
  });

  constructor(
    /** The snapshot itself, or the one that it is a view of. */
    readonly real: Snapshot,
    /** Only a view has one. */
    readonly log?: ReadLog,
  ) {}

  /** Undefined where nothing may be reused, since a fork's extensions can read whatever they like. */
  table(name: string): Table | undefined {
    const { options, files } = this.real;
    return options.extensions ? undefined : files.store.table(name, this.edition());
  }

  /** A file's digest changes if the file is spoiled, so none is taken on trust once that has happened. */
  knownDigest(read: string): string | undefined {
    return this.real.files.store.hasSpoiledFiles ? undefined : this.digests.get(read);
  }

  noteDigest(read: string, digest: string): void {
    if (this.digests.size >= maxDigests) this.digests.clear();
    this.digests.set(read, digest);
  }
}
