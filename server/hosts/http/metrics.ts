/** Prometheus metrics. prom-client is loaded when first scraped; until then the counts are plain numbers. */
import type { Registry } from 'prom-client';
import { lazy } from '../../../shared/memoize.ts';
import type { LiveProject } from '../watch/live-project.ts';
import type { App } from './app.ts';
import type { PushChannel } from './push-channel.ts';

export function metricsRoutes(app: App, live: LiveProject, channel: PushChannel): void {
  const totals = { requests: 0, reloads: 0, reloadSeconds: 0 };
  app.server.on('request', () => totals.requests++);
  live.on('reload', ({ milliseconds }) => {
    totals.reloads++;
    totals.reloadSeconds += milliseconds / 1000;
  });

  const registry = lazy(async (): Promise<Registry> => {
    const { Counter, collectDefaultMetrics, Gauge, Registry } = await import('prom-client');
    const register = new Registry();
    collectDefaultMetrics({ register });
    const add = (name: string, help: string, read: () => number): void => {
      const Metric = name.endsWith('_total') ? Counter : Gauge;
      const collect = (): void => {
        metric.reset();
        metric.inc(read());
      };
      const metric = new Metric({ name: `protodata_${name}`, help, registers: [register], collect });
    };
    add('http_requests_total', 'HTTP requests received.', () => totals.requests);
    add('reloads_total', 'Snapshots built after the first.', () => totals.reloads);
    add('reload_seconds_total', 'Time spent building them.', () => totals.reloadSeconds);
    add('push_clients', 'WebSocket clients connected.', () => channel.size);
    add('push_dropped_total', 'Clients dropped for not reading, not answering or flooding.', () => channel.dropped);
    add(
      'dictionary_prototypes',
      'Prototypes with a tagged value.',
      () => live.snapshot.dictionary.entries.values().length,
    );
    add(
      'load_errors',
      'Errors in the files behind the dictionary.',
      () => live.snapshot.loadDiagnostics().filter(({ severity }) => severity === 'error').length,
    );
    return register;
  });

  app.get('/metrics', { schema: { summary: 'Prometheus metrics' } }, async (_request, reply) => {
    const register = await registry();
    return reply.type(register.contentType).send(await register.metrics());
  });
}
