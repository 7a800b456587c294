/** A fact's value, recorded with its reads so that only a change to one of them has it worked out again. */
import { type Evaluation, evaluate } from '../../game/expressions/evaluate.ts';
import { recorded } from '../../game/reads/recorded.ts';
import { ownLocale } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export function evaluateFact(snapshot: Snapshot, expression: string): Evaluation {
  return { ...factValue(snapshot, expression), origins: () => factOrigins(snapshot, expression) };
}

const factValue = recorded('fact', (snapshot: Snapshot, expression: string) => {
  const { origins: _, ...plain } = inOwnLocale(snapshot, expression);
  return plain;
});

const factOrigins = recorded('fact-origins', (snapshot: Snapshot, expression: string) =>
  inOwnLocale(snapshot, expression).origins(),
);

/** A fact's text is in the project's language, whichever one the caller asked to see. */
function inOwnLocale(snapshot: Snapshot, expression: string): Evaluation {
  return evaluate(snapshot, expression, { locale: ownLocale(snapshot) });
}
