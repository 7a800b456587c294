/** Making, reading and saving a page. A save names the version that it replaces, so no edit is overwritten unseen. */
import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import { errorSchema } from '../../../shared/protocol/data.ts';
import { newPageRequestSchema, newPageSchema, pageFileSchema } from '../../../shared/protocol/desk.ts';
import { pageParamsSchema as params } from '../../../shared/protocol/guide.ts';
import { writersOnly as onRequest } from './access.ts';
import { type App, HttpError, type Routes } from './app.ts';
import { Payload } from './payload.ts';
import { forWriters, loadDesk } from './writer-route.ts';

const sourcePath = '/api/v1/pages/:id/source';
const refusals = { 403: errorSchema, 404: errorSchema };

export const sourceRoutes: Routes = (app, live) => {
  const create = forWriters('Makes a page, its guide entry and its title: all, or none', newPageSchema, {
    body: newPageRequestSchema,
  });
  app.post('/api/v1/desk/pages', create, async ({ body }) => {
    const made = await (await loadDesk()).createPage(live.snapshot, body);
    if (!body.dryRun) await live.refresh(made.files.map(({ path }) => path));
    return made;
  });

  const about = {
    summary: "Which file holds a guide entry's page, and whether it can be saved. Writers only",
    params,
    response: { 200: pageFileSchema, ...refusals },
  };
  app.get('/api/v1/pages/:id/file', { onRequest, schema: about }, async (request) => {
    const { encodingRefusal, readPageSource } = await loadDesk();
    const { file } = readPageSource(live.snapshot, request.params.id);
    return { file: file.path, refusal: encodingRefusal(file) };
  });

  const read = {
    summary: "A page's text as it is on disk, with an ETag. Writers only",
    params,
    response: { 200: { content: { 'text/plain': { schema: z.string() } } }, ...refusals },
  };
  app.get(sourcePath, { onRequest, schema: read }, async (request, reply) => {
    const { readPageSource } = await loadDesk();
    const { file, etag } = readPageSource(live.snapshot, request.params.id);
    reply.header('cache-control', 'private, no-cache');
    return new Payload(file.text, 'text/plain; charset=utf-8', etag.slice(1, -1)).send(request, reply);
  });

  const save = {
    summary: "Saves a page's text, keeping the file's encoding and line ends. Writers only",
    params,
    consumes: ['text/plain'],
    headers: z.looseObject({
      'if-match': z.string().optional().describe('The ETag of the edited version. Required, unless the file is new.'),
      'if-none-match': z.string().optional().describe('`*` makes the file, for an entry that has none.'),
    }),
    body: z.string(),
    response: {
      204: z.undefined().describe('Saved. The ETag header names the new version.'),
      ...refusals,
      409: errorSchema.describe('The file that was to be made exists.'),
      412: errorSchema.describe('The file has changed since that ETag.'),
      422: errorSchema.describe('The file is in an encoding that a save would garble.'),
      428: errorSchema.describe('There is no If-Match header.'),
      507: errorSchema.describe('The disk is full.'),
    },
  };
  app.register(async (scope: App) => {
    acceptOnlyText(scope);
    scope.put(sourcePath, { onRequest, schema: save }, async (request, reply) => {
      const { createMissingFile, readPageSource, savePageSource } = await loadDesk();
      if (request.headers['if-none-match'] === '*' && !request.headers['if-match']) {
        const { path, etag } = await createMissingFile(live.snapshot, request.params.id, request.body);
        await live.refresh([path]);
        return reply.header('etag', etag).code(204).send();
      }
      const source = readPageSource(live.snapshot, request.params.id);
      const expected = request.headers['if-match'];
      if (!expected) throw new HttpError(428, 'Send If-Match with the ETag of the version that you edited.');
      const etag = matches(expected, source.etag) ? await savePageSource(source, request.body) : undefined;
      if (!etag) throw new HttpError(412, `${source.file.path} has changed on disk since it was read.`);
      await live.refresh(source.paths);
      return reply.header('etag', etag).code(204).send();
    });
  });
};

/** Fastify's own text parser would turn bytes that are not UTF-8 into replacement characters. */
function acceptOnlyText(scope: App): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('text/plain', { parseAs: 'buffer' }, (_request, body: Buffer, done) => {
    if (isUtf8(body) && !body.includes(0)) done(null, body.toString().replace(/^\ufeff/, ''));
    else done(new HttpError(400, 'Send the page as UTF-8 text. It is saved in the encoding that its file has.'));
  });
}

/** A proxy that compresses marks an ETag as weak, though it still names the same file. */
function matches(ifMatch: string, etag: string): boolean {
  return ifMatch.split(',').some((given) => ['*', etag, `W/${etag}`].includes(given.trim()));
}
