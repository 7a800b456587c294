import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { LiveProject } from '../watch/live-project.ts';

/** Fastify, with handlers typed by their zod schemas. */
export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, ZodTypeProvider>;

/** Given as an option, and not set later, so that Fastify never loads its own JSON Schema compilers. */
export const schemaController = {
  compilersFactory: { buildValidator: () => validatorCompiler, buildSerializer: () => serializerCompiler } as never,
};

/** Adds one group of routes. A handler reads `live.snapshot` once, so that its answer is of one moment. */
export type Routes = (app: App, live: LiveProject) => void;

/** Thrown by a handler to refuse a request. The message is shown to the visitor. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}
