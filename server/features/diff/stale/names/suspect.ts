/** What the three searches for stale names read, and what each of them finds. */
import type { SourceLocation, Span } from '../../../../../shared/source-location.ts';
import type { SourceFile } from '../../../../game/files/source-file.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import type { NameIndex, Naming } from '../../../audit/sources/names.ts';
import { embedded } from '../../../audit/text/mentions.ts';
import type { Passage } from '../../../audit/text/passages.ts';
import { sentenceSpans } from '../../../audit/text/prose.ts';
import type { Evidence } from './evidence.ts';

/** A sentence of today's text. The prototypes around it are as they were before the change. */
export interface TypedSentence {
  readonly file: SourceFile;
  readonly passage: Passage;
  readonly text: string;
  /** Where it starts in the passage's text. */
  readonly start: number;
  /** What the embeds above it show, or what it is the description of. */
  readonly subjects: readonly Prototype[];
  /** What all the embeds of its page show. */
  readonly onPage: readonly Prototype[];
  /** Whether the change itself typed or reworded it. */
  readonly isNew: boolean;
}

/** What became of the thing that some words stand for. */
export interface Outcome {
  /** The prototype that had the name. For an enum's value or a new ingredient, the prototype that was edited. */
  readonly kind: string;
  readonly prototype: string;
  /**
   * `swapped`: the name is now another prototype's, or something else has taken this one's place in `usedBy`.
   * `added`: the words list a recipe's ingredients, and it has gained one.
   */
  readonly change: 'renamed' | 'removed' | 'swapped' | 'added';
  readonly old: string;
  readonly new: string | null;
  /** Set where the thing still exists, but this recipe or entity no longer uses it. Written as `kind.Id`. */
  readonly usedBy: string | null;
  /** All of a recipe's ingredients today, with their amounts. Null for anything but a recipe. */
  readonly needs: string | null;
  readonly cause: SourceLocation | null;
}

/** Words that may be stale. The span is in the sentence's text. */
export interface Suspect extends Span {
  readonly sentence: TypedSentence;
  readonly outcome: Outcome;
  readonly evidence: Evidence;
}

/** @param oldTexts The passages that the same file had before the change. */
export function typedSentences(
  before: Snapshot,
  file: SourceFile,
  passages: readonly Passage[],
  oldTexts: readonly string[],
): TypedSentence[] {
  const shownBy = ({ embeds, about = [] }: Passage): Prototype[] => [
    ...embeds.flatMap((control) => embedded(before, control)),
    ...about.flatMap(({ kind, id }) => before.prototypes.get(kind, id) ?? []),
  ];
  const onPage = [...new Set(passages.filter(({ key }) => key === undefined).flatMap(shownBy))];
  const oldText = oldTexts.join('\n');
  return passages.flatMap((passage) => {
    const subjects = shownBy(passage);
    return sentenceSpans(passage.prose.text).map(({ start, end }) => {
      const text = passage.prose.text.slice(start, end);
      return { file, passage, text, start, subjects, onPage, isNew: !oldText.includes(text.trim()) };
    });
  });
}

/** The index ignores punctuation, so it would also find a "steel rod" in "steel, rods". */
export function namesIn<Item>(index: NameIndex<Item>, text: string): Naming<Item>[] {
  return index.find(text).filter(({ start, end }) => !/[,;:=+]/.test(text.slice(start, end)));
}

export function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
