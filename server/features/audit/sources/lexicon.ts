/**
 * Says which words of the code a word of a page may mean. Translations are learnt from the project's own messages:
 * their ids are English, so `movement-speed = Скорость` pairs two words, in any language.
 */

import { addTo } from '../../../../shared/group-by.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { rootsOf } from '../text/words.ts';
import { steppedDataCache } from './caches.ts';

/** Roots of the code's words, each with how sure the pairing is, up to 1. */
export type Meanings = ReadonlyMap<string, number>;

/** Where writers and programmers use different words for one thing. The programmers' stand before the colon. */
const synonyms = [
  'threshold: health hp здоровье порог хп оз живучесть',
  'dead: death die dies смерть мертв',
  'critical: crit крит критическое',
  'sprint: run running бег бега бежать',
  'rate: темп скорострельность',
  'walk: ходьба шаг',
  'coefficients: resistance resist vulnerability weakness сопротивление устойчивость уязвимость',
  'temp: temperature',
  'delay: cooldown',
  'cooldown: delay',
  'duration: lasts long',
  'max: maximum under below exceed',
  'min: minimum least above',
  'cap: maximum exceed limit',
  'range: within reach',
  'nodes ports: connections inputs outputs',
].map((row) => row.split(':').map(rootsOf) as [string[], string[]]);

const synonymStrength = 0.8;
/** A longer message pairs too many words to teach much. */
const maxWords = 5;
const maxTranslations = 3;
/** Of Dice's coefficient: how often two words stand in the same messages. */
const weakestPairing = 0.08;
const surePairing = 0.3;

export class Lexicon {
  private readonly known = new Map<string, Meanings>();
  /** For each root of the page's language, the English roots of each message that has it. */
  private readonly messages = new Map<string, string[][]>();
  private readonly counts = new Map<string, number>();

  learn(own: readonly string[], english: string[]): void {
    for (const root of english) this.counts.set(root, (this.counts.get(root) ?? 0) + 1);
    for (const root of own) addTo(this.messages, root, english);
  }

  meaningsOf(root: string): Meanings {
    const known = this.known.get(root);
    if (known) return known;
    // A word that is listed as one thing is not another, though one message pairs "run" with "walk".
    const isListed = synonyms.some(([, prose]) => prose.includes(root));
    const isOthers = (word: string): boolean =>
      isListed && synonyms.some(([code, prose]) => code.includes(word) && !prose.includes(root));
    const meanings = new Map(this.translationsOf(root).filter(([word]) => !isOthers(word)));
    for (const [code, prose] of synonyms) {
      const strength = prose.includes(root) ? 1 : Math.max(...prose.map((word) => meanings.get(word) ?? 0));
      for (const word of strength > 0 ? code : []) {
        meanings.set(word, Math.max(strength * synonymStrength, meanings.get(word) ?? 0));
      }
    }
    this.known.set(root, meanings.set(root, 1));
    return meanings;
  }

  private translationsOf(root: string): [string, number][] {
    const messages = this.messages.get(root) ?? [];
    const together = new Map<string, number>();
    for (const word of messages.flat()) together.set(word, (together.get(word) ?? 0) + 1);
    return [...together]
      .map(([word, count]): [string, number] => [word, (2 * count) / (messages.length + (this.counts.get(word) ?? 0))])
      .filter(([, dice]) => dice >= weakestPairing)
      .sort((a, b) => b[1] - a[1])
      .slice(0, maxTranslations)
      .map(([word, dice]) => [word, Math.min(1, Math.sqrt(dice / surePairing))]);
  }
}

export const lexiconOf = steppedDataCache(function* ({ locales, cultures }: Snapshot): Steps<Lexicon> {
  const lexicon = new Lexicon();
  const own = cultures.locale.startsWith('en') ? undefined : locales.catalogues.get(cultures.locale);
  const english = locales.catalogues.get('en-US');
  for (const id of own?.ids() ?? []) {
    const roots = rootsOf(plainText(own?.get(id)?.source));
    if (roots.length === 0 || roots.length > maxWords) continue;
    const original = rootsOf(plainText(english?.get(id)?.source));
    // An id goes from the general to the particular, so its last words are those of the text.
    const words =
      original.length > 0
        ? original
        : rootsOf(id)
            .slice(1)
            .slice(-roots.length - 1);
    lexicon.learn(
      roots.filter((root) => !words.includes(root)),
      words,
    );
    yield;
  }
  return lexicon;
});

/** The first line of a message, without its placeables and markup. */
function plainText(source = ''): string {
  return (/=(.*)/.exec(source)?.[1] ?? '').replace(/\{[^{}]*\}|\[[^[\]]*\]/g, ' ');
}
