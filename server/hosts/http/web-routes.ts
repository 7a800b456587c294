/** Serves the built web app. Its security headers are set in this scope alone, so the API pays nothing for them. */
import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import helmet from '@fastify/helmet';
import { packageFile } from '../../base/package-file.ts';
import { HttpError, type Routes } from './app.ts';
import { Payload } from './payload.ts';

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

const types: ReadonlyMap<string, string> = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
]);

export const webRoutes: Routes = (app) => {
  const assets = new Map<string, Payload>();
  app.register(async (scope) => {
    await scope.register(helmet, headers);
    scope.get('/', hidden, async (request, reply) => {
      const page = await readBuilt('index.html');
      if (!page) throw new HttpError(503, 'The web app is not built: run `npm run build`.');
      return page.send(request, reply);
    });
    // An asset's name holds a hash of its content, so it never changes.
    scope.get<{ Params: { name: string } }>('/assets/:name', hidden, async (request, reply) => {
      const { name } = request.params;
      const asset = assets.get(name) ?? ((await isAsset(name)) ? await readBuilt(`assets/${name}`) : undefined);
      if (!asset) throw new HttpError(404, 'There is no such file.');
      assets.set(name, asset);
      return asset.send(request, reply.header('cache-control', 'public, max-age=31536000, immutable'));
    });
  });
};

/** Only a name that the folder lists is ever joined to a path. */
async function isAsset(name: string): Promise<boolean> {
  const names = await readdir(packageFile('dist/web/assets')).catch((): string[] => []);
  return names.includes(name);
}

async function readBuilt(path: string): Promise<Payload | undefined> {
  const bytes = await readFile(packageFile(`dist/web/${path}`)).catch(() => undefined);
  return bytes && new Payload(bytes, types.get(extname(path)) ?? 'application/octet-stream');
}
