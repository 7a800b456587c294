/** Finds hand-typed numbers that still hold the old value of a field that changed. */
import { formatValue } from '../../../shared/format/index.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { editedAncestor, memberCause } from '../compare/cause.ts';
import type { Comparison } from '../compare/comparison.ts';
import type { ComparedPage } from '../diff/page-changes.ts';
import type { Sentence } from '../diff/sentences.ts';
import { describes, editedFields } from './described.ts';
import { type FieldChange, fieldChanges } from './field-changes.ts';
import { likeliest, type Suspect } from './likeliest.ts';
import { offerTag, type TagOffer } from './offer-tag.ts';
import { subjectsOf } from './subjects.ts';
import { standsFor, type TypedNumber, typedNumbers } from './typed-numbers.ts';
import { stemsOf } from './words.ts';

export interface StaleNumber extends SourceLocation {
  readonly length: number;
  /** As typed, with its unit. */
  readonly number: string;
  readonly sentence: string;
  readonly kind: string;
  readonly prototype: string;
  /** The component, if there is one, then the member or the YAML keys, joined by dots. */
  readonly field: string;
  readonly old: number;
  /** Null if it is no longer set. */
  readonly new: number | null;
  readonly cause: SourceLocation | null;
  /** Null where no tag can reach the field, or none can stand in this place. */
  readonly tag: TagOffer | null;
}

export function staleNumbers(comparison: Comparison, pages: readonly ComparedPage[]): StaleNumber[] {
  const { before, after } = comparison;
  if (before.prototypes === after.prototypes && before.components === after.components) return [];
  const decimalComma = formatValue({ type: 'double', value: 0.5 }, undefined, after.cultures).text.includes(',');
  const edited = lazy(() => editedFields(comparison));
  return pages.flatMap(({ after: page, sentences }) => {
    if (!page) return [];
    const tied = lazy(() =>
      [...subjectsOf(after, page)].flatMap(([prototype, tie]) =>
        fieldChanges(comparison)(prototype).map((change): Suspect => ({ change, tie })),
      ),
    );
    let heading = '';
    return page.sentences.flatMap((sentence) => {
      if (sentence.kind === 'heading') heading = sentence.typed;
      const numbers = keptNumbers(sentence, sentences.earlier.get(sentence), decimalComma);
      if (numbers.length === 0) return [];
      const stems = [...new Set(stemsOf(`${heading} ${sentence.typed}`))];
      const described = edited()
        .filter((change) => describes(stems, change))
        .map((change): Suspect => ({ change, tie: 'described' }));
      return numbers.flatMap((number) => {
        const suspects = [...tied(), ...described].filter(({ change }) => holdsOldValue(number, change));
        const change = suspects.length > 0 && likeliest(after, suspects, sentence, number);
        if (!change) return [];
        return {
          ...page.file.locate(sentence.start + number.start),
          ...describe(comparison, change, sentence, number),
        };
      });
    });
  });
}

function holdsOldValue(number: TypedNumber, { old, now }: FieldChange): boolean {
  return standsFor(number, old) && !(now && standsFor(number, now));
}

/** A number that was typed in this very change is taken to be meant. */
function keptNumbers(sentence: Sentence, earlier: Sentence | undefined, decimalComma: boolean): TypedNumber[] {
  const numbers = typedNumbers(sentence.typed, decimalComma);
  if (!earlier || earlier.typed === sentence.typed) return numbers;
  const old = typedNumbers(earlier.typed, decimalComma);
  if (old.length === numbers.length) return numbers.filter(({ digits }, index) => old[index]?.digits === digits);
  const had = new Set(old.map(({ digits }) => digits));
  return numbers.filter(({ digits }) => had.has(digits));
}

function describe(
  comparison: Comparison,
  change: FieldChange,
  sentence: Sentence,
  number: TypedNumber,
): Omit<StaleNumber, keyof SourceLocation> {
  const { prototype, component, old, now } = change;
  const takesTags =
    sentence.kind === 'prose' || (sentence.kind === 'heading' && comparison.after.project.kind === 'plain');
  return {
    length: number.digits.length,
    number: number.text,
    sentence: sentence.text,
    kind: prototype.kind,
    prototype: prototype.id,
    field: [component ?? [], old.member?.name ?? old.keys].flat().join('.'),
    old: old.value,
    new: now?.value ?? null,
    cause: causeOf(comparison, change),
    tag: takesTags ? offerTag(comparison, change, number) : null,
  };
}

function causeOf(comparison: Comparison, { prototype, component, old, now }: FieldChange): SourceLocation | null {
  if (component !== undefined && old.member) {
    return memberCause(comparison, { prototype: prototype.id, component, member: old.member.name });
  }
  const edited = [now?.node, old.node].find((node) => node && comparison.changedFiles.has(node.file.path));
  return edited?.location ?? editedAncestor(comparison, prototype.kind, prototype.id) ?? null;
}
