/** What the audit view asks: the audit as it goes along, and decisions about its numbers. */
import { lazy } from '../../../shared/memoize.ts';
import {
  choicesSchema,
  decidedSchema,
  foundSourcesSchema,
  likeRequestSchema,
  likeSchema,
  numberRefSchema,
  previewSchema,
  progressQuerySchema,
  progressSchema,
  sourceQuerySchema,
  undoneSchema,
  undoRequestSchema,
} from '../../../shared/protocol/desk-review.ts';
import type { Routes } from './app.ts';
import { Payload } from './payload.ts';
import { forWriters, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk/review';

export const reviewRoutes: Routes = (app, live) => {
  const review = lazy(async () => new (await import('../../features/review/review.ts')).Review(live));

  const progress = forWriters('Audits a few more files, and gives those that have changed', progressSchema, {
    querystring: progressQuerySchema,
  });
  app.get(base, progress, async (request, reply) => {
    const answer = await (await review()).audit.advance(request.query, pacerFor(reply));
    return Payload.json(answer).send(request, reply.header('cache-control', 'no-store'));
  });

  const sources = forWriters("A number's likely sources, or those that a search finds", foundSourcesSchema, {
    querystring: sourceQuerySchema,
  });
  app.get(`${base}/sources`, sources, async ({ query }, reply) =>
    (await review()).sources(query, query.query, pacerFor(reply)),
  );

  const like = forWriters('The other numbers that a choice applies to', likeSchema, { body: likeRequestSchema });
  app.post(`${base}/like`, like, async ({ body }, reply) => (await review()).like(body, pacerFor(reply)));

  const preview = forWriters('What some choices would do. Nothing is written', previewSchema, { body: choicesSchema });
  app.post(`${base}/preview`, preview, async ({ body }, reply) => (await review()).preview(body, pacerFor(reply)));

  const decide = forWriters('Ties, corrects or rules out numbers, as one step', decidedSchema, { body: choicesSchema });
  app.post(`${base}/decisions`, decide, async ({ body }) => (await review()).decide(body));

  const undo = forWriters('Takes back one step, and keeps the later ones', undoneSchema, { body: undoRequestSchema });
  app.post(`${base}/undo`, undo, async ({ body }) => (await review()).undo(body.step));

  const reopen = forWriters('Removes the tag or entry that settles a number', undoneSchema, { body: numberRefSchema });
  app.post(`${base}/reopen`, reopen, async ({ body }) => (await review()).reopen(body));
};
