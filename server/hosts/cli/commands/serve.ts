import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import { createServer, type ProtodataServer } from '../../http/create-server.ts';
import type { CommonOptions, ExitCode } from '../command.ts';
import { createLogger } from '../logger.ts';
import { tuneForServing } from '../tune-runtime.ts';

interface ServeOptions extends CommonOptions {
  readonly port?: number;
  readonly host?: string;
  readonly readOnly?: boolean;
  readonly allowOrigin?: readonly string[];
  readonly allowHost?: readonly string[];
  readonly trustProxy?: boolean;
  readonly rateLimit?: number;
  readonly poll?: number;
  readonly logLevel: string;
}

/** The checks' code is loaded only once the first clients have had their answers. */
const reportAfterMilliseconds = 200;

export async function run({ allowOrigin, allowHost, logLevel, ...options }: ServeOptions): Promise<ExitCode> {
  const logger = createLogger(logLevel);
  const token = process.env.PROTODATA_TOKEN;
  const server = await tuneForServing(() =>
    createServer({ ...options, allowOrigins: allowOrigin, allowHosts: allowHost, token, logger }),
  );
  const stopping = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  process.stdout.write(`Serving ${server.snapshot.files.root} at ${server.url}\n`);
  const reporting = new AbortController();
  const reported = setTimeout(reportAfterMilliseconds, undefined, { signal: reporting.signal }).then(
    () => reportProblems(server, logger),
    () => undefined,
  );
  server.onReload(({ before, after, milliseconds }) => {
    const { revision } = after.dictionary;
    const changed = after.dictionary.changedIds(before.dictionary).length;
    const message = `Reloaded in ${Math.round(milliseconds)} ms: new values for ${changed} prototype${changed === 1 ? '' : 's'}.`;
    logger[changed > 0 ? 'info' : 'debug']({ revision }, message);
  });
  await stopping;
  logger.info('Shutting down.');
  reporting.abort();
  (await reported)?.();
  await server.close();
  return 0;
}

/** Resolves to a function that stops it. */
async function reportProblems(server: ProtodataServer, logger: Logger): Promise<() => void> {
  const { watchProblems } = await import('../watch-problems.ts');
  return watchProblems(server, logger);
}
