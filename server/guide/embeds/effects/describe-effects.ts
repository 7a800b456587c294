/** Puts a reagent's effects into words. What can't be worded for certain is shown by its name and fields. */
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { YamlNode } from '../../../game/yaml/nodes.ts';
import type { Words } from '../words.ts';
import { gamePhrase } from './game-phrase.ts';
import { messagePhrase } from './message-phrase.ts';
import { nameAndFields } from './name-and-fields.ts';

export interface EffectContext {
  readonly reagent: Prototype;
  /** Units metabolised a second. */
  readonly rate: number;
  readonly words: Words;
}

interface EffectLine {
  readonly markup: string;
  /** Where it is only the name and fields: why. */
  readonly unphrased?: string;
}

/** Effects that the game keeps out of its guidebook are left out. */
export function describeEffects(effects: readonly YamlNode[], context: EffectContext): EffectLine[] {
  return effects.flatMap((effect): EffectLine[] => {
    const phrase = gamePhrase(effect, context);
    if (phrase === null) return [];
    if (typeof phrase === 'string') return [{ markup: phrase }];
    const markup = messagePhrase(effect, context);
    return [markup === undefined ? { markup: nameAndFields(effect), unphrased: phrase.reason } : { markup }];
  });
}
