/** One entity's tagged values, with a record of what else they were worked out from. */
import type { Diagnostic } from '../../shared/diagnostic.ts';
import { memoize } from '../../shared/memoize.ts';
import { type PrototypeData, unknown } from '../../shared/value.ts';
import type { ComponentModel, ReadContext, Reading } from '../components/component-model.ts';
import type { Prototype } from '../prototypes/prototype.ts';

export interface Entry {
  readonly id: string;
  readonly data: PrototypeData;
  /** `"id":{…}`, ready to join into the dictionary's body. */
  readonly json: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Each says whether something that was looked up is still the same. */
  readonly lookUps: readonly LookUp[];
}

type LookUp = (context: ReadContext) => boolean;

/** Any public member, tagged or not. An entity that the game can't load has no values to trust. */
export function readMember(
  components: ComponentModel,
  entity: Prototype,
  component: string,
  member: string,
  context: ReadContext,
): Reading {
  if (entity.fault) return { value: unknown(entity.fault), diagnostics: [], origin: () => undefined };
  return components.read(entity, component, member, context);
}

/** Undefined for an entity with no tagged component. */
export function readEntry(entity: Prototype, components: ComponentModel, context: ReadContext): Entry | undefined {
  const names = taggedComponents(components)(entity);
  if (names.length === 0) return undefined;
  const diagnostics: Diagnostic[] = [];
  const lookUps: LookUp[] = [];
  const recording = record(context, lookUps);
  const data = Object.fromEntries(
    names.map((component) => {
      const members = (components.tagged.get(component) ?? []).map((member) => {
        const reading = readMember(components, entity, component, member, recording);
        diagnostics.push(...reading.diagnostics);
        return [member, reading.value];
      });
      return [component, Object.fromEntries(members)];
    }),
  );
  return { id: entity.id, data, json: `${JSON.stringify(entity.id)}:${JSON.stringify(data)}`, diagnostics, lookUps };
}

/** Sorted, so that reordering a file does not change the revision. */
const taggedComponents = memoize((components: ComponentModel) => {
  const on: (entity: Prototype) => readonly string[] = memoize((entity: Prototype) => {
    const names = entity.parents.flatMap(on);
    for (const name of entity.ownComponentNames) if (components.tagged.has(name)) names.push(name);
    return names.length > 1 ? [...new Set(names)].sort() : names;
  });
  return on;
});

function record(context: ReadContext, lookUps: LookUp[]): ReadContext {
  const ask = <Answer>(question: (context: ReadContext) => Answer, same: Same<Answer> = Object.is): Answer => {
    const answer = question(context);
    lookUps.push(stillAnswers(question, answer, same));
    return answer;
  };
  return {
    locale: context.locale,
    prototypes: {
      get: (kind, id) => ask(forPrototype(kind, id)),
      ofKind: (kind) => ask(forKind(kind)),
    },
    translations: (id) => ask(forMessage(id), sameJson),
  };
}

// These are made out here so that they do not hold on to the context that was current when they were asked.
type Same<Answer> = (a: Answer, b: Answer) => boolean;
const sameJson: Same<unknown> = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const forPrototype = (kind: string, id: string) => (context: ReadContext) => context.prototypes.get(kind, id);
const forKind = (kind: string) => (context: ReadContext) => context.prototypes.ofKind(kind);
const forMessage = (id: string) => (context: ReadContext) => context.translations(id);

function stillAnswers<Answer>(question: (context: ReadContext) => Answer, answer: Answer, same: Same<Answer>): LookUp {
  return (context) => same(question(context), answer);
}
