/** The audit of all pages in one answer, and the edit for one number, for a client that saves pages itself. */
import {
  auditSchema,
  decisionSchema,
  editSchema,
  sourcesQuerySchema,
  sourcesSchema,
} from '../../../shared/protocol/desk-audit.ts';
import type { Routes } from './app.ts';
import { Payload } from './payload.ts';
import { forWriters, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk/audit';

const loadReview = (): Promise<typeof import('../../features/desk/review.ts')> =>
  import('../../features/desk/review.ts');

export const auditRoutes: Routes = (app, live) => {
  app.get(base, forWriters('What `protodata audit` would report, by page', auditSchema, {}), async (request, reply) => {
    const { auditForReview } = await loadReview();
    return Payload.json(await auditForReview(live.snapshot, pacerFor(reply))).send(request, reply);
  });

  const sources = forWriters('The likely sources of one typed number', sourcesSchema, {
    querystring: sourcesQuerySchema,
  });
  app.get(`${base}/sources`, sources, async ({ query }, reply) => {
    const { sourcesAt } = await loadReview();
    return sourcesAt(live.snapshot, query.page, query.offset, pacerFor(reply));
  });

  const edit = forWriters('The edit that ties a number, or rules it out', editSchema, { body: decisionSchema });
  app.post(`${base}/edit`, edit, async ({ body }) => (await loadReview()).editFor(live.snapshot, body));
};
