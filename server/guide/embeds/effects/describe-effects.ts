/**
 * Describes a reagent's effects. Three ways are tried in turn: running the game's own C#, a Fluent message named after
 * the effect, and listing the effect's name and fields.
 */
import { contentDiagnostic } from '../../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { View } from '../../../game/components/view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { YamlList, type YamlNode } from '../../../game/yaml/nodes.ts';
import { messageFaults, messageLocation } from '../words/message-faults.ts';
import { unknownMark } from '../words/number-text.ts';
import type { Words } from '../words/words.ts';
import { parseClass } from './game-class.ts';
import { gamePhrase, type Phrase } from './game-phrase.ts';
import { messagePhrase } from './message-phrase.ts';
import { nameAndFields } from './name-and-fields.ts';

export interface EffectContext {
  readonly reagent: Prototype;
  /** The number of units that are metabolised each second. */
  readonly rate: number;
  readonly words: Words;
}

/** Returns a line of markup for each effect, except those that the game hides from its guidebook. */
export function* describeEffects({ node }: View, context: EffectContext): Steps<string[]> {
  const lines: string[] = [];
  for (const effect of node instanceof YamlList ? node.items : []) {
    yield* parseClass(context.words.snapshot, effect.typeName ?? '');
    const line = describeEffect(effect, context);
    if (line !== null) lines.push(line);
    yield;
  }
  return lines;
}

function describeEffect(effect: YamlNode, context: EffectContext): string | null {
  const { words } = context;
  const phrase = gamePhrase(effect, context);
  if (!phrase) return messagePhrase(effect, context) ?? nameAndFields(effect);
  const { markup } = phrase;
  const line = markup === null || typeof markup === 'string' ? markup : messagePhrase(effect, context);
  if (typeof markup === 'string') {
    // Inner messages are formatted first, so the first one with broken markup is the cause of the others.
    const cause = phrase.faultyMessages.find(({ text }) => words.language.markup(text).problem);
    words.checkMarkup(markup, () => (cause && messageLocation(words, cause.id)) ?? effect.location);
  }
  words.report(faultsOf(phrase, effect, line === undefined, words));
  return line === undefined ? `${unknownMark} ${nameAndFields(effect)}` : line;
}

function faultsOf(phrase: Phrase, effect: YamlNode, hasNoSentence: boolean, words: Words): Diagnostic[] {
  const { markup, faultyMessages, diagnostics } = phrase;
  const faults = [
    ...diagnostics,
    ...faultyMessages.flatMap((message) => messageFaults(words, message, effect.location)),
  ];
  if (faults.length > 0 || !hasNoSentence || markup === null || typeof markup === 'string') return faults;
  const message = `The game's sentence for ${effect.typeName ?? 'this effect'} is unknown: ${markup.reason}.`;
  return [contentDiagnostic('embed-part-unknown', effect.location, message)];
}
