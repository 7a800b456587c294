import { once } from 'node:events';
import { type IncomingHttpHeaders, type IncomingMessage, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { type ClientOptions, WebSocket } from 'ws';

interface Answer {
  status: number | undefined;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Unlike `fetch`, sends any header (Host and Origin too) and leaves the body compressed. */
export async function rawRequest(url: string, headers: Record<string, string> = {}, method = 'GET'): Promise<Answer> {
  const [response] = (await once(request(url, { headers, method, agent: false }).end(), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

/** A bare push client that keeps every message. Rejects if the upgrade is refused. */
export async function openSocket(url: string, query = '', options: ClientOptions = {}) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api/v1/live${query}`, options);
  const messages: { type: string; [field: string]: unknown }[] = [];
  socket.on('message', (message) => messages.push(JSON.parse(String(message))));
  onTestFinished(() => socket.terminate());
  await once(socket, 'message');
  return { socket, messages };
}
