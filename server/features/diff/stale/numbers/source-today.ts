/** Follows the source that a number had before a change to what has become of it. */
import type { Steps } from '../../../../base/resumable.ts';
import { componentNames } from '../../../../game/prototypes/inherit.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { evaluatedNumber } from '../../../audit/number-source.ts';
import { baselinesOf } from '../../../audit/sources/baselines.ts';
import { type Candidate, expressionOf } from '../../../audit/sources/candidates.ts';
import { shownBy } from '../../../audit/sources/context.ts';
import { relativeTo } from '../../../audit/sources/conversions.ts';
import { type Field, numberExpression } from '../../../audit/sources/fields.ts';
import { fitOf } from '../../../audit/sources/fit.ts';
import { type Holder, holderOf, holdersOf } from '../../../audit/sources/holders.ts';
import { reachOf } from '../../../audit/sources/reach.ts';
import type { Mention } from '../../../audit/text/mentions.ts';
import type { Comparison } from '../../../compare/comparison.ts';

/** The same holder in another snapshot. Undefined for C#, and where the prototype or its component is gone or broken. */
function holderIn(snapshot: Snapshot, { prototype, component }: Holder): Holder | undefined {
  const same = prototype && snapshot.prototypes.get(prototype.kind, prototype.id);
  if (!same || same.fault) return undefined;
  return component === undefined || componentNames(same).includes(component)
    ? holderOf(snapshot, same, component)
    : undefined;
}

/** The same field in another snapshot, with its value there. Undefined where that has no such field. */
export function fieldIn(snapshot: Snapshot, holder: Holder, field: Field): Field | undefined {
  const other = holderIn(snapshot, holder);
  if (holder.prototype && !other) return undefined;
  const alike = other?.contents.fields.filter(
    ({ family, key, form }) => family === field.family && key === field.key && form === field.form,
  );
  // A number that has only moved in its list keeps its value.
  const listed =
    alike?.find(({ value }) => value === field.value) ?? alike?.find(({ path }) => path === field.path) ?? alike?.[0];
  // An index may by now lead to an item that is about something else.
  if (listed || (other && field.form !== 'absent')) return listed;
  const value = evaluatedNumber(snapshot, numberExpression(holder.expression, field));
  return value === undefined ? undefined : { ...field, value, node: undefined };
}

export type Source = Pick<Candidate, 'subject' | 'field' | 'conversion' | 'value'>;

/** Undefined where the field is gone. */
export function sourceIn(snapshot: Snapshot, mention: Mention, old: Candidate): Source | undefined {
  const field = fieldIn(snapshot, old.subject.holder, old.field);
  if (!field) return undefined;
  const holder = holderIn(snapshot, old.subject.holder) ?? old.subject.holder;
  let { conversion } = old;
  if (conversion.baseline) {
    const yardstick = fieldIn(snapshot, conversion.baseline.holder, conversion.baseline.field);
    if (!yardstick) return undefined;
    // The relative that stood for an abstract parent may since have been given a value of its own.
    const today = baselinesOf(snapshot)(holder).get(field);
    const baseline =
      today?.value === yardstick.value
        ? today
        : { ...conversion.baseline, value: yardstick.value, expression: () => undefined };
    const ratio = old.field.value / conversion.baseline.value;
    conversion = relativeTo(mention, ratio * baseline.value, baseline);
  }
  const candidate = { subject: { ...old.subject, holder }, field, conversion };
  // An engine component has no C# here, so only its YAML tells.
  return { ...candidate, value: evaluatedNumber(snapshot, expressionOf(candidate)) ?? conversion.apply(field.value) };
}

/** Whether the number still holds. It does where the data was only written another way. */
export function stillHolds(mention: Mention, old: Candidate, today: Source): boolean {
  const fits = (value: number): boolean => {
    const fit = fitOf(mention.number, value);
    return fit !== 'differs' && !(fit === 'loose' && old.fit === 'exact');
  };
  if (fits(today.value)) return true;
  // A cost of -40 became a cost of 40, and the text never had the sign.
  if (today.field.value === -old.field.value && ['same', 'negated'].includes(old.conversion.kind)) return true;
  // A list's item was split, as four pizzas are into three of one sort and one of another.
  const [then = [], now = []] = [old, today].map(({ subject, field }) =>
    subject.holder.contents.fields.filter(({ family, table }) => family === field.family && !table),
  );
  const sumOf = (fields: readonly Field[]): number => fields.reduce((sum, { value }) => sum + value, 0);
  return now.length > then.length && sumOf(now) === sumOf(then);
}

/** Whether a field that is gone was taken out of the data, and did not just go with a refactoring of the C#. */
export function isUnset({ before, after }: Comparison, { subject, field }: Candidate): boolean {
  const today = holderIn(after, subject.holder);
  const { prototype } = subject.holder;
  const owner = prototype && after.prototypes.get(prototype.kind, prototype.id);
  if (owner && !owner.fault && !today) {
    // Its whole component has gone. In a refactoring, another of the entity's components would now hold the value.
    const held = holdersOf(after, owner).flatMap(({ contents }) => contents.fields);
    return field.isSet && !held.some(({ value }) => value === field.value);
  }
  const siblings = today?.contents.fields.filter(({ family }) => family === field.family) ?? [];
  const oldKeys = new Set(subject.holder.contents.fields.map(({ key }) => key));
  // An ingredient that only got another id has kept its amount.
  if (siblings.some(({ key, value }) => value === field.value && !oldKeys.has(key))) return false;
  return siblings.length > 0 || (today !== undefined && before.csharp === after.csharp);
}

/** False where the text now stands under another embed, or where the gun that it shows now fires another bullet. */
export function* isStillMeant(after: Snapshot, old: Mention, now: Mention, { subject }: Candidate): Steps<boolean> {
  const { start: oldStart, holder, hops, links } = subject;
  if (!oldStart) return true;
  const start = after.prototypes.get(oldStart.kind, oldStart.id);
  if (!start) return false;
  if (links.includes('block') && old.page.file !== now.page.file && !shownBy(after, now.passage.embeds).includes(start))
    return false;
  if (links.includes('about') && !now.passage.about?.includes(start)) return false;
  // What refers to the start is looked for only in a search of two steps or more.
  const reached = hops === 0 ? [subject] : yield* reachOf(after, start, hops + 1);
  return reached.some((each) => each.holder.expression === holder.expression);
}
