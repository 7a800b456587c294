/** The push channel's one route. */
import { liveQuerySchema } from '../../../shared/protocol/data.ts';
import { type App, HttpError } from './app.ts';
import type { PushChannel } from './push-channel.ts';

export function pushRoutes(app: App, channel: PushChannel): void {
  app.route({
    method: 'GET',
    url: '/api/v1/live',
    schema: { summary: 'WebSocket: the dictionary now, and again whenever it changes', querystring: liveQuerySchema },
    handler: () => {
      throw new HttpError(426, 'Connect to this route with a WebSocket.');
    },
    wsHandler: (socket, { query, role }) =>
      channel.join(socket, { audience: role, delta: query.delta === '1', content: query.content === '1' }),
  });
}
