/** The OpenAPI document. It is made when first asked for, since its libraries would slow every start. */
import Fastify, { type RouteOptions } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { lazy } from '../../../shared/memoize.ts';
import { type App, schemaController } from './app.ts';

/** Describes itself and every route that is added after it. */
export function openApiRoute(app: App): void {
  const routes: RouteOptions[] = [];
  app.addHook('onRoute', (route) => void routes.push(route));
  const document = lazy(() => describe(routes));
  app.get('/api/v1/openapi.json', { schema: { summary: 'This document' } }, () => document());
}

/** The plugin must see each route being added, so they are added again, to an app that never listens. */
async function describe(routes: readonly RouteOptions[]): Promise<unknown> {
  const { default: swagger } = await import('@fastify/swagger');
  const copy = Fastify({ exposeHeadRoutes: false, schemaController });
  await copy.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'protodata', version: '1', description: "A guidebook's live values, pages and sprites." },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    },
    transform: jsonSchemaTransform,
  });
  for (const { method, url, schema } of routes) copy.route({ method, url, schema, handler: () => undefined });
  await copy.ready();
  return copy.swagger();
}
