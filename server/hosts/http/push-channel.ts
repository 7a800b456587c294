/** The WebSocket clients. Each message is serialised once, and all clients of one audience are sent the same bytes. */
import type { WebSocket } from 'ws';
import { cached } from '../../../shared/cache.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import type { ServerMessage } from '../../../shared/protocol/data.ts';
import type { Dictionary } from '../../game/dictionary/dictionary.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type Audience, dictionaryFor } from '../../guide/audience/audience.ts';
import type { LiveProject, Reload } from '../watch/live-project.ts';

export interface Subscription {
  readonly audience: Audience;
  readonly delta: boolean;
  readonly content: boolean;
}

interface Client extends Subscription {
  readonly socket: WebSocket;
  /** Answered the last ping. */
  alive: boolean;
  messagesThisBeat: number;
}

interface Update {
  whole(): Buffer;
  delta(): Buffer;
}

const heartbeatMilliseconds = 20_000;
const mostMessagesPerBeat = 1000;
/** A client is dropped once it is this many bytes, and two snapshots, behind. */
const mostBytesBehind = 1024 * 1024;
const closeGraceMilliseconds = 1000;
const asText = { binary: false };

const encode = (message: ServerMessage): Buffer => Buffer.from(JSON.stringify(message));
const pong = encode({ type: 'pong' });
const contentChanged = encode({ type: 'content' });

export class PushChannel {
  /** Clients that stopped reading, stopped answering, or flooded. */
  dropped = 0;
  private readonly clients = new Set<Client>();
  private readonly heartbeat: NodeJS.Timeout;

  constructor(
    private readonly live: LiveProject,
    beatMilliseconds = heartbeatMilliseconds,
  ) {
    this.heartbeat = setInterval(() => this.beat(), beatMilliseconds);
    live.on('reload', (reload) => this.broadcast(reload));
  }

  get size(): number {
    return this.clients.size;
  }

  join(socket: WebSocket, subscription: Subscription): void {
    const client: Client = { ...subscription, socket, alive: true, messagesThisBeat: 0 };
    this.clients.add(client);
    socket.on('close', () => this.clients.delete(client));
    socket.on('pong', () => {
      client.alive = true;
    });
    socket.on('ping', () => this.admitMessage(client));
    socket.on('message', (message) => this.admitMessage(client) && this.answer(client, String(message)));
    this.send(client, snapshotMessage(this.live.snapshot, client.audience));
  }

  /** Says goodbye, so that clients move to another replica at once. */
  async close(): Promise<void> {
    clearInterval(this.heartbeat);
    const sockets = [...this.clients].map(({ socket }) => socket);
    const closed = sockets.map((socket) => new Promise((resolve) => socket.once('close', resolve)));
    for (const socket of sockets) socket.close(1001, 'The server is shutting down.');
    const deadline = setTimeout(() => {
      for (const socket of sockets) socket.terminate();
    }, closeGraceMilliseconds);
    await Promise.all(closed);
    clearTimeout(deadline);
  }

  private answer(client: Client, message: string): void {
    const type = messageType(message);
    if (type === 'request') this.send(client, snapshotMessage(this.live.snapshot, client.audience));
    else if (type === 'ping') this.send(client, pong);
  }

  private broadcast(reload: Reload): void {
    const updates = {
      reader: lazy(() => updateFor('reader', reload)),
      writer: lazy(() => updateFor('writer', reload)),
    };
    for (const client of this.clients) {
      const update = updates[client.audience]();
      if (update) this.send(client, client.delta ? update.delta() : update.whole());
      if (client.content) this.send(client, contentChanged);
    }
  }

  private send(client: Client, message: Buffer): void {
    const allowed = mostBytesBehind + 2 * this.live.snapshot.dictionary.serialised.length;
    if (client.socket.bufferedAmount > allowed) this.drop(client);
    else client.socket.send(message, asText);
  }

  private admitMessage(client: Client): boolean {
    if (++client.messagesThisBeat > mostMessagesPerBeat) this.drop(client);
    return this.clients.has(client);
  }

  private beat(): void {
    for (const client of this.clients) {
      if (client.alive) client.socket.ping();
      else this.drop(client);
      client.alive = false;
      client.messagesThisBeat = 0;
    }
  }

  private drop(client: Client): void {
    if (this.clients.delete(client)) this.dropped++;
    client.socket.terminate();
  }
}

function snapshotMessage(snapshot: Snapshot, audience: Audience): Buffer {
  return snapshotMessages(snapshot)(dictionaryFor(audience, snapshot));
}

const snapshotMessages = cached(({ cultures: { locale } }: Snapshot) =>
  memoize(({ serialised }: Dictionary) => Buffer.from(serialised.body({ type: 'snapshot', locale }))),
);

/** What a reload sends to one audience, each made only if a client wants it. Undefined if nothing changed for them. */
function updateFor(audience: Audience, { before, after }: Reload): Update | undefined {
  const [old, current] = [dictionaryFor(audience, before), dictionaryFor(audience, after)];
  const whole = (): Buffer => snapshotMessage(after, audience);
  if (before.cultures.locale !== after.cultures.locale) return { whole, delta: whole };
  if (old.revision === current.revision) return undefined;
  const head = `"type":"delta","from":"${old.revision}","revision":"${current.revision}"`;
  return { whole, delta: lazy(() => Buffer.from(`{${head},"changes":${current.changesAsJson(old)}}`)) };
}

/** What we can't read is ignored, as clients ignore types that they don't know. */
function messageType(message: string): unknown {
  try {
    return JSON.parse(message)?.type;
  } catch {
    return undefined;
  }
}
