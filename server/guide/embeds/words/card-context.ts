/** The context in which the game's own C# writes a card's text. */
import type { ReadContext } from '../../../game/components/component-model.ts';
import { localisedContext } from '../../../game/expressions/read-context.ts';
import { isSound, type Said } from './message-faults.ts';
import type { Words } from './words.ts';

/** @param flawed Gains each message that is missing or fails. */
export function cardContext(words: Words, flawed?: Said[]): ReadContext {
  const context = localisedContext(words.snapshot, words.project.locale);
  return {
    ...context,
    systemDefaults: true,
    formatMessage(id, args) {
      const said = { id, text: context.formatMessage?.(id, args) ?? id };
      if (!isSound(words, said)) flawed?.push(said);
      return said.text;
    },
  };
}
