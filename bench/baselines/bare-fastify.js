/** Fastify with no hooks, schemas or plugins. It answers every GET with the bytes last PUT. */
import Fastify from 'fastify';

let body = Buffer.from('{}');

const app = Fastify({ bodyLimit: 64 * 1024 * 1024 });
app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
app.get('/*', (_request, reply) => void reply.type('application/json').send(body));
app.put('/*', (request, reply) => {
  body = request.body;
  reply.send();
});
console.log(await app.listen({ port: 0, host: '127.0.0.1' }));
