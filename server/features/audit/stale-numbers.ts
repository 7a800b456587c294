/** Finds the typed numbers that agreed with the game before a change, and no longer do. */
import { writeFact } from '../../../shared/page/write-fact.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { respellNumber } from '../../../shared/typed-number.ts';
import { Pacer } from '../../base/pacer.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { editedAncestor, editedOrigin } from '../compare/cause.ts';
import type { Comparison } from '../compare/comparison.ts';
import { editedHolders } from './changes/edited-holders.ts';
import { changeOf, type FieldChange } from './changes/field-change.ts';
import { offerTag, type TagOffer } from './changes/offer-tag.ts';
import { type Claim, expressionOf } from './match/claims.ts';
import { conversionsFor } from './match/conversions.ts';
import { fitOf, loosePercent } from './match/fit.ts';
import { matcherOf, mayHaveSource } from './match/matcher.ts';
import { displaces, isPointedAt } from './match/pointers.ts';
import { described } from './match/subjects.ts';
import { subjectWeights, thresholds, tieWeights } from './match/weights.ts';
import { evaluatedNumber } from './number-source.ts';
import type { Holder } from './sources/holders.ts';
import type { PagePair } from './stale-text.ts';
import { type Mention, readPage } from './text/mentions.ts';
import { placeOf } from './tied-numbers.ts';

export interface StaleNumber extends SourceLocation {
  readonly length: number;
  /** As typed, with its unit. */
  readonly number: string;
  readonly sentence: string;
  /** `constant` for a constant or a CVar. */
  readonly kind: string;
  /** For a constant, its C# type. */
  readonly prototype: string;
  /** The component, if there is one, then the member or the YAML keys, joined by dots. */
  readonly field: string;
  readonly old: number;
  /** Null if it is no longer set. */
  readonly new: number | null;
  readonly cause: SourceLocation | null;
  /** Null where no tag can reach the field, or none can stand in this place. */
  readonly tag: TagOffer | null;
  /** Gives the number in the page's unit. */
  readonly expression: string;
  /** With today's number in it. Null where a tag serves as it is, or no fact can stand in this place. */
  readonly fact: { readonly text: string } | null;
}

interface Finding extends FieldChange {
  readonly claim: Claim;
  readonly expression: string;
  /** Today's, in the page's unit. Undefined where the expression gives none. */
  readonly value: number | undefined;
}

export async function staleNumbers(
  comparison: Comparison,
  pages: readonly PagePair[],
  pacer = new Pacer(),
): Promise<StaleNumber[]> {
  const { before, after } = comparison;
  if (before.prototypes === after.prototypes && before.components === after.components) return [];
  const edited = editedHolders(comparison);
  const stale: StaleNumber[] = [];
  for (const mention of edited.length > 0 ? pages.flatMap((page) => keptNumbers(comparison, page)) : []) {
    if (!mayShowOneOf(mention, edited)) continue;
    const finding = await findChange(comparison, mention, edited, pacer);
    if (finding) stale.push(describe(comparison, mention, finding));
  }
  return stale;
}

/** A number that was typed in this very change is taken to be meant. */
function keptNumbers({ before }: Comparison, pair: PagePair): Mention[] {
  if (!pair.after) return [];
  const mentions = readPage(before, pair.after.file).mentions.filter(
    (mention) => (mention.setting === 'plain' || mention.setting === 'fixed') && mayHaveSource(before, mention),
  );
  if (!pair.before || pair.before.file === pair.after.file) return mentions;
  const old = readPage(before, pair.before.file).mentions;
  const placeIn = ({ sentence, number }: Mention): string =>
    [sentence.slice(0, number.start), sentence.slice(number.end)]
      .map((text) => text.replace(/[\d.,]+/g, '0').trim())
      .join('\n');
  const [oldPlaces, oldTexts] = [new Set(old.map(placeIn)), new Set(old.map(({ number }) => number.text))];
  const kept = new Set(old.map((mention) => placeIn(mention) + mention.number.text));
  return mentions.filter((mention) =>
    oldPlaces.has(placeIn(mention))
      ? kept.has(placeIn(mention) + mention.number.text)
      : oldTexts.has(mention.number.text),
  );
}

