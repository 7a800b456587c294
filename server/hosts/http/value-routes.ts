/** What the value browser and a writer's facts ask: prototypes of every kind, and expressions. */
import { z } from 'zod';
import { draftRequestSchema, prototypeListSchema } from '../../../shared/protocol/desk.ts';
import {
  factVerdictsSchema,
  kindParamsSchema,
  kindPrototypeSchema,
  kindsSchema,
  triedExpressionSchema,
} from '../../../shared/protocol/desk-values.ts';
import { localeQuerySchema as querystring } from '../../../shared/protocol/guide.ts';
import type { Routes } from './app.ts';
import { localeOf } from './guide-routes.ts';
import { Payload } from './payload.ts';
import { forWriters, loadDesk, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk';

export const valueRoutes: Routes = (app, live) => {
  const kinds = forWriters('The kinds of prototype', kindsSchema, {
    querystring: querystring.extend({ prototypes: z.literal('true').optional().describe('Lists the prototypes too.') }),
  });
  app.get(`${base}/kinds`, kinds, async (request, reply) => {
    const { kindList, kindsWithPrototypes } = await loadDesk();
    const { snapshot } = live;
    const { prototypes, locale } = request.query;
    const answer = prototypes ? kindsWithPrototypes(snapshot, localeOf(snapshot, locale)) : kindList(snapshot);
    return Payload.json(await pacerFor(reply).run(answer)).send(request, reply);
  });

  const list = forWriters('Every prototype of a kind, with its name', prototypeListSchema, {
    params: kindParamsSchema.pick({ kind: true }),
    querystring,
  });
  app.get(`${base}/kinds/:kind`, list, async (request, reply) => {
    const { prototypesOfKind } = await loadDesk();
    const { snapshot } = live;
    const locale = localeOf(snapshot, request.query.locale);
    const prototypes = await pacerFor(reply).run(prototypesOfKind(snapshot, request.params.kind, locale));
    return Payload.json(prototypes).send(request, reply);
  });

  const one = forWriters("A prototype's members", kindPrototypeSchema, { params: kindParamsSchema, querystring });
  app.get(`${base}/kinds/:kind/:id`, one, async (request, reply) => {
    const { kindPrototype } = await loadDesk();
    const { snapshot } = live;
    const { kind, id } = request.params;
    return Payload.json(kindPrototype(snapshot, kind, id, localeOf(snapshot, request.query.locale))).send(
      request,
      reply,
    );
  });

  const tried = forWriters("An expression's value and origins, and facts that state it", triedExpressionSchema, {
    querystring: querystring.extend({ text: z.string() }),
  });
  app.get(`${base}/expression`, tried, async (request, reply) => {
    const { tryExpression } = await loadDesk();
    const { snapshot } = live;
    const { text, locale } = request.query;
    return Payload.json(tryExpression(snapshot, text, localeOf(snapshot, locale))).send(request, reply);
  });

  const facts = forWriters("Whether each fact in a page's text holds", factVerdictsSchema, {
    body: draftRequestSchema.pick({ text: true }),
  });
  app.post(`${base}/facts`, facts, async ({ body }, reply) => {
    const { factVerdicts } = await loadDesk();
    return pacerFor(reply).run(factVerdicts(live.snapshot, body.text));
  });
};
