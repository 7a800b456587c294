/** Evaluates expressions. They reach untagged values and name source files, so only writers may. */
import type { z } from 'zod';
import { limits } from '../../../shared/limits.ts';
import { evalAnswerSchema, evalRequestSchema } from '../../../shared/protocol/eval.ts';
import type { Steps } from '../../base/resumable.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { evaluatedValue, formatResult } from '../../game/expressions/evaluated-value.ts';
import { requireCulture } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { HttpError, type Routes } from './app.ts';
import { jsonType } from './payload.ts';
import { forWriters, pacerFor } from './writer-route.ts';

export const evalRoutes: Routes = (app, live) => {
  app.post(
    '/api/v1/eval',
    forWriters('The value of each expression', evalAnswerSchema, { body: evalRequestSchema }),
    async ({ body }, reply) => {
      const { snapshot } = live;
      const locale = body.locale ? requireCulture(body.locale) : snapshot.cultures.locale;
      const values = await pacerFor(reply).run(valuesAsJson(snapshot, body, locale));
      reply.type(jsonType);
      return `{"values":[${values.join(',')}]}` as never;
    },
  );
};

function* valuesAsJson(snapshot: Snapshot, body: z.infer<typeof evalRequestSchema>, locale: string): Steps<string[]> {
  const values: string[] = [];
  let length = 0;
  for (const expression of body.expressions) {
    const evaluation = evaluate(snapshot, expression, { locale });
    const formatted = formatResult(evaluation.value, body.format, locale);
    const json = JSON.stringify(evaluatedValue(evaluation, formatted, body.explain));
    length += json.length;
    if (length > limits.fileBytes)
      throw new HttpError(413, `The answer is past the limit of ${limits.fileBytes} characters: ask for less.`);
    values.push(json);
    yield;
  }
  return values;
}
