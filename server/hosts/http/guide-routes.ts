/** The guidebook: its tree, its pages, their sprites, and what search looks through. */
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { errorSchema } from '../../../shared/protocol/data.ts';
import {
  guideTreeSchema,
  localeQuerySchema,
  lookupsAnswerSchema,
  lookupsRequestSchema,
  pageParamsSchema,
  pagePayloadSchema,
  searchDocumentsSchema,
} from '../../../shared/protocol/guide.ts';
import { requireCulture } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { writersOnly } from './access.ts';
import type { Routes } from './app.ts';
import { Payload } from './payload.ts';

const querystring = localeQuerySchema;

/** Not loaded at start-up: the first answer need not wait for the renderer, the cards or the sprites. */
const loadGuide = (): Promise<typeof import('./guide-answers.ts')> => import('./guide-answers.ts');

export const guideRoutes: Routes = (app, live) => {
  const tree = { summary: 'The tree of guide entries', querystring, response: { 200: guideTreeSchema } };
  app.get('/api/v1/guide', { schema: tree }, async (request, reply) => {
    const { treeAnswer } = await loadGuide();
    const { snapshot } = live;
    return (await treeAnswer(snapshot, localeOf(snapshot, request.query.locale))).send(request, reply);
  });

  const search = {
    summary: 'The text of every page, by section',
    querystring,
    response: { 200: searchDocumentsSchema },
  };
  app.get('/api/v1/guide/search', { schema: search }, async (request, reply) => {
    const { searchAnswer } = await loadGuide();
    const { snapshot } = live;
    return (await searchAnswer(snapshot, localeOf(snapshot, request.query.locale))).send(request, reply);
  });

  const pageFor = async ({ role }: FastifyRequest, id: string, locale: string | undefined): Promise<Payload> => {
    const { pageAnswer } = await loadGuide();
    const { snapshot } = live;
    return pageAnswer(role, snapshot, id, localeOf(snapshot, locale));
  };
  const response = { 200: pagePayloadSchema, 404: errorSchema };
  const page = { summary: "A guide entry's page, with its embeds", params: pageParamsSchema, querystring, response };
  app.get('/api/v1/pages/:id', { schema: page }, async (request, reply) =>
    (await pageFor(request, request.params.id, request.query.locale)).send(request, reply),
  );

  const pageByQuery = {
    summary: 'The same page, for an id such as `..` or `a/b` that a browser or a proxy would change in a path',
    querystring: querystring.extend(pageParamsSchema.shape),
    response,
  };
  app.get('/api/v1/guide/page', { schema: pageByQuery }, async (request, reply) =>
    (await pageFor(request, request.query.id, request.query.locale)).send(request, reply),
  );

  const lookups = {
    summary: 'What the embeds, links and key binds of an unsaved page show. Writers only',
    querystring,
    body: lookupsRequestSchema,
    response: { 200: lookupsAnswerSchema },
  };
  app.post('/api/v1/guide/answers', { onRequest: writersOnly, schema: lookups }, async ({ body, query }) => {
    const { lookupAnswers } = await loadGuide();
    const { snapshot } = live;
    return { answers: await lookupAnswers(snapshot, body.lookups, localeOf(snapshot, query.locale)) };
  });

  const sheet = {
    summary: 'A sprite sheet, by its path from the textures folder',
    params: z.object({ '*': z.string() }),
    querystring: z.object({ v: z.string().optional().describe("The sheet's hash, which lets browsers keep it") }),
  };
  app.get('/api/v1/sprites/*', { schema: sheet }, async (request, reply) => {
    const { sheetAnswer } = await loadGuide();
    const { bytes, mediaType, hash } = await sheetAnswer(request.role, live.snapshot, request.params['*']);
    const caches = request.role === 'writer' ? 'private' : 'public';
    if (request.query.v === hash) reply.header('cache-control', `${caches}, max-age=31536000, immutable`);
    return new Payload(bytes, mediaType, hash).send(request, reply);
  });
};

/** A translation can be read even where we don't know how its culture writes numbers. */
export function localeOf({ cultures, locales }: Snapshot, asked: string | undefined): string {
  if (asked === undefined) return cultures.locale;
  return locales.available.includes(asked) ? asked : requireCulture(asked);
}
