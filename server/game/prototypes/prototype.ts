import type { CacheOwner } from '../../../shared/cache.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { YamlMap } from '../yaml/nodes.ts';

/** A prototype linked to its parents. It keeps its identity until it or an ancestor changes, so it owns caches. */
export interface Prototype extends CacheOwner {
  /** Its `type:`, such as `entity` or `reagent`. */
  readonly kind: string;
  readonly id: string;
  readonly abstract: boolean;
  /** The line of an `IgnoredPrototypes` list, where that alone makes it abstract. */
  readonly ignoredBy?: SourceLocation | undefined;
  /** Its own mapping, after variants and partial prototypes, with nothing inherited. */
  readonly own: YamlMap;
  /** In the order written: the first wins. */
  readonly parents: readonly Prototype[];
  /** An entity's own components by name, with nothing inherited. */
  readonly ownComponents: ReadonlyMap<string, YamlMap>;
  /** The keys of `ownComponents`, which unlike it and `own` are known without parsing its file again. */
  readonly ownComponentNames: readonly string[];
  /** Why its values can't be trusted, such as a missing ancestor or a parent cycle. */
  readonly fault: string | undefined;
  /** It changes with any file that defines it or one of its ancestors. */
  readonly digest: string;
  /** Lets go of its parsed YAML and all that was worked out from it, for a walk over every prototype. Both come back on demand. */
  release(): void;
}

/** The part of the store that the reading of a value may use. */
export interface PrototypeLookup {
  /** Abstract prototypes too. */
  get(kind: string, id: string): Prototype | undefined;
  /** Abstract prototypes too, in file order. The same array until one of them changes. */
  ofKind(kind: string): readonly Prototype[];
}
