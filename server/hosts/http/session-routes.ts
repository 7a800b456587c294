/** Tells the web app what its visitor may do, and lets a visitor who has the token sign in and out. */
import { sessionSchema } from '../../../shared/protocol/data.ts';
import type { LiveProject } from '../watch/live-project.ts';
import { type Access, writersOnly } from './access.ts';
import type { App } from './app.ts';

export function sessionRoutes(app: App, live: LiveProject, access: Access): void {
  const url = '/api/v1/session';
  app.get(url, { schema: { summary: "The visitor's role", response: { 200: sessionSchema } } }, (request, reply) => {
    const { project, cultures } = live.snapshot;
    reply.header('cache-control', 'no-store');
    return { role: request.role, kind: project.kind, locale: cultures.locale, acceptsToken: access.acceptsToken };
  });
  const summary = 'Trades `Authorization: Bearer <token>` for a cookie';
  app.post(url, { onRequest: writersOnly, schema: { summary } }, (request, reply) => {
    const secure = request.headers.origin?.startsWith('https:') ?? false;
    reply.header('set-cookie', access.cookie(true, secure)).code(204).send();
  });
  app.delete(url, { schema: { summary: 'Forgets the cookie' } }, (_request, reply) => {
    reply.header('set-cookie', access.cookie(false, false)).code(204).send();
  });
}
