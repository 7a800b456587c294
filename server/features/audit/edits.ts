/** The edits that settle a typed number: tie it to its source, or rule it out. Neither changes what the game shows. */
import type { NumberSource } from '../../../shared/audit.ts';
import { allBlocks } from '../../../shared/page/page.ts';
import { type FactSource, wrapInFact } from '../../../shared/page/write-fact.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { entryOwning } from '../generate/generated-files.ts';
import { correctionOf } from './correction.ts';
import { isDescriptionFile } from './text/descriptions.ts';
import { type Mention, mentionAt, readPage } from './text/mentions.ts';
import { ruleOutTagName } from './text/prose.ts';

export interface TextEdit extends Span {
  readonly text: string;
}

type Source = FactSource & Partial<Pick<NumberSource, 'agrees'>>;

/**
 * Wraps the number in a fact. One that is said to disagree is corrected too, with any word that must change with it.
 * Undefined where no fact can stand, or no correction would leave a true sentence.
 */
export function tieEdit(snapshot: Snapshot, file: SourceFile, span: Span, source: Source): TextEdit | undefined {
  if (takesNoMarks(snapshot, file)) return undefined;
  const mention = source.agrees === false ? mentionAt(snapshot, file, span.start) : undefined;
  const stale = mention && correctionOf(snapshot, mention, source);
  if (stale && !stale.correction) return undefined;
  const { expression, within, is } = stale?.correction?.source ?? source;
  const wrapped = wrapInFact(pageOf(snapshot, file), file.text, span, { expression, within, is });
  if ('refusal' in wrapped) return undefined;
  // Of two edits at one place, the insertion of a tag comes first.
  const edits = [...wrapped.edits, ...(stale?.correction?.edits ?? [])].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const start = edits[0]?.start ?? span.start;
  let [text, end] = ['', start];
  for (const edit of edits) {
    text += file.text.slice(end, edit.start) + edit.text;
    end = edit.end;
  }
  return { start, end, text };
}

/** The mark is in the page, so it moves with the number. Undefined if the page has no place for it. */
export function ruleOutEdit(snapshot: Snapshot, file: SourceFile, span: Span): TextEdit | undefined {
  if (takesNoMarks(snapshot, file)) return undefined;
  const mention = readPage(snapshot, file).mentions.find(({ start, end }) => start === span.start && end === span.end);
  if (mention?.setting === 'fixed') return markNearby(snapshot, mention);
  // The tag may stand wherever a fact may.
  if (mention?.setting !== 'plain' || !tieEdit(snapshot, file, span, { expression: '0' })) return undefined;
  const text = `[${ruleOutTagName}]${file.text.slice(span.start, span.end)}[/${ruleOutTagName}]`;
  return { start: span.start, end: span.end, text };
}

/** The game would show a mark in a description, and generating a page again would drop it. */
function takesNoMarks(snapshot: Snapshot, file: SourceFile): boolean {
  return isDescriptionFile(file) || entryOwning(snapshot, file.path) !== undefined;
}

/** The game reads no tags in a heading or a caption, so the mark goes before a word of the nearest paragraph. */
function markNearby(snapshot: Snapshot, { page: { file }, start, number }: Mention): TextEdit | undefined {
  const places = allBlocks(pageOf(snapshot, file).blocks).flatMap((block) => {
    if ((block.kind !== 'paragraph' && block.kind !== 'item') || block.inlines.at(-1)?.kind === 'problem') return [];
    const run = block.inlines.find((inline) => inline.kind === 'text' && inline.text.trim() !== '');
    return run ? run.start + file.text.slice(run.start, run.end).search(/\S/) : [];
  });
  const at = places.find((place) => place > start) ?? places.at(-1);
  return at === undefined ? undefined : { start: at, end: at, text: `[${ruleOutTagName}="${number.text}"/]` };
}
