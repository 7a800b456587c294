/** Numbers that are the product of two fields: three stacks of 30 sheets, or the range that a speed and a lifetime give. */
import { addTo } from '../../../../shared/group-by.ts';
import type { Context } from './context.ts';
import { type Conversion, timesField } from './conversions.ts';
import { type Field, numberExpression } from './fields.ts';
import type { Subject } from './subjects.ts';

interface Held {
  readonly subject: Subject;
  readonly field: Field;
}

/** By the first factor. Both factors come from one prototype that the text brings up, or from what that leads to. */
export function productsFor({ mention: { unit } }: Context, subjects: readonly Subject[]): Map<Field, Conversion[]> {
  const products = new Map<Field, Conversion[]>();
  const near = subjects.filter(({ links: [link] }) => link === 'about' || link === 'block');
  const held = (wants: (field: Field) => boolean): Held[] =>
    near.flatMap((subject) => subject.holder.contents.fields.filter(wants).map((field) => ({ subject, field })));
  const pair = (
    firsts: readonly Held[],
    seconds: readonly Held[],
    goTogether: (first: Held, second: Held) => boolean,
  ): void => {
    for (const first of firsts) {
      for (const second of seconds.filter(
        (each) => each.subject.start === first.subject.start && goTogether(first, each),
      )) {
        addTo(
          products,
          first.field,
          timesField(numberExpression(second.subject.holder.expression, second.field), second.field.value),
        );
      }
    }
  };
  const isNamed =
    (root: string) =>
    ({ name, keys }: Field): boolean =>
      keys.length === 1 && name.length === 1 && name[0] === root;
  if (unit.quantity === undefined && unit.scale === 1) {
    const amounts = held(
      ({ key, value, type, isSet }) => isSet && key !== undefined && type === 'integer' && value > 1,
    );
    pair(
      amounts,
      amounts.length > 0 ? held(isNamed('count')) : [],
      ({ field }, { subject }) => field.key === subject.holder.prototype?.id,
    );
  } else if (unit.quantity === 'distance') {
    pair(
      held(({ quantity, isSet }) => isSet && quantity === 'speed'),
      held(isNamed('lifeti')),
      (speed, time) => time.subject.hops > 0 && time.subject.hops >= speed.subject.hops,
    );
  }
  return products;
}
