/** A reload reaching thousands of push clients, against a bare `ws` broadcast of the same bytes. */
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { findEdits } from '../edits.ts';
import { type Measure, median, repeat } from '../measure.ts';
import { visit, withBareServer, withServer } from '../processes.ts';

const clients = 5000;
const joiningAtOnce = 100;
const rounds = 5;
const ping = 0x89;
const maskedEmptyPong = Buffer.from([0x8a, 0x80, 0, 0, 0, 0]);

/** Raw sockets that count frames and decode nothing, so that the server is what limits the time. */
class Crowd {
  private readonly sockets: Socket[] = [];
  private readonly buffer = Buffer.alloc(1024 * 1024);
  private waiting = 0;
  private onAllReached = (): void => {};

  async join(url: string): Promise<void> {
    const { port, host } = new URL(url);
    const upgrade = 'Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13';
    const request = `GET /api/v1/live HTTP/1.1\r\nHost: ${host}\r\n${upgrade}\r\nSec-WebSocket-Key: ${'A'.repeat(22)}==\r\n\r\n`;
    while (this.sockets.length < clients) {
      await this.reach(joiningAtOnce, () => {
        for (let count = 0; count < joiningAtOnce; count++) this.add(Number(port)).write(request);
      });
    }
  }

  /** Milliseconds from `cause` until `count` more messages have arrived whole. */
  reach(count: number, cause: () => unknown): Promise<number> {
    const started = performance.now();
    this.waiting = count;
    return new Promise((resolve) => {
      this.onAllReached = () => resolve(performance.now() - started);
      cause();
    });
  }

  leave(): void {
    for (const socket of this.sockets) socket.resetAndDestroy();
  }

  private add(port: number): Socket {
    const { buffer } = this;
    let upgraded = false;
    let awaited = 0;
    const callback = (size: number): boolean => {
      let at = upgraded ? 0 : buffer.indexOf('\r\n\r\n') + 4;
      upgraded = true;
      while (at < size) {
        if (awaited === 0 && buffer[at] === ping) {
          socket.write(maskedEmptyPong);
          at += 2;
          continue;
        }
        awaited ||= frameSize(buffer, at);
        const taken = Math.min(awaited, size - at);
        at += taken;
        awaited -= taken;
        if (awaited === 0 && --this.waiting === 0) this.onAllReached();
      }
      return true;
    };
    const socket = connect({ host: '127.0.0.1', port, onread: { buffer, callback } });
    this.sockets.push(socket);
    return socket;
  }
}

function frameSize(buffer: Buffer, at: number): number {
  const length = buffer.readUInt8(at + 1);
  if (length < 126) return 2 + length;
  return length === 126 ? 4 + buffer.readUInt16BE(at + 2) : 10 + Number(buffer.readBigUInt64BE(at + 2));
}

async function timeBroadcasts(url: string, cause: () => unknown): Promise<number> {
  const crowd = new Crowd();
  await crowd.join(url);
  const samples = await repeat(rounds, () => setTimeout(1000).then(() => crowd.reach(clients, cause)));
  crowd.leave();
  return median(samples);
}

export const broadcast: Measure = async function* ({ root }) {
  const { leaf } = await findEdits(root);
  const { ours, body } = await withServer(root, async (url) => {
    await visit(url);
    const socket = new WebSocket(`${url.replace('http', 'ws')}/api/v1/live`);
    const [message] = await once(socket, 'message');
    socket.terminate();
    return { ours: await timeBroadcasts(url, leaf.save), body: String(message) };
  });
  const bare = await withBareServer('ws', (url) => timeBroadcasts(url, () => fetch(url, { method: 'POST', body })));
  const what = `a save reaching ${clients} clients, ${Math.round(body.length / 1000)} kB each`;
  yield { what, ours, unit: 'ms', baseline: { name: 'ws', value: bare }, atMost: 1.3 };
};
