/** The numbers that a change altered at their source. They are looked for even in pages that do not bring them up. */
import { posix } from 'node:path';
import type { Comparison } from '../../compare/comparison.ts';
import { concreteHolder } from '../sources/examples.ts';
import { constantHolders, type Holder, holdersOf } from '../sources/holders.ts';
import { changeOf, editedPrototypes } from './field-change.ts';

/** As they were, each with only the fields that changed. */
export function editedHolders(comparison: Comparison): Holder[] {
  const { before, after, changedFiles } = comparison;
  const csharp = [...changedFiles].filter((path) => path.endsWith('.cs'));
  const classes = new Set(csharp.map((path) => posix.basename(path, 'Component.cs')));
  const holders = [
    ...editedPrototypes(comparison).flatMap((prototype) =>
      holdersOf(before, prototype).flatMap(({ component }) => concreteHolder(before, prototype, component) ?? []),
    ),
    ...csharp.flatMap((path) => constantHolders(before, path)),
    ...(classes.size === 0 ? [] : before.prototypes.ofKind('entity')).flatMap((entity) =>
      entity.ownComponentNames
        .filter((name) => classes.has(name))
        .flatMap((name) => concreteHolder(before, entity, name) ?? []),
    ),
  ];
  return holders.flatMap((holder) => {
    const fields = holder.contents.fields.filter((field) => {
      const change = changeOf(after, holder, field);
      return change && change.now?.value !== field.value;
    });
    return fields.length > 0 ? { ...holder, contents: { fields, references: [] } } : [];
  });
}
