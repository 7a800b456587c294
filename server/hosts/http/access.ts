/** Who may do what. Every request, WebSocket upgrades included, is refused here or given a role. */
import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import type { Session } from '../../../shared/protocol/data.ts';
import { UsageError } from '../../base/usage-error.ts';
import { type App, HttpError } from './app.ts';

export interface AccessOptions {
  /** The address to bind. On loopback the visitor is a writer; on any other, a reader. */
  readonly host?: string;
  /** Makes visitors readers on loopback too. */
  readonly readOnly?: boolean;
  /** Whoever holds it is a writer. */
  readonly token?: string;
  /** Other sites whose pages may read, such as `https://wiki.example.org`, or `*`. They are never writers. */
  readonly allowOrigins?: readonly string[];
  /** Names besides localhost that the server answers to. Off loopback it answers to any, unless some are given. */
  readonly allowHosts?: readonly string[];
}

declare module 'fastify' {
  interface FastifyRequest {
    role: Session['role'];
  }
}

export const defaultHost = '127.0.0.1';

const cookieName = 'protodata_writer';

export class Access {
  readonly acceptsToken: boolean;
  private readonly onLoopback: boolean;
  private readonly origins: readonly string[];
  private readonly hosts: readonly string[];
  /** Browsers can't put a header on an image or a socket, so they hold this instead, and never store the token. */
  private readonly cookieValue: string;

  constructor(private readonly options: AccessOptions) {
    this.acceptsToken = Boolean(options.token);
    this.onLoopback = isLoopback(options.host ?? defaultHost);
    this.origins = (options.allowOrigins ?? []).map(toOrigin);
    this.hosts = (options.allowHosts ?? []).map(hostName);
    this.cookieValue = createHmac('sha256', options.token ?? '')
      .update(cookieName)
      .digest('hex');
  }

  guard(app: App): void {
    app.decorateRequest('role', 'reader');
    // Stops other sites from embedding answers as scripts or images, which they can do without sending an Origin.
    const resourcePolicy = this.origins.length > 0 ? 'cross-origin' : 'same-origin';
    app.addHook('onRequest', (request, reply, done) => {
      reply.header('x-content-type-options', 'nosniff').header('cross-origin-resource-policy', resourcePolicy);
      request.role = this.admit(request.headers, reply);
      if (request.method === 'OPTIONS') answerPreflight(reply);
      else done();
    });
  }

  /** A `Set-Cookie` header that keeps this browser a writer, or ends that. */
  cookie(signedIn: boolean, secure: boolean): string {
    const value = signedIn ? this.cookieValue : '; Max-Age=0';
    return `${cookieName}=${value}; HttpOnly; SameSite=Strict${secure ? '; Secure' : ''}`;
  }

  private admit(headers: IncomingHttpHeaders, reply: FastifyReply): Session['role'] {
    const name = hostName(headers.host ?? '');
    const local = isLoopback(name);
    // A name that someone else controls can be pointed at this machine, and their page would then be "same origin".
    if (!local && !this.answersTo(name))
      throw new HttpError(403, 'This server does not answer to that host name. Start it with --allow-host to add one.');
    const { origin, 'sec-fetch-site': site } = headers;
    if (origin !== undefined && !isOwnOrigin(origin, headers.host)) {
      if (!this.origins.includes(origin) && !this.origins.includes('*'))
        throw new HttpError(
          403,
          'Pages on other sites may not use this server. Start it with --allow-origin to let one read.',
        );
      reply.header('access-control-allow-origin', this.origins.includes('*') ? '*' : origin);
      reply.header('access-control-expose-headers', 'ETag').header('vary', 'Origin');
      return 'reader';
    }
    if (site === 'cross-site' || site === 'same-site') return 'reader';
    if (this.holdsToken(headers)) return 'writer';
    const proxied = headers['x-forwarded-for'] !== undefined || headers.forwarded !== undefined;
    return this.onLoopback && local && !proxied && !this.options.readOnly ? 'writer' : 'reader';
  }

  private answersTo(name: string): boolean {
    if (this.hosts.includes(name)) return true;
    return !this.onLoopback && (this.hosts.length === 0 || isIP(name) !== 0);
  }

  private holdsToken({ authorization, cookie }: IncomingHttpHeaders): boolean {
    const { token } = this.options;
    if (!token) return false;
    const offered = /^Bearer (.*)$/i.exec(authorization ?? '')?.[1];
    if (offered !== undefined) {
      if (sameSecret(offered, token)) return true;
      throw new HttpError(401, 'That is not the token.');
    }
    const held = cookie?.split(/;\s*/).find((pair) => pair.startsWith(`${cookieName}=`));
    return held !== undefined && sameSecret(held.slice(cookieName.length + 1), this.cookieValue);
  }
}

/** A route's `onRequest` hook. */
export function writersOnly(request: FastifyRequest, _reply: FastifyReply, done: HookHandlerDoneFunction): void {
  done(request.role === 'writer' ? undefined : new HttpError(403, 'Only writers may do this: send the token.'));
}

function answerPreflight(reply: FastifyReply): void {
  reply.header('access-control-allow-methods', 'GET, POST');
  reply.header('access-control-allow-headers', 'Content-Type, If-None-Match');
  reply.header('access-control-max-age', '600').code(204).send();
}

function sameSecret(offered: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(offered), digest(secret));
}

function hostName(host: string): string {
  return (/^\[(.*)\](?::\d+)?$/.exec(host)?.[1] ?? host.replace(/:\d+$/, '')).toLowerCase();
}

function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '::1' || /^127(\.\d{1,3}){3}$/.test(name);
}

function isOwnOrigin(origin: string, host = ''): boolean {
  return origin === `http://${host.toLowerCase()}` || origin === `https://${host.toLowerCase()}`;
}

function toOrigin(text: string): string {
  if (text === '*') return text;
  const origin = URL.canParse(text) ? new URL(text).origin : 'null';
  if (origin === 'null')
    throw new UsageError(`"${text}" is not an origin: write it as https://wiki.example.org, or *.`);
  return origin;
}
