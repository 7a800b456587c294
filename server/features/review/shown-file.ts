/** A file's audit, with what the audit view needs besides: what each number is about, and which numbers are alike. */
import type { AuditedNumber } from '../../../shared/audit.ts';
import type { ReviewedFile } from '../../../shared/protocol/desk-review.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { displayName } from '../audit/sources/names.ts';
import { prototypeFiles } from '../audit/text/description-fields.ts';
import { descriptionFiles, descriptionPassages, isDescriptionFile } from '../audit/text/descriptions.ts';
import { embedded, type Mention, readPage } from '../audit/text/mentions.ts';
import { shownText } from '../audit/tied-numbers.ts';
import { etagOf } from '../desk/page-source.ts';
import { entryIds } from '../desk/value-uses.ts';

export interface Shown {
  readonly file: ReviewedFile;
  /** One for each number. Undefined for one that a tag prints. */
  readonly mentions: readonly (Mention | undefined)[];
}

export function showFile(
  snapshot: Snapshot,
  file: SourceFile,
  numbers: readonly AuditedNumber[],
  serial: number,
): Shown {
  const all = numbers.length > 0 ? readPage(snapshot, file).mentions : [];
  const byStart = new Map(all.map((mention) => [mention.start, mention]));
  const mentions = numbers.map(({ start }) => byStart.get(start));
  return {
    mentions,
    file: {
      file: file.path,
      kind: isDescriptionFile(file) ? 'descriptions' : 'page',
      page: entryIds(snapshot).get(file.path),
      etag: numbers.length > 0 ? etagOf(file.bytes) : '',
      serial,
      numbers: numbers.map((number, index) => {
        const mention = mentions[index];
        return mention
          ? { ...number, subject: subjectName(snapshot, mention, number) }
          : { ...number, isPrinted: true };
      }),
    },
  };
}

/** The prototypes that a number's line stands under, or that its text is the description of. */
export function subjectsOf(snapshot: Snapshot, { passage }: Mention): readonly Prototype[] {
  return passage.about ?? passage.embeds.flatMap((control) => embedded(snapshot, control));
}

function subjectName(snapshot: Snapshot, mention: Mention, { source }: AuditedNumber): string | undefined {
  const { cell, headings, distance, key } = mention.passage;
  const subjects = subjectsOf(snapshot, mention);
  const named = source?.expression.split(/[^\p{L}\p{N}_]+/u) ?? [];
  // Far below an embed, the text has usually moved on to something else.
  const subject = subjects.find(({ id }) => named.includes(id)) ?? (distance <= maxDistance ? subjects[0] : undefined);
  if (subject) return displayName(snapshot, subject) || subject.id;
  return shownText(cell?.title || headings[0] || key || '').trim() || undefined;
}

/** Counted in passages. */
const maxDistance = 8;

/** As `descriptionFiles`, but a file at a time, since that reads all the YAML and Fluent of the project. */
export function* listDescriptionFiles(snapshot: Snapshot): Steps<readonly SourceFile[]> {
  for (const file of [...prototypeFiles(snapshot), ...snapshot.locales.localiser().files()]) {
    descriptionPassages(snapshot, file);
    yield;
  }
  return descriptionFiles(snapshot);
}
