/** Records what a computation looked up, so that its result can outlive a reload that changed none of it. */
import type { ReadContext } from '../components/component-model.ts';

/** Whether a later context gives the same answer. */
export type Dependency = (context: ReadContext) => boolean;

export function stillHold(dependencies: readonly Dependency[], context: ReadContext): boolean {
  return dependencies.every((holds) => holds(context));
}

/** A context that answers as `context` does, and adds each question to `dependencies`. */
export function trackDependencies(context: ReadContext, dependencies: Dependency[]): ReadContext {
  const ask = <Answer>(question: (context: ReadContext) => Answer, same: Same<Answer> = Object.is): Answer => {
    const answer = question(context);
    dependencies.push(stillAnswers(question, answer, same));
    return answer;
  };
  return {
    ...context,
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

function stillAnswers<Answer>(
  question: (context: ReadContext) => Answer,
  answer: Answer,
  same: Same<Answer>,
): Dependency {
  return (context) => same(question(context), answer);
}
