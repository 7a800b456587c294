/** The language service, for the browser's editor. Each request carries the unsaved text. */
import { dialectSchema, localeQuerySchema as querystring } from '../../../shared/protocol/guide.ts';
import {
  besideMarksSchema,
  completionsSchema,
  cursorSchema,
  draftSchema,
  inspectionSchema,
  searchSchema,
  settledSchema,
  settlingSchema,
  tiesSchema,
} from '../../../shared/protocol/language.ts';
import { factsFileName } from '../../features/audit/beside/facts-schema.ts';
import type { PageDocument } from '../../features/language/page-document.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { dialectOf } from '../../guide/pages/dialect.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import type { Routes } from './app.ts';
import { localeOf } from './guide-routes.ts';
import { Payload } from './payload.ts';
import { forWriters, pacerFor } from './writer-route.ts';

const base = '/api/v1/desk/language';

/** Loaded on first use, as a server with no writer never needs it. */
const service = (): Promise<typeof import('../../features/language/index.ts')> =>
  import('../../features/language/index.ts');

interface DraftRequest {
  readonly body: { readonly text: string; readonly page?: string | undefined };
  readonly query: { readonly locale?: string | undefined };
}

export const languageRoutes: Routes = (app, live) => {
  const documentOf = ({ body: { text, page }, query }: DraftRequest): PageDocument => {
    const { snapshot } = live;
    const saved = page === undefined ? undefined : guideOf(snapshot).entries.get(page)?.file;
    const file = saved?.text === text ? saved : SourceFile.fromText(saved?.path ?? 'scratch', text);
    return { snapshot, file, locale: localeOf(snapshot, query.locale) };
  };
  const atCursor = { querystring, body: cursorSchema };

  const dialect = forWriters("The page features that this checkout's game has", dialectSchema, { querystring });
  app.get(`${base}/dialect`, dialect, async (request, reply) => {
    const { snapshot } = live;
    const locale = localeOf(snapshot, request.query.locale);
    // An editor asks this as it opens, and will soon want completions.
    (await service()).prepareCompletion(snapshot, locale).catch((error: unknown) => request.log.error(error));
    return Payload.json(dialectOf(snapshot)).send(request, reply);
  });

  const completions = forWriters('What could be typed at a cursor', completionsSchema, atCursor);
  app.post(`${base}/completions`, completions, async (request) =>
    (await service()).complete(documentOf(request), request.body.offset),
  );

  const inspection = forWriters('The value, link or typed number at a cursor', inspectionSchema, atCursor);
  app.post(`${base}/inspection`, inspection, async (request, reply) => {
    const { hover, untiedNumberAt } = await service();
    const document = documentOf(request);
    const { offset } = request.body;
    return { hover: hover(document, offset), number: await untiedNumberAt(document, offset, pacerFor(reply)) };
  });

  const marks = forWriters('The numbers of a draft that the facts file settles', besideMarksSchema, {
    querystring,
    body: draftSchema,
  });
  app.post(`${base}/marks`, marks, async (request, reply) => ({
    marks: await pacerFor(reply).run((await service()).besideMarks(documentOf(request))),
  }));

  const beside = forWriters('Ties the number at a cursor, or rules it out, in the facts file', settledSchema, {
    querystring,
    body: settlingSchema,
  });
  app.post(`${base}/beside`, beside, async (request, reply) => {
    const { settleBeside } = await service();
    const settled = await settleBeside(documentOf(request), request.body.offset, request.body, pacerFor(reply));
    await live.refresh([factsFileName]);
    return settled;
  });

  const search = forWriters('The values that equal the number at a cursor', tiesSchema, {
    querystring,
    body: searchSchema,
  });
  app.post(`${base}/sources`, search, async (request, reply) => ({
    sources: await (await service()).sourcesByValue(
      documentOf(request),
      request.body.offset,
      request.body.query,
      pacerFor(reply),
    ),
  }));
};
