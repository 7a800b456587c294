/** What the writer's desk asks about the project: names to complete, values and their origins, and problems. */
import { cached } from '../../../shared/cache.ts';
import { valueParamsSchema } from '../../../shared/protocol/data.ts';
import {
  comparisonSchema,
  draftAnswerSchema,
  draftRequestSchema,
  explanationSchema,
  picturesRequestSchema,
  picturesSchema,
  problemsSchema,
  prototypeListSchema,
  prototypeSchema,
  vocabularySchema,
  workspaceSchema,
} from '../../../shared/protocol/desk.ts';
import { localeQuerySchema as querystring } from '../../../shared/protocol/guide.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Routes } from './app.ts';
import { localeOf } from './guide-routes.ts';
import { Payload } from './payload.ts';
import { forWriters, loadDesk, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk';

export const deskRoutes: Routes = (app, live) => {
  app.get(`${base}/workspace`, forWriters("Where the project is on the server's disk", workspaceSchema, {}), async () =>
    (await loadDesk()).workspaceOf(live.snapshot),
  );

  const names = forWriters('The embeds, their arguments and the key binds that a page can name', vocabularySchema, {
    querystring,
  });
  app.get(`${base}/vocabulary`, names, async (request, reply) => {
    const { vocabulary } = await loadDesk();
    const { snapshot } = live;
    return Payload.json(vocabulary(snapshot, localeOf(snapshot, request.query.locale))).send(request, reply);
  });

  const list = forWriters('Every entity, with its name', prototypeListSchema, { querystring });
  app.get(`${base}/prototypes`, list, async (request, reply) => {
    const { prototypeList } = await loadDesk();
    const { snapshot } = live;
    const locale = localeOf(snapshot, request.query.locale);
    const lists = listsOf(snapshot);
    const payload = lists.get(locale) ?? new Pacer().run(prototypeList(snapshot, locale)).then(Payload.json);
    lists.set(locale, payload);
    return (await payload).send(request, reply);
  });

  const pictures = forWriters('The pictures of some entities', picturesSchema, { body: picturesRequestSchema });
  app.post(`${base}/pictures`, pictures, async (request, reply) => {
    const { entityPictures } = await loadDesk();
    return { pictures: await pacerFor(reply).run(entityPictures(live.snapshot, request.body.ids)) };
  });

  const one = forWriters("An entity's members, tagged or not, and the pages that use them", prototypeSchema, {
    params: valueParamsSchema.pick({ proto: true }),
    querystring,
  });
  app.get(`${base}/prototypes/:proto`, one, async (request, reply) => {
    const { prototypeDetails } = await loadDesk();
    const { snapshot } = live;
    const locale = localeOf(snapshot, request.query.locale);
    const details = await pacerFor(reply).run(prototypeDetails(snapshot, request.params.proto, locale));
    return Payload.json(details).send(request, reply);
  });

  const origin = forWriters('Where a value comes from, tagged or not', explanationSchema, {
    params: valueParamsSchema,
    querystring,
  });
  app.get(`${base}/prototypes/:proto/:comp/:member`, origin, async (request, reply) => {
    const { explainValue } = await loadDesk();
    const { snapshot } = live;
    const { proto: prototype, comp: component, member } = request.params;
    const locale = localeOf(snapshot, request.query.locale);
    return Payload.json(explainValue(snapshot, { prototype, component, member }, locale)).send(request, reply);
  });

  const across = forWriters('One member on every entity that has its component', comparisonSchema, {
    params: valueParamsSchema.omit({ proto: true }),
  });
  app.get(`${base}/members/:comp/:member`, across, async (request, reply) => {
    const { compareMember } = await loadDesk();
    const { comp, member } = request.params;
    return Payload.json(await pacerFor(reply).run(compareMember(live.snapshot, comp, member))).send(request, reply);
  });

  const draft = forWriters('The problems of an unsaved page', draftAnswerSchema, { body: draftRequestSchema });
  app.post(`${base}/check`, draft, async ({ body }) => {
    const { checkDraft } = await loadDesk();
    return { diagnostics: checkDraft(live.snapshot, body.text, body.page) };
  });

  const problems = forWriters('What `protodata check` would report', problemsSchema, {});
  app.get(`${base}/problems`, problems, async (request, reply) => {
    const { projectProblems } = await loadDesk();
    return Payload.json(await projectProblems(live.snapshot, pacerFor(reply))).send(request, reply);
  });
};

/** By locale. Only known ones get this far. */
const listsOf = cached((_snapshot: Snapshot) => new Map<string, Promise<Payload>>());
