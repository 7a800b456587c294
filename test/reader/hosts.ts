/** What stands between a site and its readers, on loopback, until the current test ends. */
import { once } from 'node:events';
import { createServer, request, type Server } from 'node:http';
import { type AddressInfo, connect, type Socket } from 'node:net';
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';

const prefix = '/deep/wiki/';

export interface Proxy {
  readonly url: string;
  /** Drops every connection, and then lets through only this. */
  allow(what: 'all' | 'http' | 'nothing'): void;
}

/** A reverse proxy that serves `target` under a sub-path, and nothing outside it. */
export async function subPathProxy(target: string): Promise<Proxy> {
  const { hostname: host, port } = new URL(target);
  const sockets = new Set<Socket>();
  let allowed = 'all';
  const inner = (url = ''): string => url.slice(prefix.length - 1);
  const server: Server = createServer(({ url, method, headers, socket }, response) => {
    if (allowed === 'nothing' || !url?.startsWith(prefix)) return socket.destroy();
    return request({ host, port, method, headers, path: inner(url) }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    )
      .on('error', () => socket.destroy())
      .end();
  });
  server.on('connection', (socket) => sockets.add(socket));
  server.on('upgrade', ({ url, headers }, socket) => {
    if (allowed !== 'all' || !url?.startsWith(prefix)) return socket.destroy();
    const upstream = connect(Number(port), host).on('error', () => socket.destroy());
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${inner(url)} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.on('error', () => {}).on('close', () => upstream.destroy());
    return socket.pipe(upstream).pipe(socket);
  });
  const allow = (what: string): void => {
    allowed = what;
    for (const socket of sockets) socket.destroy();
  };
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    allow('nothing');
    server.close();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`, allow };
}

/** A plain file host with `root` under a sub-path. Returns its URL. */
export async function staticHost(root: string): Promise<string> {
  const host = Fastify({ forceCloseConnections: true }).register(fastifyStatic, { root, prefix });
  onTestFinished(() => host.close());
  return (await host.listen({ host: '127.0.0.1', port: 0 })) + prefix;
}
