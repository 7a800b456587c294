/** Works out how the facts file must change for one text file: its new entries, and those that have fallen behind. */
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { findPage } from '../../guide/pages/pages.ts';
import { type Anchor, anchorFor, findAnchor } from '../audit/beside/anchor.ts';
import { attachmentsIn, unusedPagesLike } from '../audit/beside/attach.ts';
import { tokensOf } from '../audit/beside/quote.ts';
import type { Entry, Group } from '../audit/beside/read-facts.ts';
import { type Spot, spotsIn } from '../audit/beside/spots.ts';
import type { EntryChange } from '../audit/beside/write-facts.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import type { Mention } from '../audit/text/mentions.ts';
import { withEdits } from '../checks/apply-fixes.ts';

/** A file with some edits, which have not been written yet. */
export class EditedText {
  readonly after: SourceFile;

  constructor(
    private readonly snapshot: Snapshot,
    readonly before: SourceFile,
    readonly edits: readonly Edit[],
  ) {
    this.after = edits.length > 0 ? SourceFile.fromText(before.path, withEdits(before.text, edits)) : before;
  }

  get spots(): readonly Spot[] {
    return spotsIn(this.snapshot, this.after);
  }

  /** Where a number of the old text now is. Undefined if the edits have left none there. */
  spotOf({ start, end }: Mention): Spot | undefined {
    const growth = (edits: readonly Edit[]): number =>
      edits.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
    const from = start + growth(this.edits.filter((edit) => edit.end <= start));
    const to = end + growth(this.edits.filter((edit) => edit.start < end));
    return this.spots.find(({ mention }) => mention.start < to && from < mention.end);
  }
}

export interface NewEntry {
  /** In the text before its edits. */
  readonly mention: Mention;
  readonly fact: FactSource | undefined;
}

export function entryChanges(snapshot: Snapshot, text: EditedText, added: readonly NewEntry[]): EntryChange[] {
  const { attached, detached } = attachmentsIn(snapshot, text.before);
  const lost = new Set(detached);
  const written: { replaces: Entry | undefined; anchor: Anchor; fact: FactSource | undefined }[] = [];
  const removed: Entry[] = [];
  for (const { mention, fact } of added) {
    const spot = text.spotOf(mention);
    if (!spot) continue;
    const [own, ...doubles] = attached.filter((each) => each.spot.mention.start === mention.start);
    // Tying a number again is how a detached entry is mended, so the new entry replaces it.
    const mended = [...lost].find(
      ({ entry, candidates }) =>
        entry.fact?.expression === fact?.expression &&
        (candidates.length > 0 ? candidates.some((each) => each.mention.start === mention.start) : fact !== undefined),
    );
    if (!own && mended) lost.delete(mended);
    written.push({ replaces: (own ?? mended)?.entry, anchor: anchorFor(spot, text.spots), fact });
    removed.push(...doubles.map(({ entry }) => entry));
  }
  const decided = new Set(added.map(({ mention }) => mention.start));
  for (const { entry, spot: old, how } of attached) {
    const spot = how === 'guess' || decided.has(old.mention.start) ? undefined : text.spotOf(old.mention);
    if (spot && (entry.group.file !== text.before.path || isBehind(entry.anchor, spot, text.spots)))
      written.push({ replaces: entry, anchor: anchorFor(spot, text.spots), fact: entry.fact });
  }
  if (written.length === 0) return [];
  const kept = attached
    .map(({ entry }) => entry)
    .filter((entry) => !written.some(({ replaces }) => replaces === entry));
  const group = groupOf(
    snapshot,
    text.before,
    [...written, ...kept].map(({ anchor }) => anchor),
  );
  return [
    ...written.map(({ replaces, anchor, fact }) => ({ replaces, entry: { group, anchor, fact } })),
    ...removed.map((replaces) => ({ replaces })),
  ];
}

/** Whether the words, numbers or labels that the anchor quotes are no longer those of the text. */
function isBehind(anchor: Anchor, spot: Spot, spots: readonly Spot[]): boolean {
  if (tokensOf(anchor.text).join(' ') !== tokensOf(spot.quote.text).join(' ')) return true;
  if (anchor.among !== undefined) return anchor.among !== anchorFor(spot, spots).among;
  const found = findAnchor(anchor, spots, () => false);
  return !('spot' in found && found.spot === spot && found.how === 'same');
}

function groupOf(snapshot: Snapshot, file: SourceFile, anchors: readonly Anchor[]): Group {
  if (isDescriptionFile(file)) return { file: file.path };
  const entry = findPage(snapshot, file.path);
  const hasLookAlike = unusedPagesLike(snapshot, anchors).some(({ path }) => path !== file.path);
  return { file: file.path, page: entry?.prototype ? entry.id : undefined, exact: hasLookAlike || undefined };
}
