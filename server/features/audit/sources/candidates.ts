/** Lists the values that a number could show. Nothing is decided here: `match/` weighs them. */
import { memoize } from '../../../../shared/memoize.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Mention } from '../text/mentions.ts';
import { asTyped } from '../text/units.ts';
import { baselinesOf } from './baselines.ts';
import type { Context } from './context.ts';
import { type Conversion, conversionsFor, relativeTo } from './conversions.ts';
import { type Field, numberExpression } from './fields.ts';
import { type Fit, fitOf } from './fit.ts';
import { KeyReader } from './keys.ts';
import { nameRoots } from './names.ts';
import { best, noOverlap, type Overlap, Overlaps } from './overlap.ts';
import { productsFor } from './products.ts';
import type { Link, Subject } from './subjects.ts';

export interface Candidate {
  readonly subject: Subject;
  readonly field: Field;
  readonly conversion: Conversion;
  /** The field's value in the text's unit. */
  readonly value: number;
  readonly fit: Fit;
  /** What two numbers have in common that show the same thing of different prototypes, such as melee damage. */
  readonly family: string;
  /** The same with the field's key, such as blunt melee damage. */
  readonly role: string;
  /** How many more strongly linked prototypes have the same component, or are of the same kind. */
  readonly rivals: number;
  /** Whether a prototype that the text brings up more strongly has that component itself. */
  readonly isShadowed: boolean;
  /** What the text has of the field's words, and of those of its holder, its prototype and the prototype it was reached from. */
  readonly words: Record<'name' | 'key' | 'context' | 'summary' | 'folder' | 'holder' | 'prototype' | 'start', Overlap>;
}

/** Families of fields, by the name of their holder. */
export type Roles = ReadonlyMap<string, ReadonlySet<string>>;

const weakLinks = new Set<Link | undefined>(['page', 'assumed', 'described']);

export function expressionOf({
  subject,
  field,
  conversion,
}: Pick<Candidate, 'subject' | 'field' | 'conversion'>): string {
  return conversion.write(numberExpression(subject.holder.expression, field));
}

/**
 * A value that differs from the number is a candidate only if something in the text points at its field.
 * @param roles Families of fields that count as pointed at, because like numbers elsewhere show them.
 */
export function candidatesOf(context: Context, subjects: readonly Subject[], roles?: Roles): Candidate[] {
  const { snapshot, mention } = context;
  const { unit, number } = mention;
  const overlaps = new Overlaps(context);
  const conversions = conversionsFor(mention);
  const keys = new KeyReader(context, overlaps);
  const ofPrototype = memoize((prototype: Prototype) => best(nameRoots(snapshot)(prototype).map(overlaps.of)));
  const products = productsFor(context, subjects);
  const firstStarts = new Map<string, Subject>();
  const holderCounts = new Map<string, number>();
  const seen = new Set<string>();
  const candidates: Candidate[] = [];
  const isRatio = mayBeComparison(mention);
  for (const subject of subjects) {
    const { holder, start, links, hops } = subject;
    const rivals = holderCounts.get(holder.name) ?? 0;
    holderCounts.set(holder.name, rivals + 1);
    const first = firstStarts.get(holder.name) ?? subject;
    firstStarts.set(holder.name, first);
    const isShadowed = first.hops === 0 && first.links[0] !== links[0];
    const isLinked = !weakLinks.has(links[0]);
    const baselines = isRatio && isLinked && hops <= 1 ? baselinesOf(snapshot)(holder) : undefined;
    const families = isLinked ? roles?.get(holder.name) : undefined;
    const ofHolder = overlaps.of(holder.roots);
    const isPointedAt = (field: Field): boolean =>
      (field.isSet && links[0] === 'about') ||
      (unit.quantity !== undefined && unit.quantity === asTyped(field.quantity) && (isLinked || ofHolder.around > 0)) ||
      overlaps.of(field.name).sentence > 0 ||
      (field.key !== undefined && overlaps.ofKey(field.key).sentence > 0) ||
      ((field.isSet || hops === 0) &&
        (ofHolder.sentence > 0 || overlaps.of(field.context).near > 0 || overlaps.of(field.summary).near > 0));
    for (const field of keys.fieldsOf(holder.contents.fields)) {
      const own = mayShow(context, field) ? conversions(field) : undefined;
      const multiplied = products.size > 0 ? products.get(field) : undefined;
      if (!own && !multiplied) continue;
      const baseline = field.isSet ? baselines?.get(field) : undefined;
      const others = baseline ? [relativeTo(mention, field.value, baseline)] : multiplied;
      // A table of thresholds starts with "0: Alive", which a text means only if it says so.
      const isUnnamedZero = field.value === 0 && field.key !== undefined && overlaps.ofKey(field.key).phrase === 0;
      const mayDiffer =
        field.form !== 'literal' && !isUnnamedZero && (families?.has(field.family) || isPointedAt(field));
      for (const conversion of others ? [...(own ?? []), ...others] : (own ?? [])) {
        const value = conversion.apply(field.value);
        const fit = fitOf(number, value);
        if (!Number.isFinite(value) || (fit === 'differs' && !mayDiffer && !conversion.baseline)) continue;
        // One line of YAML, or one default, is one candidate however many prototypes inherit it.
        const place =
          field.node && field.form !== 'absent' ? `${field.node.file.path} ${field.node.offset}` : holder.name;
        const identity = `${place}${field.path} ${conversion.kind} ${value}`;
        if (seen.has(identity)) continue;
        seen.add(identity);
        const words = {
          name: overlaps.of(field.name),
          key: field.key === undefined ? noOverlap : overlaps.ofKey(field.key),
          holder: ofHolder,
          context: overlaps.of(field.context),
          summary: overlaps.of(field.summary),
          folder: overlaps.of(field.folder),
          prototype: holder.prototype ? ofPrototype(holder.prototype) : noOverlap,
          start: start ? ofPrototype(start) : noOverlap,
        };
        const family = `${holder.name}${field.family} ${conversion.kind}`;
        const role = `${family} ${field.form === 'total' ? 'total' : field.key}`;
        candidates.push({ subject, field, conversion, value, fit, family, role, rivals, isShadowed, words });
      }
    }
  }
  return candidates;
}

/** Whether it may compare two fields, as "25% slower" and "2 times" do. */
export function mayBeComparison({ unit, sentence, number }: Mention): boolean {
  return unit.quantity === 'share' || /^\s?(?:x|times|раза?)(?!\p{L})/u.test(sentence.slice(number.end));
}

/** Rules out a field whose unit conflicts with the text's, as a pressure does with seconds. */
function mayShow({ mention }: Context, { quantity, form }: Field): boolean {
  const typed = mention.unit.quantity;
  if (typed === undefined) return true;
  if (quantity === 'length') return typed === 'time' || typed === 'distance';
  return (
    form !== 'count' &&
    (quantity === undefined || typed === asTyped(quantity) || (typed === 'share' && mention.direction !== 0))
  );
}
