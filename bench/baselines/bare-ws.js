/** Bare `node:http` and `ws`. It broadcasts the bytes of a POST. */
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';

let body = Buffer.from('{}');

const server = createServer(async (request, response) => {
  body = await buffer(request);
  for (const socket of sockets.clients) socket.send(body, { binary: false });
  response.end();
});
const sockets = new WebSocketServer({ server });
sockets.on('connection', (socket) => socket.send(body, { binary: false }));
server.listen({ port: 0, host: '127.0.0.1', backlog: 10_000 }, () =>
  console.log(`http://127.0.0.1:${server.address().port}`),
);
