/** Which of a page's numbers the matcher looks at. */
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { findPage } from '../../../guide/pages/pages.ts';
import type { Mention } from '../text/mentions.ts';
import { isLabelled } from './repeats.ts';

/** Of one page. The rest stay unknown, so that no page can take a server's time and memory. */
const mostNumbers = 2000;
/** On either side. */
const mostNeighbours = 4;

export function mayHaveSource(snapshot: Snapshot, mention: Mention): boolean {
  return mention.index < mostNumbers && !isIncidental(snapshot, mention);
}

/** A server's rules are full of numbers, and the game's data sets none of them. */
export function isIncidental(snapshot: Snapshot, { isName, page: { file } }: Mention): boolean {
  return isName || findPage(snapshot, file.path)?.ruleEntry === true || /rules\//i.test(file.path);
}

/** An example, or a bare 0 or 1 in prose, gets no verdict. A writer may still ask for its likely sources. */
export function isTooPlain(mention: Mention): boolean {
  const { number, unit, isHypothetical } = mention;
  return (
    isHypothetical ||
    (!isLabelled(mention) &&
      (number.text === '0' ? !unit.isCelsius : number.text === '1' && unit.quantity === undefined))
  );
}

/** The numbers nearest to it on its page. */
export function neighboursOf(snapshot: Snapshot, mention: Mention): Mention[] {
  const {
    page: { mentions },
    index: at,
  } = mention;
  return mentions
    .slice(Math.max(0, at - mostNeighbours), at + mostNeighbours + 1)
    .filter((other) => other !== mention && !other.isSpelt && !isTooPlain(other) && mayHaveSource(snapshot, other));
}
