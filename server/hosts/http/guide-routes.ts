/** The guidebook: its tree, its pages and what search looks through. Each answer is built once for a snapshot. */
import { cached } from '../../../shared/cache.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { errorSchema } from '../../../shared/protocol/data.ts';
import {
  type Answers,
  guideTreeSchema,
  localeQuerySchema,
  lookupsAnswerSchema,
  lookupsRequestSchema,
  pageParamsSchema,
  pagePayloadSchema,
  searchDocumentsSchema,
} from '../../../shared/protocol/guide.ts';
import { Pacer } from '../../base/pacer.ts';
import { requireCulture } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type Audience, answersFor } from '../../guide/audience/audience.ts';
import { answerLookups } from '../../guide/pages/answers.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { guideTree } from '../../guide/pages/guide-tree.ts';
import { pagePayload } from '../../guide/pages/page-payload.ts';
import { publicSheets } from '../../guide/pages/public-sheets.ts';
import { searchDocuments } from '../../guide/pages/search-documents.ts';
import { writersOnly } from './access.ts';
import { HttpError, type Routes } from './app.ts';
import { Payload } from './payload.ts';

const querystring = localeQuerySchema;

export const guideRoutes: Routes = (app, live) => {
  const tree = { summary: 'The tree of guide entries', querystring, response: { 200: guideTreeSchema } };
  app.get('/api/v1/guide', { schema: tree }, async (request, reply) => {
    const payload = await once(live.snapshot, request.query.locale, 'tree', guideTree);
    return payload.send(request, reply);
  });

  const search = {
    summary: 'The text of every page, by section',
    querystring,
    response: { 200: searchDocumentsSchema },
  };
  app.get('/api/v1/guide/search', { schema: search }, async (request, reply) => {
    const payload = await once(live.snapshot, request.query.locale, 'search', async (snapshot, locale) => ({
      documents: await searchDocuments(snapshot, locale),
    }));
    return payload.send(request, reply);
  });

  const response = { 200: pagePayloadSchema, 404: errorSchema };
  const page = { summary: "A guide entry's page, with its embeds", params: pageParamsSchema, querystring, response };
  app.get('/api/v1/pages/:id', { schema: page }, async (request, reply) => {
    const payload = await pageOf(request.role, live.snapshot, request.params.id, request.query.locale);
    return payload.send(request, reply);
  });

  const pageByQuery = {
    summary: 'The same page, for an id such as `..` or `a/b` that a browser or a proxy would change in a path',
    querystring: querystring.extend(pageParamsSchema.shape),
    response,
  };
  app.get('/api/v1/guide/page', { schema: pageByQuery }, async (request, reply) => {
    const payload = await pageOf(request.role, live.snapshot, request.query.id, request.query.locale);
    return payload.send(request, reply);
  });

  const lookups = {
    summary: 'What the embeds, links and key binds of an unsaved page show. Writers only',
    querystring,
    body: lookupsRequestSchema,
    response: { 200: lookupsAnswerSchema },
  };
  app.post('/api/v1/guide/answers', { onRequest: writersOnly, schema: lookups }, async (request) => {
    const { snapshot } = live;
    const locale = localeOf(snapshot, request.query.locale);
    const pacer = new Pacer();
    const answers: Answers = {};
    for (const lookup of request.body.lookups) {
      Object.assign(answers, answerLookups(snapshot, [lookup], locale));
      await pacer.pause();
    }
    return { answers };
  });
};

function pageOf(audience: Audience, snapshot: Snapshot, id: string, asked: string | undefined): Promise<Payload> {
  const { entries } = guideOf(snapshot);
  const entry = entries.get(id);
  if (!entry) {
    const offer = didYouMean(nearestNames(id, entries.keys())) ?? '';
    throw new HttpError(404, `There is no guide entry ${id}. ${offer}`.trim());
  }
  if (entry.file) publicSheets(snapshot).scanFirst(entry.file);
  return once(snapshot, asked, `${audience} page ${id}`, (_, locale) => {
    const payload = pagePayload(snapshot, entry, locale);
    return { ...payload, answers: answersFor(audience, payload.answers) };
  });
}

/** Only known locales and entries get this far, so what is kept is bounded. */
const payloadsOf = cached((_snapshot: Snapshot) => new Map<string, Promise<Payload>>());

function once(
  snapshot: Snapshot,
  asked: string | undefined,
  subject: string,
  build: (snapshot: Snapshot, locale: string) => unknown,
): Promise<Payload> {
  const locale = localeOf(snapshot, asked);
  const key = `${locale} ${subject}`;
  const payloads = payloadsOf(snapshot);
  const payload = payloads.get(key) ?? Promise.resolve(build(snapshot, locale)).then(Payload.json);
  payloads.set(key, payload);
  return payload;
}

/** A translation can be read even where we don't know how its culture writes numbers. */
export function localeOf({ cultures, locales }: Snapshot, asked: string | undefined): string {
  if (asked === undefined) return cultures.locale;
  return locales.available.includes(asked) ? asked : requireCulture(asked);
}
