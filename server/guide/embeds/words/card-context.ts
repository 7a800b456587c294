/** The context in which the game's own C# writes a card's text. */
import type { ReadContext } from '../../../game/components/component-model.ts';
import { localisedContext } from '../../../game/expressions/read-context.ts';
import { type FormattedMessage, isFlawless } from './message-faults.ts';
import type { Words } from './words.ts';

/** @param faulty Collects each message that is missing, fails or has broken markup, in the order of formatting. */
export function cardContext(words: Words, faulty?: FormattedMessage[]): ReadContext {
  const context = localisedContext(words.snapshot, words.project.locale);
  return {
    ...context,
    systemDefaults: true,
    formatMessage(id, args) {
      const message = { id, ...words.project.watch(() => context.formatMessage?.(id, args) ?? id) };
      if (faulty && (!isFlawless(words, message) || words.language.markup(message.text).problem)) faulty.push(message);
      return message.text;
    },
  };
}
