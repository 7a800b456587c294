/** Bounds each address's request rate. */
import rateLimit from '@fastify/rate-limit';
import { limits } from '../../../shared/limits.ts';
import { type App, HttpError } from './app.ts';

/** @param perMinute Applies to everyone, and 0 to no one. When absent, the default limit applies to readers. */
export async function limitRate(app: App, perMinute: number | undefined): Promise<void> {
  if (perMinute === 0) return;
  const max = perMinute ?? limits.requestsPerMinute;
  await app.register(rateLimit, { global: false, max, timeWindow: 60_000 });
  const count = app.createRateLimit();
  app.addHook('onRequest', (request, reply, done) => {
    if (perMinute === undefined && request.role === 'writer') return done();
    count(request).then((state) => {
      if (state.isAllowed || !state.isExceeded) return done();
      reply.header('retry-after', state.ttlInSeconds);
      done(new HttpError(429, `Over ${max} requests a minute: try again in ${state.ttlInSeconds} s.`));
    }, done);
  });
}
