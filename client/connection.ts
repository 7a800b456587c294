/** A WebSocket that stays open: it reconnects with jittered backoff, and drops a connection that has gone silent. */
import type { ClientMessage } from '../shared/protocol/data.ts';

export interface Timing {
  /** After this long without a message the server is pinged; after as long again it is given up. */
  readonly heartbeatMs: number;
  /** The first wait before reconnecting. It doubles with each failure, up to `maxRetryMs`. */
  readonly minRetryMs: number;
  readonly maxRetryMs: number;
}

export const defaultTiming: Timing = { heartbeatMs: 15_000, minRetryMs: 250, maxRetryMs: 10_000 };

export interface ConnectionListener {
  received(text: string): void;
  lost(): void;
}

/** Only the `ws` package has `terminate`, which doesn't wait for a dead peer to say goodbye. */
type Socket = WebSocket & { terminate?(): void };

/** Node 20 has no WebSocket of its own. The name is in a variable so that bundlers leave `ws` out. */
async function socketClass(): Promise<typeof WebSocket> {
  const fallback = 'ws';
  return globalThis.WebSocket ?? (await import(/* @vite-ignore */ /* webpackIgnore: true */ fallback)).WebSocket;
}

export class Connection {
  private socket?: Socket;
  private timer?: ReturnType<typeof setTimeout>;
  private failures = 0;
  private closed = false;

  constructor(
    private readonly url: string,
    private readonly timing: Timing,
    private readonly listener: ConnectionListener,
  ) {}

  /** Rejects if no socket can be made at all, which trying again would not mend. */
  async start(): Promise<void> {
    const Socket = await socketClass();
    if (!this.closed) this.open(Socket);
  }

  send(message: ClientMessage): void {
    if (this.socket && this.socket.readyState === this.socket.OPEN) this.socket.send(JSON.stringify(message));
  }

  close(): void {
    this.closed = true;
    this.release();
  }

  private open(Socket: typeof WebSocket): void {
    const socket = new Socket(this.url);
    const drop = (): void => this.reopenLater(Socket);
    this.socket = socket;
    this.awaitMessage(drop);
    // A close always follows an error, but `ws` throws an error that nobody listens to.
    socket.onerror = (): void => {};
    socket.onclose = drop;
    socket.onmessage = ({ data }): void => {
      this.failures = 0;
      this.awaitMessage(drop);
      if (typeof data === 'string') this.listener.received(data);
    };
  }

  private awaitMessage(giveUp: () => void): void {
    this.after(this.timing.heartbeatMs, () => {
      this.send({ type: 'ping' });
      this.after(this.timing.heartbeatMs, giveUp);
    });
  }

  /** The jitter keeps a restarted server's clients from all coming back at once. */
  private reopenLater(Socket: typeof WebSocket): void {
    this.release();
    const longest = Math.min(this.timing.maxRetryMs, this.timing.minRetryMs * 2 ** this.failures++);
    this.after((longest * (1 + Math.random())) / 2, () => this.open(Socket));
    this.listener.lost();
  }

  private after(delayMs: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, delayMs);
  }

  private release(): void {
    const { socket } = this;
    clearTimeout(this.timer);
    if (!socket) return;
    this.socket = undefined;
    socket.onclose = null;
    socket.onmessage = null;
    if (socket.terminate) socket.terminate();
    else socket.close();
  }
}
