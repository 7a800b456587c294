/** What a report says of a stale number: what became of its source, which edit did that, and what to write. */
import { writeFact } from '../../../../../shared/page/write-fact.ts';
import type { SourceLocation } from '../../../../../shared/source-location.ts';
import { respellNumber } from '../../../../../shared/typed-number.ts';
import { evaluate } from '../../../../game/expressions/evaluate.ts';
import { evaluatedNumber } from '../../../audit/number-source.ts';
import { type Candidate, expressionOf } from '../../../audit/sources/candidates.ts';
import { followsItsSources } from '../../../audit/sources/conversions.ts';
import type { Field } from '../../../audit/sources/fields.ts';
import { loosePercent } from '../../../audit/sources/fit.ts';
import type { Holder } from '../../../audit/sources/holders.ts';
import type { Mention } from '../../../audit/text/mentions.ts';
import { placeOf } from '../../../audit/tied-numbers.ts';
import { editedAncestor, editedOrigin } from '../../../compare/cause.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { offerTag, type TagOffer } from './offer-tag.ts';
import { fieldIn, type Source } from './source-today.ts';

/** Above `audit`'s cut-offs. Writers correct many of the numbers that do go stale, so more of those left are coincidences. */
export const leastReported = 0.55;

export interface StaleNumber extends SourceLocation {
  readonly length: number;
  /** As typed, with its unit. */
  readonly number: string;
  readonly sentence: string;
  /**
   * `value`: its source has another value, or none. `source`: the text is now about another source, which it does not
   * equal. `typed`: the change itself typed the number.
   */
  readonly change: 'value' | 'source' | 'typed';
  readonly probability: number;
  /** Why this is taken to be its source, the strongest reason first. */
  readonly evidence: readonly string[];
  /** `constant` for a number in C#. */
  readonly kind: string;
  /** For a constant, its C# type. */
  readonly prototype: string;
  /** The component, if there is one, then the member or the YAML keys, joined by dots. */
  readonly field: string;
  /** Set where `old` and `new` are the sum of the field's items, or how many it has. */
  readonly aggregate: 'total' | 'count' | null;
  /** The same as `new` where the field did not change, or did not exist. */
  readonly old: number;
  /** Null if it is no longer set. */
  readonly new: number | null;
  /** The edit that changed the source. Where there was none, the line that sets it. */
  readonly cause: SourceLocation | null;
  /** Null unless the source is sure, a tag can reach it, and one can stand in this place. */
  readonly tag: TagOffer | null;
  /** Gives the number in the page's unit. */
  readonly expression: string;
  /** What that gives today, spelt as the number is. */
  readonly value: string | null;
  /** Whether that has reached or crossed zero, so that the sentence needs other words and not only another number. */
  readonly crossesZero: boolean;
  /** With today's number in it. Null unless the source is sure, a fact can stand here, and no tag serves as it is. */
  readonly fact: { readonly text: string } | null;
}

export interface Finding extends Pick<StaleNumber, 'change' | 'probability'> {
  /** In today's text. */
  readonly mention: Mention;
  readonly isSure?: boolean | undefined;
  readonly evidence: string;
  /** What the number agreed with. Absent if it was matched in the new data. */
  readonly old?: Candidate;
  /** Absent if the source is no longer set. */
  readonly today: Source | undefined;
}

export function describeStale(comparison: Comparison, finding: Finding): StaleNumber {
  const { mention, change, probability, evidence, today, isSure } = finding;
  const source = (today ?? finding.old) as Source;
  const { holder, old, now } = changedField(comparison, finding, source);
  const { prototype, component } = holder;
  const { number, sentence, unitEnd } = mention;
  const crossesZero = today !== undefined && number.value !== 0 && today.value * number.value <= 0;
  const isMember = component !== undefined && old.keys.length === 1 && old.form === 'member';
  return {
    ...mention.page.file.locate(mention.start),
    length: mention.end - mention.start,
    number: sentence.slice(number.start, unitEnd),
    sentence: placeOf(mention).sentence,
    change,
    probability: Math.round(probability * 100) / 100,
    evidence: evidence === '' ? [] : evidence.split('; '),
    kind: prototype?.kind ?? (holder.file === undefined ? 'kind' : 'constant'),
    prototype: prototype?.id ?? holder.name,
    field: [component ?? [], isMember ? old.path.slice(1) : old.keys].flat().join('.'),
    aggregate: old.form === 'total' || old.form === 'count' ? old.form : null,
    old: old.value,
    new: now?.value ?? null,
    cause: causeOf(comparison, finding, source) ?? null,
    expression: expressionOf(source),
    value: today ? respellNumber(number, today.value) : null,
    crossesZero,
    ...(isSure && today && !crossesZero ? fixesFor(comparison, finding, today, old) : { tag: null, fact: null }),
  };
}

/** The source's field, as it was and as it is. If that is the same, the field that it is compared with. */
function changedField(
  { before, after }: Comparison,
  { old, today }: Finding,
  { subject: { holder }, field }: Source,
): { holder: Holder; old: Field; now: Field | undefined } {
  const baseline = old?.field.value === today?.field.value ? old?.conversion.baseline : undefined;
  if (baseline)
    return { holder: baseline.holder, old: baseline.field, now: fieldIn(after, baseline.holder, baseline.field) };
  return { holder, old: old?.field ?? fieldIn(before, holder, field) ?? field, now: today?.field };
}

function causeOf(comparison: Comparison, { old, today }: Finding, source: Source): SourceLocation | undefined {
  const { before, after, changedFiles } = comparison;
  const origins = today ? evaluate(after, expressionOf(today)).origins() : [];
  if (!old) return origins[0]?.at;
  const { prototype } = source.subject.holder;
  return (
    editedOrigin(changedFiles, origins, evaluate(before, expressionOf(old)).origins()) ??
    [today?.field.node, old.field.node].find((node) => node && changedFiles.has(node.file.path))?.location ??
    (prototype && editedAncestor(comparison, prototype.kind, prototype.id))
  );
}

function fixesFor(
  comparison: Comparison,
  { mention: { number, setting, passage }, old }: Finding,
  today: Source,
  oldField: Field,
): Pick<StaleNumber, 'tag' | 'fact'> {
  const { after } = comparison;
  const { subject, field, conversion, value } = today;
  const expression = expressionOf(today);
  const isInPage = passage.key === undefined;
  const takesTags = isInPage && (setting === 'plain' || (passage.isHeading && after.project.kind === 'plain'));
  // A tag prints one field, and its format is found by printing the value that the writer saw.
  const tag =
    takesTags && old && !conversion.baseline
      ? offerTag(comparison, { holder: subject.holder, old: oldField, now: field }, number)
      : null;
  const canBeFact =
    isInPage &&
    setting === 'plain' &&
    followsItsSources(conversion) &&
    evaluatedNumber(after, expression) !== undefined;
  if (!canBeFact || (tag?.sameUnit && !tag.untaggedAt)) return { tag, fact: null };
  const within = old?.fit === 'loose' ? loosePercent : undefined;
  const fact = writeFact({ expression, within }, respellNumber(number, value));
  return { tag, fact: 'markup' in fact ? { text: fact.markup } : null };
}
