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
import { mayShowOneOf } from './changes/may-show.ts';
import { offerTag, type TagOffer } from './changes/offer-tag.ts';
import { mayHaveSource } from './match/eligible.ts';
import { matcherOf } from './match/matcher.ts';
import { decide } from './match/verdict.ts';
import { evaluatedNumber } from './number-source.ts';
import { type Candidate, expressionOf } from './sources/candidates.ts';
import { followsItsSources, relativeTo } from './sources/conversions.ts';
import { fitOf, loosePercent } from './sources/fit.ts';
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
  /** Whether that has reached or crossed zero, so that the sentence needs other words and not only another number. */
  readonly crossesZero: boolean;
  /** With today's number in it. Null where a tag serves as it is, or no fact can stand in this place. */
  readonly fact: { readonly text: string } | null;
}

interface Finding extends FieldChange {
  readonly claim: Candidate;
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
  const mentions = edited.length > 0 ? pages.flatMap((page) => keptNumbers(comparison, page)) : [];
  const suspects = mentions.filter((mention) => mayShowOneOf(before, mention, edited));
  const stale: StaleNumber[] = [];
  for (const mention of suspects) {
    const decision = decide(await pacer.run(matcherOf(before).rank(mention)));
    const finding = decision?.verdict === 'agrees' && findingOf(comparison, mention, decision.best.candidate);
    if (finding) stale.push(describe(comparison, mention, finding));
  }
  return stale;
}

/** A number that was typed in this very change is taken to be meant. */
function keptNumbers({ before }: Comparison, pair: PagePair): Mention[] {
  if (!pair.after) return [];
  const mentions = readPage(before, pair.after.file).mentions.filter(
    (mention) =>
      (mention.setting === 'plain' || mention.setting === 'fixed') &&
      !mention.isHypothetical &&
      mayHaveSource(before, mention),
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

function findingOf({ after }: Comparison, mention: Mention, claim: Candidate): Finding | undefined {
  const own = changeOf(after, claim.subject.holder, claim.field);
  if (!own) return undefined;
  if (!own.now) return { ...own, claim, expression: expressionOf(claim), value: undefined };
  const { baseline } = claim.conversion;
  const ofParent = baseline && changeOf(after, baseline.holder, baseline.field);
  const change = [own, ofParent].find((each) => each?.now && each.now.value !== each.old.value);
  if (!change) return undefined;
  const conversion =
    baseline && ofParent?.now
      ? relativeTo(mention, claim.field.value / baseline.value, { ...baseline, value: ofParent.now.value })
      : claim.conversion;
  const expression = expressionOf({ ...claim, conversion, field: own.now });
  // An engine component has no C# here, so only its YAML tells.
  const value = evaluatedNumber(after, expression);
  const fit = fitOf(mention.number, value ?? conversion.apply(own.now.value));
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
  const tag = takesTags && holder === claim.subject.holder ? offerTag(comparison, finding, number) : null;
  const crossesZero = value !== undefined && claim.value !== 0 && value * claim.value <= 0;
  const canBeFact = setting === 'plain' && value !== undefined && !crossesZero && followsItsSources(claim.conversion);
  const needsFact = canBeFact && !(tag?.sameUnit && !tag.untaggedAt);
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
    crossesZero,
    fact: fact && 'markup' in fact ? { text: fact.markup } : null,
  };
}
