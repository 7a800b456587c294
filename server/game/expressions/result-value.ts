/** Turns what an expression gave into a `Value`. */
import { limits } from '../../../shared/limits.ts';
import { type ObjectValue, unknown, type Value } from '../../../shared/value.ts';
import { memberSlots } from '../components/member-slots.ts';
import { Slot } from '../components/slot.ts';
import { ValueBuilder } from '../components/to-value.ts';
import type { Typed } from '../csharp/bind/bound.ts';
import { Instance } from '../csharp/runtime/data.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { componentNames } from '../prototypes/inherit.ts';
import { entityIn, readComponent } from './prototype-steps.ts';
import type { Resolver } from './resolver.ts';

export function resultValue(outcome: Typed | Unknown, resolver: Resolver): Value {
  const value = anyValue(outcome, resolver);
  if (!resolver.session.run.isExhausted) return value;
  return unknown(`it takes more than ${limits.evaluatorSteps} steps; \`dump --kind\` lists whole kinds`);
}

function anyValue(outcome: Typed | Unknown, resolver: Resolver): Value {
  const { session, snapshot } = resolver;
  if (outcome instanceof Unknown) {
    session.report(outcome);
    return unknown(outcome.reason);
  }
  const { type, datum } = outcome;
  const builder = new ValueBuilder(session);
  if (datum instanceof Instance && type.builtin === 'EntityPrototype') {
    const entity = entityIn(datum, session.run, snapshot);
    const components = componentNames(entity).map((name) => {
      const component = settle(() => readComponent(entity, name, resolver));
      return [
        name,
        anyValue(component instanceof Unknown ? component : { type: component.type, datum: component }, resolver),
      ];
    });
    return objectValue(type.display, components);
  }
  const component = datum instanceof Instance ? session.classes.declaring(datum.type) : undefined;
  if (!component)
    return builder.build(
      () => datum,
      () => type,
    );
  // Its class has a member for each key that any entity writes, and only this entity's are wanted.
  const slots = memberSlots(new Slot(session, { typing: 'declared', component }, () => datum), false);
  return objectValue(
    type.display,
    slots.map((slot) => [
      slot.facts.step?.kind === 'member' ? slot.facts.step.name : '',
      builder.build(
        () => slot.read(),
        () => slot.type,
      ),
    ]),
  );
}

function objectValue(type: string, members: readonly (readonly (string | Value)[])[]): ObjectValue {
  return { type, kind: 'object', value: Object.fromEntries(members) };
}
