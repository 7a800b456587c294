/** Serves the built web app. Its security headers are set in this scope alone, so the API pays nothing for them. */
import { existsSync } from 'node:fs';
import helmet from '@fastify/helmet';
import fastifyStatic from '@fastify/static';
import { packageFile } from '../../base/package-file.ts';
import { HttpError, type Routes } from './app.ts';

const self = "'self'";
const none = "'none'";

/** Nothing here asks for HTTPS, which a server on a LAN lacks; a proxy that has it can add HSTS. */
const headers = {
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: [none],
      scriptSrc: [self],
      // The editor adds its styles at run time. No content reaches a style but as a number.
      styleSrc: [self, "'unsafe-inline'"],
      imgSrc: [self, 'data:'],
      connectSrc: [self],
      baseUri: [none],
      formAction: [none],
      frameAncestors: [none],
    },
  },
  strictTransportSecurity: false,
  // Over plain HTTP, browsers ignore these two and log an error.
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
  xFrameOptions: { action: 'deny' },
  // With none at all, a browser would give `null` as the origin of the app's own writes.
  referrerPolicy: { policy: 'same-origin' },
} as const;

const hidden = { schema: { hide: true } };

export const webRoutes: Routes = (app) => {
  const root = packageFile('dist/web');
  app.register(async (scope) => {
    await scope.register(helmet, headers);
    await scope.register(fastifyStatic, { root, serve: false, preCompressed: true });
    scope.get('/', hidden, (_request, reply) => {
      if (!existsSync(`${root}/index.html`)) throw new HttpError(503, 'The web app is not built: run `npm run build`.');
      return reply.header('cache-control', 'no-cache').sendFile('index.html', { cacheControl: false });
    });
    // An asset's name holds a hash of its content.
    scope.get<{ Params: { name: string } }>('/assets/:name', hidden, ({ params }, reply) =>
      reply.sendFile(`assets/${params.name}`, { maxAge: '1y', immutable: true }),
    );
  });
};
