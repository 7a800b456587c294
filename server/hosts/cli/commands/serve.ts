import { once } from 'node:events';
import { createServer } from '../../http/create-server.ts';
import { counted } from '../check-reporters/text.ts';
import type { CommonOptions, ExitCode } from '../command.ts';
import { createLogger } from '../logger.ts';
import { tuneForServing } from '../tune-runtime.ts';
import { watchProblems } from '../watch-problems.ts';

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

export async function run({ allowOrigin, allowHost, logLevel, ...options }: ServeOptions): Promise<ExitCode> {
  const logger = createLogger(logLevel);
  const token = process.env.PROTODATA_TOKEN;
  const server = await tuneForServing(() =>
    createServer({ ...options, allowOrigins: allowOrigin, allowHosts: allowHost, token, logger }),
  );
  const stopping = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  process.stdout.write(`Serving ${server.snapshot.files.root} at ${server.url}\n`);
  const stopChecking = watchProblems(server, logger);
  server.onReload(({ before, after, milliseconds }) => {
    const { revision } = after.dictionary;
    const changed = Object.keys(after.dictionary.changesSince(before.dictionary)).length;
    const message = `Reloaded in ${Math.round(milliseconds)} ms: new values for ${counted(changed, 'prototype')}.`;
    logger[changed > 0 ? 'info' : 'debug']({ revision }, message);
  });
  await stopping;
  logger.info('Shutting down.');
  stopChecking();
  await server.close();
  return 0;
}
