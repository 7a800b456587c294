/** Previewing a template as it is edited, and writing its outputs. `source-routes.ts` reads and saves its text. */
import {
  generatedSchema,
  templateParamsSchema as params,
  templateDraftSchema,
  templateListSchema,
  templatePreviewSchema,
} from '../../../shared/protocol/desk-templates.ts';
import type { Routes } from './app.ts';
import { Payload } from './payload.ts';
import { forWriters, loadDesk, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk/templates';

export const templateRoutes: Routes = (app, live) => {
  app.get(base, forWriters('The templates, and the files that they write', templateListSchema, {}), async () =>
    (await loadDesk()).templateList(live.snapshot),
  );

  const preview = forWriters('What an unsaved template gives', templatePreviewSchema, {
    params,
    body: templateDraftSchema,
  });
  app.post(`${base}/:id/preview`, preview, async (request, reply) => {
    const { previewTemplate } = await loadDesk();
    const answer = await previewTemplate(live.snapshot, request.params.id, request.body.text, pacerFor(reply));
    return Payload.json(answer).send(request, reply);
  });

  const generate = forWriters('Writes the outputs of a saved template', generatedSchema, { params });
  app.post(`${base}/:id/generate`, generate, async (request) => {
    const { paths, refusal } = await (await loadDesk()).generateFrom(live.snapshot, request.params.id);
    await live.refresh(paths);
    if (refusal) throw refusal;
    return { paths };
  });
};
