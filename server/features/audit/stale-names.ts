/** Finds the names in pages that a change left behind, as `staleNumbers` finds the numbers. */
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { Pacer } from '../../base/pacer.ts';
import { inheritancePath } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Comparison } from '../compare/comparison.ts';
import { type NameChange, nameChanges } from './changes/name-changes.ts';
import { displayName, NameIndex, type Naming, prototypeNames } from './sources/names.ts';
import type { PagePair } from './stale-text.ts';
import { embedded, readPage } from './text/mentions.ts';
import type { Passage } from './text/passages.ts';
import { sentenceSpans } from './text/prose.ts';
import { stemsOf } from './text/words.ts';
import { shownText } from './tied-numbers.ts';

export interface StaleName extends SourceLocation {
  readonly length: number;
  /** As typed. */
  readonly text: string;
  readonly sentence: string;
  /** Of the prototype that had the name. */
  readonly kind: string;
  readonly prototype: string;
  /** `swapped`: the name is now another prototype's, or another has taken this one's place in what the page shows. */
  readonly change: 'renamed' | 'removed' | 'swapped';
  readonly old: string;
  readonly new: string | null;
  readonly cause: SourceLocation | null;
}

/** One place where a page has an old name. */
interface Sighting {
  readonly naming: Naming<NameChange>;
  /** Today's names in the same sentence. */
  readonly current: readonly Naming<Prototype>[];
  /** What the passage stands under, or else what its page shows. */
  readonly nearby: readonly Prototype[];
  readonly onPage: readonly Prototype[];
  /** Whether the sentence is as it was. */
  readonly isKept: boolean;
}

export async function staleNames(
  comparison: Comparison,
  pages: readonly PagePair[],
  pacer: Pacer,
): Promise<StaleName[]> {
  const { before, after } = comparison;
  const changes = await nameChanges(comparison, pacer);
  if (changes.length === 0) return [];
  const oldNames = new NameIndex<NameChange>();
  for (const change of changes) oldNames.add(change.old, change);
  const shownIn = (passages: readonly Passage[]): Prototype[] =>
    [...new Set(passages.flatMap(({ embeds }) => embeds))].flatMap((control) => embedded(before, control));

  const stale: StaleName[] = [];
  for (const { before: earlier, after: page } of pages) {
    if (!page) continue;
    await pacer.pause();
    const { passages } = readPage(before, page.file);
    for (const passage of passages) {
      const { text, offsets, settings } = passage.prose;
      for (const { start, end } of sentenceSpans(text)) {
        const sentence = text.slice(start, end);
        for (const naming of oldNames.find(sentence)) {
          const at = offsets[start + naming.start] ?? 0;
          const place = page.file.locate(at);
          const last = stale.at(-1);
          const isTold =
            last?.file === place.file && last.line === place.line && place.column < last.column + last.length;
          if (isTold || settings[start + naming.start] === 'fact') continue;
          const onPage = shownIn(passages);
          const sighting: Sighting = {
            naming,
            current: (await prototypeNames(after, pacer)).find(sentence),
            nearby: passage.embeds.length > 0 ? shownIn([passage]) : shownIn(passages.slice(0, 2)),
            onPage,
            isKept:
              !!earlier &&
              readPage(before, earlier.file).passages.some(({ prose }) => prose.text.includes(sentence.trim())),
          };
          const [found] = naming.items.flatMap((item) => {
            const change = kindOfChange(comparison, item, sighting);
            return change ? { item, change } : [];
          });
          if (!found) continue;
          const { prototype, old, new: now, cause } = found.item;
          stale.push({
            ...place,
            length: (offsets[start + naming.end - 1] ?? at) + 1 - at,
            text: sentence.slice(naming.start, naming.end),
            sentence: shownText(sentence).trim(),
            kind: prototype.kind,
            prototype: prototype.id,
            change: found.change,
            old,
            new: now,
            cause,
          });
        }
      }
    }
  }
  return stale;
}

/** Undefined where the words more likely mean something that still has the name. */
function kindOfChange(
  { before, after }: Comparison,
  change: NameChange,
  sighting: Sighting,
): StaleName['change'] | undefined {
  const { naming, current, nearby, onPage, isKept } = sighting;
  const { prototype, users } = change;
  const covering = current.filter(({ start, end }) => start <= naming.start && naming.end <= end);
  if (covering.some(({ words }) => words > naming.words)) return undefined;
  if (users) {
    const spoken = [...nearby, ...current.flatMap(({ items }) => (nearby.length > 0 ? [] : items))];
    const isAbout = spoken.some((shown) =>
      inheritancePath(shown, (ancestor) => users.some((user) => isSame(user, ancestor))),
    );
    return isAbout && isKept ? (change.new === null ? 'removed' : 'swapped') : undefined;
  }

  const oldStems = stemsOf(change.old).join();
  const hasName = (snapshot: Comparison['after'], other: Prototype | undefined): boolean =>
    other !== undefined && stemsOf(displayName(snapshot, other)).join() === oldStems;
  const holders = covering.flatMap(({ items }) => items).filter((other) => hasName(after, other));
  const earlierSelf = ({ kind, id }: Prototype): Prototype | undefined => before.prototypes.get(kind, id);
  const keepers = holders.filter((other) => hasName(before, earlierSelf(other)));
  const successors = holders.filter((other) => !keepers.includes(other) && other.kind === prototype.kind);
  const isShown = (other: Prototype): boolean => onPage.some((shown) => isSame(shown, other));
  // A job shares its name with spawn points and icons, which no page means.
  const isRival = (other: Prototype): boolean =>
    other.kind === prototype.kind || prototype.kind === 'entity' || isShown(other);
  if (!isShown(prototype) && keepers.some(isRival)) return undefined;
  if (successors.length === 0) return change.new === null ? 'removed' : 'renamed';
  // A prototype that only got a new id has left nothing stale.
  return change.new !== null && isKept && (isShown(prototype) || successors.some(earlierSelf)) ? 'swapped' : undefined;
}

function isSame(a: Prototype, b: Prototype): boolean {
  return a.kind === b.kind && a.id === b.id;
}
