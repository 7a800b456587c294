/** Bare `node:http` and `ws`. It answers with the bytes last PUT, and broadcasts the bytes of a POST. */
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

let body = Buffer.from('{}');

const server = createServer(async (request, response) => {
  if (request.method === 'GET') {
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': body.length }).end(body);
    return;
  }
  body = await buffer(request);
  if (request.method === 'POST') for (const socket of sockets.clients) socket.send(body, { binary: false });
  response.end();
});
const sockets = new WebSocketServer({ server });
sockets.on('connection', (socket) => socket.send(body, { binary: false }));
server.listen({ port: 0, host: '127.0.0.1', backlog: 10_000 }, () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
