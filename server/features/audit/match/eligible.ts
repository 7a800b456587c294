/** Which of a text's numbers the matcher looks at. */
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { placeOfPage } from '../../../guide/pages/pages.ts';
import type { Mention } from '../text/mentions.ts';

/** A file's later numbers stay unknown, so that no file can take all of a server's time and memory. */
const maxNumbers = 2000;

export function mayHaveSource(snapshot: Snapshot, mention: Mention): boolean {
  return mention.index < maxNumbers && !isIncidental(snapshot, mention);
}

/** A server's rules are full of numbers, and the game's data sets none of them. */
export function isIncidental(snapshot: Snapshot, { isName, passage, page: { file } }: Mention): boolean {
  if (isName) return true;
  return (
    passage.key === undefined && (placeOfPage(snapshot, file.path)?.ruleEntry === true || /rules\//i.test(file.path))
  );
}
