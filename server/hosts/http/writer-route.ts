/** What the routes that only writers may use have in common. */
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { errorSchema } from '../../../shared/protocol/data.ts';
import { Pacer } from '../../base/pacer.ts';
import { writersOnly } from './access.ts';
import { HttpError } from './app.ts';

/** A route's options: the guard, and a schema made of `request`'s parts and the answer's. */
export function forWriters<Answer extends z.ZodType, Request extends object>(
  summary: string,
  answer: Answer,
  request: Request,
): {
  onRequest: typeof writersOnly;
  schema: Request & { summary: string; response: { 200: Answer; '4xx': typeof errorSchema } };
} {
  const response = { 200: answer, '4xx': errorSchema };
  return { onRequest: writersOnly, schema: { ...request, summary: `${summary}. Writers only`, response } };
}

/** Stops the work once nobody waits for it, as when a writer arrows down a list. */
export function pacerFor(reply: FastifyReply): Pacer {
  const controller = new AbortController();
  reply.raw.once('close', () => controller.abort(new HttpError(499, 'The request was withdrawn.')));
  return new Pacer(controller.signal);
}

/** Not loaded at start-up, which would delay the first answer for code that readers never need. */
export function loadDesk(): Promise<typeof import('../../features/desk/index.ts')> {
  return import('../../features/desk/index.ts');
}
