/** A claim says that a typed number shows one field. This lists the claims on a number, from its own sentence alone. */

import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { baselinesOf } from '../sources/baselines.ts';
import { type Field, numberExpression } from '../sources/fields.ts';
import { entitiesByComponent, type Holder } from '../sources/holders.ts';
import type { Mention } from '../text/mentions.ts';
import { asTyped } from '../text/units.ts';
import { againstParent, type Conversion, conversionsFor } from './conversions.ts';
import { type Fit, fitOf, fitWeight } from './fit.ts';
import type { Words } from './page-context.ts';
import { isStat } from './repeats.ts';
import type { Subject } from './subjects.ts';
import { differenceWeights, fieldWeights, holderWeights, textWeights, wordWeights } from './weights.ts';
import { type Worded, WordingScale } from './wording-weight.ts';

export interface Claim extends Worded {
  readonly subject: Subject;
  readonly field: Field;
  readonly conversion: Conversion;
  /** The field's value in the page's unit. */
  readonly value: number;
  readonly fit: Fit;

  /** All the evidence but the number itself. */
  readonly context: number;
  readonly weight: number;
}

/** A weaker claim can't be saved by anything but repeats, which make their own. */
const weakest = -1;

export class ClaimMaker {
  private readonly conversions: (field: Field) => readonly Conversion[];
  private readonly scale: WordingScale;

  constructor(
    private readonly snapshot: Snapshot,
    readonly mention: Mention,
    readonly words: Words,
  ) {
    this.conversions = conversionsFor(mention);
    this.scale = new WordingScale(snapshot, words);
  }

  /** Those that agree, and those whose field the text speaks of. */
  claims(subject: Subject): Claim[] {
    const { unit, number } = this.mention;
    const claims: Claim[] = [];
    for (const field of subject.holder.contents.fields) {
      const conversions = this.conversionsOf(subject, field);
      if (conversions.length === 0) continue;
      const hasUnit = field.quantity !== undefined && field.quantity === unit.quantity;
      const isSpokenOf = subject.weight > 0 && (hasUnit || this.scale.isSpokenOf(field));
      for (const conversion of conversions) {
        if (!isSpokenOf && !conversion.baseline && fitOf(number, conversion.apply(field.value)) === 'differs') continue;
        const claim = this.claim(subject, field, conversion);
        if (claim.fit === 'exact' || (claim.weight > weakest && field.form !== 'count')) claims.push(claim);
      }
    }
    return claims;
  }

  conversionsOf({ holder, hops, tie }: Subject, field: Field): readonly Conversion[] {
    const own = this.quantityWeight(field) === undefined ? [] : this.conversions(field);
    const mayCompare =
      this.mention.unit.quantity === 'share' && hops <= 1 && tie !== 'described' && tie !== 'page' && tie !== 'assumed';
    const base = mayCompare && field.isSet ? baselinesOf(this.snapshot)(holder).get(field) : undefined;
    return base ? [...own, againstParent(this.mention, field.value / base.value, base)] : own;
  }

  claim(subject: Subject, field: Field, conversion: Conversion): Claim {
    const { number, isHypothetical, passage } = this.mention;
    const value = conversion.apply(field.value);
    const fit = fitOf(number, value);
    const worded = this.scale.weigh(subject, field);
    const { wording } = worded;
    const context =
      subject.weight +
      this.holderWeight(subject.holder) +
      fieldWeight(field, worded) +
      (subject.hops > 0 && wording < 1 ? holderWeights.unspoken : 0) +
      (this.isSoleOfQuantity(subject, field) ? fieldWeights.soleOfQuantity : 0) +
      wording +
      (conversion.baseline ? fieldWeights.sameQuantity : (this.quantityWeight(field) ?? 0)) +
      conversion.weight +
      (isStat(this.mention) && subject.hops === 0 && wording >= wordWeights.spokenOf ? wordWeights.label : 0) +
      (this.mention.unit.quantity === 'share' && wording < 1 && !conversion.baseline ? fieldWeights.unspokenShare : 0) +
      (isHypothetical ? textWeights.hypothetical : 0) +
      (passage.isHeading ? textWeights.heading : 0);
    // "30% more heat" is no less stale because the named factor has since gone to 1, or past it.
    const hasTurned =
      fit === 'differs' && worded.isKeyNamed && this.mention.direction !== 0 && !conversion.baseline && value <= 0;
    const weight =
      context + (hasTurned ? differenceWeights.withinFivefold : fitWeight(number, value, fit, field.value));
    return { subject, field, conversion, value, fit, ...worded, context, weight };
  }

  /** A reagent has one temperature, so "it works under 170 K" can mean little else. */
  private isSoleOfQuantity({ holder, hops, tie }: Subject, field: Field): boolean {
    const { quantity, value } = field;
    if (quantity === undefined || quantity !== this.mention.unit.quantity) return false;
    if (hops > 0 || tie === 'described' || holder.component !== undefined) return false;
    return (
      field.isSet &&
      holder.contents.fields.every((other) => other.quantity !== quantity || !other.isSet || other.value === value)
    );
  }

  /** A page about a thing quotes what is special to it, and seldom a component that most things have. */
  private holderWeight({ component }: Holder): number {
    if (component === undefined) return holderWeights.other;
    const entities = entitiesByComponent(this.snapshot).get(component)?.length ?? 1;
    const weight = holderWeights.unique + holderWeights.common * Math.log(entities);
    // A block of stats is the exception: it gives what all its subjects have.
    return isStat(this.mention) || this.mention.passage.cell ? Math.max(0, weight) : weight;
  }

  /** Undefined where the unit rules the field out. */
  private quantityWeight({ quantity, form, value }: Field): number | undefined {
    const typed = this.mention.unit.quantity;
    if (typed === undefined) return quantity === 'time' || quantity === 'angle' ? fieldWeights.missingUnit : 0;
    if (form === 'count') return undefined;
    if (typed === asTyped(quantity)) return fieldWeights.sameQuantity;
    if (quantity === 'length') return typed === 'time' || typed === 'distance' ? fieldWeights.length : undefined;
    if (typed === 'share' && quantity === undefined && value > 0 && value < 1) return fieldWeights.fraction;
    if (typed === 'volume' && quantity === undefined) return 0;
    return quantity === undefined ? fieldWeights.unnamedQuantity : undefined;
  }
}

function fieldWeight({ isSet, isOneOfMany, form, keys, path }: Field, { isKeyNamed, isAdjacent }: Worded): number {
  const isNested = keys.length > 1;
  return (
    (isSet ? fieldWeights.set : isNested ? fieldWeights.nestedDefault : 0) +
    (form === 'total' ? fieldWeights.total : 0) +
    (form === 'count' ? fieldWeights[isAdjacent ? 'namedCount' : 'count'] : 0) +
    (isOneOfMany && !isKeyNamed ? fieldWeights.unnamedKey : 0) +
    (path.includes('._') ? fieldWeights.private : 0) +
    fieldWeights.depth * Math.max(0, keys.length - 2)
  );
}

export function expressionOf({ subject, field, conversion }: Claim): string {
  return conversion.write(numberExpression(subject.holder.expression, field));
}
