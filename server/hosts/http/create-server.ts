/** Loads a project and serves it: the API, the push channel and the web app. */
import type { AddressInfo } from 'node:net';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyBaseLogger } from 'fastify';
import { limits } from '../../../shared/limits.ts';
import { UsageError } from '../../base/usage-error.ts';
import { describeFault, faultCode } from '../../game/files/fault.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type LiveOptions, LiveProject, type Reload } from '../watch/live-project.ts';
import { Access, type AccessOptions, defaultHost } from './access.ts';
import { answerError } from './answer-error.ts';
import { type App, schemaController } from './app.ts';
import { metricsRoutes } from './metrics.ts';
import { openApiRoute } from './openapi-route.ts';
import { PushChannel } from './push-channel.ts';
import { pushRoutes } from './push-routes.ts';
import { limitRate } from './rate-limit.ts';
import { projectRoutes } from './routes.ts';
import { sessionRoutes } from './session-routes.ts';

export interface ServerOptions extends LiveOptions, AccessOptions {
  /** 4114 by default; 0 picks a free one. */
  readonly port?: number;
  /** Requests a minute from one address, or 0 for no limit. By default readers get 6,000, and writers have no limit. */
  readonly rateLimit?: number;
  /** Take each visitor's address from the `X-Forwarded-For` of one proxy in front. */
  readonly trustProxy?: boolean;
  /** How often push clients are pinged, in milliseconds. One that misses a ping is dropped at the next. */
  readonly heartbeat?: number;
  /** A pino logger. Nothing is logged without one. */
  readonly logger?: FastifyBaseLogger;
}

export interface ProtodataServer {
  /** Such as `http://127.0.0.1:4114`. */
  readonly url: string;
  /** The latest one. */
  readonly snapshot: Snapshot;
  /** Returns a function that stops listening. */
  onReload(listener: (reload: Reload) => void): () => void;
  /** Resolves once the reloads that are now under way are done. */
  settled(): Promise<void>;
  /** Says goodbye to push clients, lets requests under way finish, and stops watching. */
  close(): Promise<void>;
}

const defaultPort = 4114;

const longestParameter = 1024;
const requestMilliseconds = 30_000;
const drainMilliseconds = 5000;

/** Resolves once the server answers. Throws a `UsageError` for a root that is no project, or a port in use. */
export async function createServer(options: ServerOptions = {}): Promise<ProtodataServer> {
  const access = new Access(options);
  const app = createApp(options);
  const live = new LiveProject(options, app.log);
  const channel = new PushChannel(live, options.heartbeat);
  const close = async (): Promise<void> => {
    const deadline = setTimeout(() => app.server.closeAllConnections(), drainMilliseconds);
    await Promise.all([channel.close(), app.close(), live.close()]);
    clearTimeout(deadline);
  };
  try {
    await live.load();
    await addRoutes(app, live, channel, access, options);
    await listen(app, options);
  } catch (error) {
    await close();
    throw error;
  }
  return {
    url: urlOf(app.server.address() as AddressInfo),
    get snapshot(): Snapshot {
      return live.snapshot;
    },
    onReload: (listener) => {
      live.on('reload', listener);
      return () => void live.off('reload', listener);
    },
    settled: () => live.settled(),
    close,
  };
}

function createApp({ logger, trustProxy }: ServerOptions): App {
  const app: App = Fastify({
    bodyLimit: limits.requestBytes,
    requestTimeout: requestMilliseconds,
    routerOptions: { maxParamLength: longestParameter },
    trustProxy: trustProxy ? (_address, hop) => hop === 0 : false,
    // `__proto__` is an ordinary id, and no body is ever merged into another object.
    onProtoPoisoning: 'ignore',
    onConstructorPoisoning: 'ignore',
    schemaController,
  });
  // Not given as an option, which would have Fastify time and log every request.
  if (logger) app.log = logger;
  app.server.maxConnections = limits.connections;
  app.setErrorHandler(answerError);
  return app;
}

async function addRoutes(
  app: App,
  live: LiveProject,
  channel: PushChannel,
  access: Access,
  options: ServerOptions,
): Promise<void> {
  // Before the guards, since its hooks are what close a socket whose upgrade was refused.
  await app.register(websocket, {
    options: { maxPayload: limits.socketMessageBytes, clientTracking: false },
    preClose: (done) => done(),
    errorHandler: (error) => app.log.debug(error, 'A push client broke the protocol.'),
  });
  access.guard(app);
  await limitRate(app, options.rateLimit);
  openApiRoute(app);
  pushRoutes(app, channel);
  sessionRoutes(app, live, access);
  metricsRoutes(app, live, channel);
  for (const routes of projectRoutes) routes(app, live);
}

async function listen(app: App, { host = defaultHost, port = defaultPort }: ServerOptions): Promise<void> {
  await app.ready();
  try {
    await app.listen({ host, port, backlog: limits.connections });
  } catch (error) {
    if (faultCode(error) === 'EADDRINUSE')
      throw new UsageError(`Port ${port} is in use: stop what is using it, or pick another with --port.`);
    throw new UsageError(`Cannot listen on ${host}:${port} (${describeFault(error)}): pick another --host or --port.`);
  }
}

function urlOf({ address, port }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return `http://${defaultHost}:${port}`;
  return `http://${address.includes(':') ? `[${address}]` : address}:${port}`;
}
