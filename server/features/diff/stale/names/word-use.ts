/** Tells a name from a common word in any language, by how often the game's own text still uses it. */
import type { Steps } from '../../../../base/resumable.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { NameIndex } from '../../../audit/sources/names.ts';
import { prototypeFiles } from '../../../audit/text/description-fields.ts';
import { wordsIn } from '../../../audit/text/words.ts';

/** A comment, an id before its equals sign, or a placeable. */
const fluentSyntax = /^#.*|^[ \t]*[.-]?[\w-]+ *=|\{[^{}\n]*\}/gm;
/** Values with no space are left out, since most are the ids of messages. */
const yamlText = /(?<=\b(?:name|desc|description): +)\S+ .*/g;

/** For each phrase, the number of lines that have it among the messages, names and descriptions. */
export function* countUses(snapshot: Snapshot, phrases: Iterable<string>): Steps<Map<string, number>> {
  const uses = new Map([...phrases].map((phrase) => [phrase, 0]));
  const index = new NameIndex<string>();
  for (const phrase of uses.keys()) index.add(phrase, phrase);
  const mayHaveOne = quickTest([...uses.keys()]);
  for (const { path, text } of [...snapshot.locales.localiser().files(), ...prototypeFiles(snapshot)]) {
    const lines = path.endsWith('.ftl') ? text.replace(fluentSyntax, '').split('\n') : (text.match(yamlText) ?? []);
    // Variants of one prototype repeat a description, which says no more about the language than one does.
    for (const line of new Set(lines.filter(mayHaveOne))) {
      for (const phrase of new Set(index.find(line).flatMap(({ items }) => items)))
        uses.set(phrase, (uses.get(phrase) ?? 0) + 1);
    }
    yield;
  }
  return uses;
}

/** Enough letters to rule out most text, and few enough to survive any word's ending. */
const firstLetters = 4;

/** Rules out most texts that have none of the phrases, far more quickly than stemming all their words would. */
export function quickTest(phrases: readonly string[]): (text: string) => boolean {
  const plain = (text: string): string => text.toLowerCase().replaceAll('ё', 'е');
  const starts = phrases.flatMap((phrase) => {
    const [longest] = wordsIn(phrase).sort((a, b) => b.stem.length - a.stem.length);
    return longest
      ? plain(phrase.slice(longest.start, longest.start + Math.min(firstLetters, longest.stem.length)))
      : [];
  });
  const pattern = new RegExp([...new Set(starts)].join('|'));
  return (text) => pattern.test(plain(text));
}