/** A quick test, which spares the matcher nearly every number. */
function mayShowOneOf(mention: Mention, edited: readonly Holder[]): boolean {
  // "25% slower" compares two fields, and equals neither.
  if (mention.direction !== 0 && mention.unit.quantity === 'share' && edited.some(({ prototype }) => prototype))
    return true;
  const conversions = conversionsFor(mention);
  return edited.some(({ contents }) =>
    contents.fields.some((field) =>
      conversions(field).some(({ apply }) => fitOf(mention.number, apply(field.value)) !== 'differs'),
    ),
  );
}

/** The likeliest field that the number used to agree with, if it has changed and no other explains it much better. */
async function findChange(
  comparison: Comparison,
  mention: Mention,
  edited: readonly Holder[],
  pacer: Pacer,
): Promise<Finding | undefined> {
  const matcher = await matcherOf(comparison.before, pacer);
  const { maker } = await matcher.analyse(mention, pacer);
  const weight = tieWeights.described + subjectWeights.edited;
  const elsewhere = mention.passage.isCaption
    ? []
    : edited.flatMap((holder) => maker.claims(described(holder, weight)));
  const ranked = await matcher.rank(mention, pacer);
  // What the page brings up has been weighed with more evidence already.
  const unranked = elsewhere.filter(({ field }) => !ranked.some((claim) => claim.field === field));
  const claims = [...ranked, ...unranked]
    .filter((claim) => claim.fit !== 'differs' && isPointedAt(mention, claim))
    .sort((a, b) => b.weight - a.weight);
  const least = Math.max(thresholds.changed, (claims[0]?.weight ?? 0) - thresholds.changedLag);
  for (const claim of claims.filter(({ weight }) => weight >= least)) {
    if (claims.some((other) => displaces(other, claim))) continue;
    const finding = findingOf(comparison, mention, claim);
    if (finding) return finding;
  }
  return undefined;
}

function findingOf({ after }: Comparison, { number }: Mention, claim: Claim): Finding | undefined {
  const change = changeOf(after, claim.subject.holder, claim.field);
  if (!change) return undefined;
  const expression = expressionOf({ ...claim, field: change.now ?? claim.field });
  if (!change.now) return { ...change, claim, expression, value: undefined };
  if (change.now.value === change.old.value && !claim.conversion.isRelative) return undefined;
  // An engine component has no C# here, so only its YAML tells.
  const value = evaluatedNumber(after, expression);
  const fit = fitOf(number, value ?? claim.conversion.apply(change.now.value));
  return fit === 'differs' || (claim.fit === 'exact' && fit === 'loose')
    ? { ...change, claim, expression, value }
    : undefined;
}

function describe(comparison: Comparison, mention: Mention, finding: Finding): StaleNumber {
  const { before, after, changedFiles } = comparison;
  const { holder, old, now, claim, expression, value } = finding;
  const { prototype, component } = holder;
  const { number, sentence, unitEnd, setting, passage } = mention;
  const takesTags = setting === 'plain' || (passage.isHeading && after.project.kind === 'plain');
  const tag = takesTags ? offerTag(comparison, finding, number) : null;
  const needsFact = setting === 'plain' && value !== undefined && !(tag?.sameUnit && !tag.untaggedAt);
  const within = claim.fit === 'loose' ? loosePercent : undefined;
  const fact = needsFact ? writeFact({ expression, within }, respellNumber(number, value)) : undefined;
  const origins = [evaluate(after, expression).origins(), evaluate(before, expressionOf(claim)).origins()] as const;
  const cause =
    editedOrigin(changedFiles, ...origins) ??
    [now?.node, old.node].find((node) => node && changedFiles.has(node.file.path))?.location ??
    (prototype && editedAncestor(comparison, prototype.kind, prototype.id));
  const isMember = component !== undefined && old.keys.length === 1 && old.form === 'member';
  return {
    ...mention.page.file.locate(mention.start),
    length: mention.end - mention.start,
    number: sentence.slice(number.start, unitEnd),
    sentence: placeOf(mention).sentence,
    kind: prototype?.kind ?? (holder.file === undefined ? 'kind' : 'constant'),
    prototype: prototype?.id ?? holder.name,
    field: [component ?? [], isMember ? old.path.slice(1) : old.keys].flat().join('.'),
    old: old.value,
    new: now?.value ?? null,
    cause: cause ?? null,
    tag,
    expression,
    fact: fact && 'markup' in fact ? { text: fact.markup } : null,
  };
}
