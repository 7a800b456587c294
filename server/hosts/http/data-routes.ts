/** The dictionary, one value of it, and tag expansion. */
import { z } from 'zod';
import { cached } from '../../../shared/cache.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { memoize } from '../../../shared/memoize.ts';
import {
  dataSchema,
  errorSchema,
  expandAnswerSchema,
  expandRequestSchema,
  missingValueSchema,
  valueAnswerSchema,
  valueParamsSchema,
  valueQuerySchema,
} from '../../../shared/protocol/data.ts';
import { expandText } from '../../../shared/tags/expand-text.ts';
import type { Dictionary } from '../../game/dictionary/dictionary.ts';
import { requireCulture } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { dictionaryFor, missingValueFor } from '../../guide/audience/audience.ts';
import { HttpError, type Routes } from './app.ts';
import { jsonType, Payload } from './payload.ts';

const dataPayloads = cached((_snapshot: Snapshot) =>
  memoize(({ serialised }: Dictionary) => new Payload(serialised.body(), jsonType, serialised.revision)),
);

const healthSchema = z.object({ status: z.literal('ok'), revision: z.string() });

export const dataRoutes: Routes = (app, live) => {
  app.get(
    '/healthz',
    { schema: { summary: 'Whether the server answers', response: { 200: healthSchema } } },
    ({ role }) => ({
      status: 'ok' as const,
      revision: dictionaryFor(role, live.snapshot).revision,
    }),
  );

  app.get(
    '/api/v1/data',
    { schema: { summary: 'Every tagged value of every prototype', response: { 200: dataSchema } } },
    (request, reply) => {
      const { snapshot } = live;
      dataPayloads(snapshot)(dictionaryFor(request.role, snapshot)).send(request, reply);
    },
  );

  app.get(
    '/api/v1/data/:proto/:comp/:member',
    {
      schema: {
        summary: 'One value, with its text',
        params: valueParamsSchema,
        querystring: valueQuerySchema,
        response: { 200: valueAnswerSchema, 400: errorSchema, 404: missingValueSchema },
      },
    },
    ({ params, query, role }, reply) => {
      const { snapshot } = live;
      const path = { prototype: params.proto, component: params.comp, member: params.member };
      const value = dictionaryFor(role, snapshot).get(path);
      if (!value) {
        const { code, part, message, hint, nearest } = missingValueFor(role, snapshot, path);
        const refusal = { statusCode: 404, error: 'Not Found', message: hint ? `${message} ${hint}` : message };
        reply.code(404);
        return { ...refusal, code, missing: part, nearest: [...nearest] };
      }
      const { text, problem } = formatValue(value, query.format, { locale: cultureOf(snapshot, query.locale) });
      if (problem?.kind === 'refused') throw new HttpError(400, problem.message);
      if (query.explain === '1' && role !== 'writer') throw new HttpError(403, 'Only writers may ask for origins.');
      const origin = query.explain === '1' ? snapshot.read(path)?.origin() : undefined;
      // Sent as text, since checking our own answer against its schema would halve the rate.
      reply.type(jsonType);
      return `${JSON.stringify(value).slice(0, -1)},${JSON.stringify({ text, origin }).slice(1)}` as never;
    },
  );

  app.post(
    '/api/v1/expand',
    {
      schema: {
        summary: 'Replaces the protodata tags in a text',
        body: expandRequestSchema,
        response: { 200: expandAnswerSchema, 400: errorSchema },
      },
    },
    ({ body, role }) => {
      const { snapshot } = live;
      const { text, diagnostics } = expandText(body.text, dictionaryFor(role, snapshot).data(), {
        locale: cultureOf(snapshot, body.locale),
        explainMissing: (path) => missingValueFor(role, snapshot, path),
      });
      return { text, diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic })) };
    },
  );
};

function cultureOf(snapshot: Snapshot, asked: string | undefined): string {
  return asked ? requireCulture(asked) : snapshot.cultures.locale;
}
