/** The tagged values that differ, each with the line that made it so. */
import { formatValue } from '../../../shared/format/index.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { PrototypeData, Value, ValuePath } from '../../../shared/value.ts';
import { memberCause } from '../compare/cause.ts';
import type { Comparison } from '../compare/comparison.ts';

export interface ValueChange extends ValuePath {
  /** Null where there was no value, or is none now. */
  readonly old: ShownValue | null;
  readonly new: ShownValue | null;
  readonly cause: SourceLocation | null;
}

export type ShownValue = Value & { readonly text: string };

export function valueChanges(comparison: Comparison): ValueChange[] {
  const { before, after } = comparison;
  const ids = Object.keys(after.dictionary.changesSince(before.dictionary)).sort();
  return ids.flatMap((id) => {
    const paths = [after, before].flatMap(({ dictionary }) => pathsIn(id, dictionary.entries.get(id)?.data));
    return [...new Map(paths.map((path) => [`${path.component}\n${path.member}`, path])).values()].flatMap((path) => {
      const [old, fresh] = [before.dictionary.get(path), after.dictionary.get(path)];
      if (comparable(old) === comparable(fresh)) return [];
      const { locale } = after.cultures;
      return { ...path, old: shown(old, locale), new: shown(fresh, locale), cause: memberCause(comparison, path) };
    });
  });
}

function pathsIn(prototype: string, data: PrototypeData = {}): ValuePath[] {
  return Object.entries(data).flatMap(([component, members]) =>
    Object.keys(members).map((member) => ({ prototype, component, member })),
  );
}

/** The reason for an unknown cites a line, which may move without anything changing for readers. */
function comparable(value: Value | undefined): string | undefined {
  return value?.type === 'unknown' ? value.type : JSON.stringify(value);
}

/** The game prints a list or an object as its type's name, which would be the same before and after. */
function shown(value: Value | undefined, locale: string): ShownValue | null {
  if (!value) return null;
  const format = value.kind === undefined || value.kind === 'enum' ? undefined : 'list';
  return { ...value, text: formatValue(value, format, { locale }).text };
}
