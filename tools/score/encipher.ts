/** Puts a page into a language that the matcher can't read, so that only layout and repeats are left to go by. */
import { type Mention, mentionAt, type ReadPage } from '../../server/features/audit/text/mentions.ts';
import { SourceFile } from '../../server/game/files/source-file.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { memoize } from '../../shared/memoize.ts';

const alphabets = ['abcdefghijklmnopqrstuvwxyz', 'абвгдежзийклмнопрстуфхцчшщъыьэюя'].flatMap((letters) => [
  letters,
  letters.toUpperCase(),
]);

/** The same number, on a copy of its page in which each letter that a reader sees is moved along its alphabet. */
export function enciphered(snapshot: Snapshot, { page, start }: Mention): Mention | undefined {
  return mentionAt(snapshot, encipheredFile(page), start);
}

const encipheredFile = memoize(({ file, passages }: ReadPage): SourceFile => {
  const units = file.text.split('');
  for (const offset of new Set(passages.flatMap(({ prose }) => prose.offsets))) {
    const letter = units[offset] ?? ' ';
    const alphabet = alphabets.find((letters) => letters.includes(letter));
    if (alphabet) units[offset] = alphabet.charAt((alphabet.indexOf(letter) + 7) % alphabet.length);
  }
  return SourceFile.fromText(file.path, units.join(''));
});
