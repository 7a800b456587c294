/** A response body that is hashed and compressed once, however many ask for it. */
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';

export const jsonType = 'application/json; charset=utf-8';

const smallestCompressed = 1024;

export class Payload {
  private readonly bytes: Buffer;
  private readonly etag: string;
  private compressed: Promise<Buffer> | undefined;

  constructor(
    body: string | Buffer,
    private readonly type: string = jsonType,
    hash?: string,
  ) {
    this.bytes = typeof body === 'string' ? Buffer.from(body) : body;
    this.etag = `"${hash ?? createHash('sha256').update(this.bytes).digest('hex').slice(0, 20)}"`;
  }

  static json(body: unknown): Payload {
    return new Payload(JSON.stringify(body));
  }

  /** Return the result from the handler. Browsers revalidate each time, unless the reply says otherwise. */
  send(request: FastifyRequest, reply: FastifyReply): FastifyReply {
    reply.header('etag', this.etag).header('vary', 'Accept-Encoding, Origin');
    if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-cache');
    const known = request.headers['if-none-match'];
    if (known === '*' || known?.includes(this.etag)) return reply.code(304).send();
    reply.header('content-type', this.type);
    const worthIt = this.bytes.length >= smallestCompressed && !this.type.startsWith('image/');
    if (!worthIt || !acceptsGzip(request.headers['accept-encoding'])) return reply.send(this.bytes);
    this.compressed ??= promisify(gzip)(this.bytes);
    this.compressed.then(
      (bytes) => reply.header('content-encoding', 'gzip').send(bytes),
      () => reply.send(this.bytes),
    );
    return reply;
  }
}

function acceptsGzip(accepted: string | undefined): boolean {
  return accepted !== undefined && /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(accepted);
}
