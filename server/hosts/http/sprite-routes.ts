/** Serves sprite sheets: any of them to a writer, and to a reader only those that pages use. */
import { z } from 'zod';
import { publicSheets } from '../../guide/pages/public-sheets.ts';
import { readPng, sheetFile } from '../../guide/sprites/textures.ts';
import { HttpError, type Routes } from './app.ts';
import { Payload } from './payload.ts';

const schema = {
  summary: 'A PNG sheet, by its path from the textures folder',
  params: z.object({ '*': z.string() }),
  querystring: z.object({ v: z.string().optional().describe("The sheet's hash, which lets browsers keep it") }),
};

export const spriteRoutes: Routes = (app, live) => {
  app.get('/api/v1/sprites/*', { schema }, async (request, reply) => {
    const { snapshot } = live;
    const path = request.params['*'];
    const allowed = request.role === 'writer' || (await publicSheets(snapshot).has(path));
    const file = allowed ? sheetFile(snapshot, path) : undefined;
    if (!file) throw new HttpError(404, 'There is no such sprite sheet.');
    const hash = readPng(file)?.hash;
    const audience = request.role === 'writer' ? 'private' : 'public';
    if (request.query.v === hash) reply.header('cache-control', `${audience}, max-age=31536000, immutable`);
    return new Payload(file.bytes, 'image/png', hash).send(request, reply);
  });
};
