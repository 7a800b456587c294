/**
 * Rules, objectives and a station's settings have no picture to embed and no name that players see. A sentence about
 * one is known only by its words: "Skipping a bounty" for `CargoBountyDatabase.SkipDelay`.
 */
import { posix } from 'node:path';
import { memoize } from '../../../shared/memoize.ts';
import type { Comparison } from '../compare/comparison.ts';
import { tellingStems } from './evidence.ts';
import { type FieldChange, fieldChanges, partChanges } from './field-changes.ts';
import { alike } from './words.ts';

/** One word in common is often chance. */
const fewestWords = 2;
/** A deeply nested field has so many words that some meet any sentence. */
const mostKeys = 2;

/** The changes in edited YAML files, and in components whose C# file was edited. Descendants would only repeat them. */
export function editedFields(comparison: Comparison): FieldChange[] {
  const { after, changedFiles } = comparison;
  const classes = new Set([...changedFiles].map((path) => posix.basename(path, 'Component.cs')));
  return after.prototypes
    .kinds()
    .flatMap((kind) => after.prototypes.ofKind(kind))
    .flatMap((prototype) =>
      changedFiles.has(prototype.own.file.path)
        ? fieldChanges(comparison)(prototype)
        : prototype.ownComponentNames
            .filter((name) => classes.has(name))
            .flatMap((name) => partChanges(comparison, prototype, name)),
    );
}

/** @param stems Those of a sentence and of the heading above it. */
export function describes(stems: readonly string[], change: FieldChange): boolean {
  if (change.old.keys.length > mostKeys) return false;
  const shared = wordsOf(change).flatMap((word) => stems.find((stem) => alike(stem, word)) ?? []);
  return new Set(shared).size >= fewestWords;
}

const wordsOf = memoize(({ prototype, component = '', old }: FieldChange) =>
  tellingStems([prototype.id, component, ...old.keys].join(' ')),
);
