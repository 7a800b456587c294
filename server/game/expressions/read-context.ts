/** Lets C# call `Loc.GetString` and read entities' names, in one language. */
import { formatValue } from '../../../shared/format/index.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import type { ReadContext } from '../components/component-model.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

/** @param onFailed Told of each message that is missing or fails, for which the game shows its id or a part of its source. */
export function localisedContext(
  { locales, readContext }: Snapshot,
  locale: string,
  onFailed?: (id: string) => void,
): ReadContext {
  const localiser = locales.localiser(locale);
  return {
    ...readContext,
    locale,
    formatMessage(id, args) {
      const given = Object.fromEntries([...args].map(([name, value]) => [name, messageArgument(value, locale)]));
      if (onFailed && localiser.flawlessMessage(id, given) === undefined) onFailed(id);
      return localiser.message(id, given);
    },
    entityName(id, field = 'name') {
      const entity = readContext.prototypes.get('entity', id);
      return entity && localiser.entityField(entity, field);
    },
  };
}

const numberTypes = /^(s?byte|u?short|u?int|u?long|float|double)\??$/;

/** As the engine hands a value to Fluent: numbers stay numbers, enums go to lower case, and the rest is its text. */
function messageArgument(value: Value, locale: string): string | number | boolean {
  if (value.kind === 'enum') return value.value.toLowerCase();
  if (!isUnknown(value) && typeof value.value === 'boolean') return value.value;
  if (isUnknown(value) || !numberTypes.test(value.type)) return formatValue(value, undefined, { locale }).text;
  return value.type.startsWith('float') ? Math.fround(Number(value.value)) : Number(value.value);
}
