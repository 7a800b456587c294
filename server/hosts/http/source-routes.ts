/**
 * Making a page, and reading and saving a page or a template.
 * A save names the version that it replaces, so no edit is overwritten unseen.
 */
import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import { errorSchema } from '../../../shared/protocol/data.ts';
import { newPageRequestSchema, newPageSchema, pageFileSchema } from '../../../shared/protocol/desk.ts';
import { templateParamsSchema } from '../../../shared/protocol/desk-templates.ts';
import { pageParamsSchema } from '../../../shared/protocol/guide.ts';
import type { LiveProject } from '../watch/live-project.ts';
import { writersOnly as onRequest } from './access.ts';
import { type App, HttpError, type Routes } from './app.ts';
import { Payload } from './payload.ts';
import { forWriters, loadDesk } from './writer-route.ts';

/** The two kinds of file that the desk edits. */
const pages = { noun: 'page', base: '/api/v1/pages', params: pageParamsSchema, reader: 'readPageSource' } as const;
const templates = {
  noun: 'template',
  base: '/api/v1/desk/templates',
  params: templateParamsSchema,
  reader: 'readTemplateSource',
} as const;

const loadNewPage = (): Promise<typeof import('../../features/desk/new-page/index.ts')> =>
  import('../../features/desk/new-page/index.ts');
const refusals = { 403: errorSchema, 404: errorSchema };

export const sourceRoutes: Routes = (app, live) => {
  const create = forWriters('Makes a page, its guide entry and its title: all, or none', newPageSchema, {
    body: newPageRequestSchema,
  });
  app.post('/api/v1/desk/pages', create, async ({ body }) => {
    const made = await (await loadNewPage()).createPage(live.snapshot, body);
    if (!body.dryRun) await live.refresh(made.files.map(({ path }) => path));
    return made;
  });
  addFileRoutes(app, live, pages);
  addFileRoutes(app, live, templates);
};

function addFileRoutes(
  app: App,
  live: LiveProject,
  { noun, base, params, reader }: typeof pages | typeof templates,
): void {
  const sourcePath = `${base}/:id/source`;
  const about = {
    summary: `Which file holds a ${noun}, and whether it can be saved. Writers only`,
    params,
    response: { 200: pageFileSchema, ...refusals },
  };
  app.get(`${base}/:id/file`, { onRequest, schema: about }, async (request) => {
    const desk = await loadDesk();
    const { file } = desk[reader](live.snapshot, request.params.id);
    const template = desk.entryOwning(live.snapshot, file.path)?.template;
    return { file: file.path, refusal: desk.encodingRefusal(file), template };
  });

  const read = {
    summary: `A ${noun}'s text as it is on disk, with an ETag. Writers only`,
    params,
    response: { 200: { content: { 'text/plain': { schema: z.string() } } }, ...refusals },
  };
  app.get(sourcePath, { onRequest, schema: read }, async (request, reply) => {
    const { file, etag } = (await loadDesk())[reader](live.snapshot, request.params.id);
    reply.header('cache-control', 'private, no-cache');
    return new Payload(file.text, 'text/plain; charset=utf-8', etag.slice(1, -1)).send(request, reply);
  });

  const save = {
    summary: `Saves a ${noun}'s text, keeping the file's encoding and line ends. Writers only`,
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
      const desk = await loadDesk();
      if (noun === 'page' && request.headers['if-none-match'] === '*' && !request.headers['if-match']) {
        const { path, etag } = await (await loadNewPage()).createMissingFile(
          live.snapshot,
          request.params.id,
          request.body,
        );
        await live.refresh([path]);
        return reply.header('etag', etag).code(204).send();
      }
      const source = desk[reader](live.snapshot, request.params.id);
      const owner = desk.entryOwning(live.snapshot, source.file.path);
      if (owner) throw new HttpError(403, desk.generatedNotice(owner));
      const expected = request.headers['if-match'];
      if (!expected) throw new HttpError(428, 'Send If-Match with the ETag of the version that you edited.');
      const etag = matches(expected, source.etag) ? await desk.savePageSource(source, request.body) : undefined;
      if (!etag) throw new HttpError(412, `${source.file.path} has changed on disk since it was read.`);
      await live.refresh(source.paths);
      return reply.header('etag', etag).code(204).send();
    });
  });
}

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
