/** The parts of a value, each with the step by which an expression reaches it. */
import { keyText, type PathStep } from '../../../../shared/expressions/write-path.ts';
import { magnitudeOf } from '../../../../shared/format/magnitude.ts';
import { plainTypeName } from '../../../../shared/format/type-names.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { type DictionaryEntry, isUnknown, type Value } from '../../../../shared/value.ts';

export interface ValuePart {
  readonly label: string;
  readonly step: PathStep;
  readonly value: Value;
}

export function partsOf(value: Value): ValuePart[] {
  if (isUnknown(value) || value.kind === 'enum') return [];
  if (value.kind === 'list')
    return value.value.map((item, index) => ({ label: `[${index}]`, step: index, value: item }));
  if (value.kind === 'object')
    return Object.entries(value.value).map(([name, member]) => ({ label: name, step: name, value: member }));
  if (value.kind !== undefined) return [...entryParts(value.value), ...keyParts(value.value)];
  if (typeof value.value !== 'object' || value.value === null) return [];
  // A vector or a colour.
  const type = plainTypeName(value.type) === 'Vector2i' ? 'int' : 'float';
  return Object.entries(value.value).map(([name, part]) => {
    const label = name.toUpperCase();
    return { label, step: label, value: { type, value: part } };
  });
}

function entryParts(entries: readonly DictionaryEntry[]): ValuePart[] {
  return entries.flatMap(({ key, value }) =>
    isUnknown(key) ? [] : { label: keyText(key), step: { key: keyText(key) }, value },
  );
}

/** Where numbers are the keys, as in `200: Dead`, it is the key that a page quotes. */
function keyParts(entries: readonly DictionaryEntry[]): ValuePart[] {
  const named = entries.filter(
    ({ key, value }) => magnitudeOf(key) !== undefined && !isUnknown(value) && typeof value.value === 'string',
  );
  return [...groupBy(named, ({ value }) => keyText(value))].flatMap(([text, [only, ...others]]) =>
    only && others.length === 0 ? { label: `KeyOf('${text}')`, step: { keyOf: text }, value: only.key } : [],
  );
}
