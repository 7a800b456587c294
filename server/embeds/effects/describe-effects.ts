/** Puts a reagent's effects into words. What can't be worded for certain is shown by its name and fields. */
import type { Prototype } from '../../prototypes/prototype.ts';
import type { YamlNode } from '../../yaml/nodes.ts';
import type { Words } from '../words.ts';
import { messagePhrase } from './message-phrase.ts';
import { nameAndFields } from './name-and-fields.ts';

export interface EffectContext {
  readonly reagent: Prototype;
  /** Units metabolised a second. */
  readonly rate: number;
  readonly words: Words;
}

export interface EffectLine {
  readonly markup: string;
  /** False where it is only the name and fields. */
  readonly phrased: boolean;
}

/** Effects that the game keeps out of its guidebook are left out. */
export function describeEffects(effects: readonly YamlNode[], context: EffectContext): EffectLine[] {
  return effects.flatMap((effect) => {
    const phrase = messagePhrase(effect, context);
    if (phrase === null) return [];
    return [{ markup: phrase ?? nameAndFields(effect), phrased: phrase !== undefined }];
  });
}
