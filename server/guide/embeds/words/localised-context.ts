/** Lets C# call `Loc.GetString` and read entities' names, in one language. */
import { formatValue } from '../../../../shared/format/index.ts';
import { isUnknown, type Value } from '../../../../shared/value.ts';
import type { ReadContext } from '../../../game/components/component-model.ts';
import type { Localiser, MessageArguments } from '../../../game/locale/localiser.ts';
import { kinds } from '../../game-names.ts';

export interface MessageCall {
  readonly id: string;
  readonly args: MessageArguments;
}

/** @param flawed Gains each call to a message that is missing or fails. */
export function localisedContext(localiser: Localiser, context: ReadContext, flawed?: MessageCall[]): ReadContext {
  const { locale } = localiser;
  return {
    ...context,
    locale,
    systemDefaults: true,
    formatMessage(id, given) {
      const args = Object.fromEntries([...given].map(([name, value]) => [name, messageArgument(value, locale)]));
      const text = localiser.flawlessMessage(id, args);
      if (text === undefined) flawed?.push({ id, args });
      return text ?? localiser.message(id, args);
    },
    entityName(id) {
      const entity = context.prototypes.get(kinds.entity, id);
      return entity && localiser.entityName(entity);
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
