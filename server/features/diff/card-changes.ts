/** What reads differently on a card, such as a reagent's, and the edit behind each line. Their order does not count. */
import { cached } from '../../../shared/cache.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { Card } from '../../../shared/render/embeds/card.ts';
import { cardText } from '../../../shared/render/embeds/cards.tsx';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { entriesOf } from '../../game/locale/fluent-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { nodesEqual } from '../../game/yaml/nodes.ts';
import type { Comparison } from '../compare/comparison.ts';
import { pairUp } from '../compare/pair-up.ts';
import { likest, type Rewording, rewordingOf, wordsOf } from './rewording.ts';

export interface CardChange {
  /** Its title. */
  readonly name: string;
  /** Its subject, written as `kind.Id`. */
  readonly prototype: string;
  /** None where the whole card came or went. */
  readonly lines: readonly LineChange[];
}

export interface LineChange {
  readonly old: string | null;
  readonly new: string | null;
  /** The message or the prototype that was edited. Null where it is neither, or could be one of several. */
  readonly cause: SourceLocation | null;
}

export function lineChanges(comparison: Comparison, then: Card, now: Card): LineChange[] {
  const [old, fresh] = [linesOf(then), linesOf(now)];
  const paired = pairUp(old, fresh, [
    ({ text }) => inOneOrder(text),
    (line) => (line === old[0] || line === fresh[0] ? 'title' : undefined),
    ({ text }) => wordsOf(text).sort().join(),
  ]);
  const removed = new Set(paired.removed);
  const pairs = fresh.flatMap((line): [string | null, string | null][] => {
    const earlier = paired.earlier.get(line) ?? likest(line.text, removed);
    if (earlier) removed.delete(earlier);
    return earlier && inOneOrder(earlier.text) === inOneOrder(line.text) ? [] : [[earlier?.text ?? null, line.text]];
  });
  const withoutBullet = (text: string | null): string | null => text?.replace(/^- /, '') ?? null;
  return [...pairs, ...[...removed].map(({ text }) => [text, null] as const)].map(([was, is]) => ({
    old: withoutBullet(was),
    new: withoutBullet(is),
    cause: editedMessage(comparison, was, is) ?? editedPrototype(comparison, [now, then]),
  }));
}

/** A line that is no item of a list is joined to its heading, without which it would say little. */
function linesOf(card: Card): { readonly text: string }[] {
  const lines = cardText(card).split(/(?<!:)\n|\n(?=- |\d+\. )/);
  // A list's heading comes and goes with its items, and adds nothing to them.
  return lines
    .filter((line, index) => index === 0 || !line.endsWith(':'))
    .map((line) => ({ text: line.replaceAll('\n', ' ') }));
}

/** The order of the ingredients on each side of a reaction says nothing. */
function inOneOrder(line: string): string {
  const sides = line.replace(/^- /, '').split(/ → | (?=\([^()]*\)$)/);
  return sides.map((side) => side.split(' + ').sort().join(' + ')).join('\n');
}

/** The message that lost and gained all the words that the line did, and the fewest besides. */
function editedMessage(
  { before, after }: Comparison,
  old: string | null,
  now: string | null,
): SourceLocation | undefined {
  const { removed, added } = rewordingOf(old, now);
  if (removed.length + added.length === 0) return undefined;
  return rewordedMessages(before)(after).find(
    (message) =>
      removed.every((word) => message.removed.includes(word)) && added.every((word) => message.added.includes(word)),
  )?.at;
}

/** The least reworded first. */
const rewordedMessages = cached((before: Snapshot) =>
  memoize((after: Snapshot) => {
    const files = after.locales.localiser().files();
    const entries = files.filter((file) => before.files.get(file.path) !== file).flatMap((file) => entriesOf(file));
    const size = ({ removed, added }: Rewording): number => removed.length + added.length;
    return entries
      .flatMap(({ id, source, file, start }) => {
        const earlier = before.locales.localiser().entryOf(id)?.source ?? source;
        return earlier === source ? [] : { ...rewordingOf(earlier, source), at: file.locate(start) };
      })
      .sort((a, b) => size(a) - size(b));
  }),
);

/** Of the prototypes that the card shows, the only one that was added, edited or removed. */
function editedPrototype({ before, after }: Comparison, versions: readonly Card[]): SourceLocation | null {
  const edited = versions
    .flatMap(({ shows }) => shows)
    .flatMap(({ kind, id }) => {
      const [then, now] = [before.prototypes.get(kind, id), after.prototypes.get(kind, id)];
      return then === now || (then && nodesEqual(then.own, now?.own)) ? [] : (now ?? then ?? []);
    });
  const [only, another] = new Set(edited);
  return only && !another ? only.own.location : null;
}
