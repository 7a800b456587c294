/** Requests a second on loopback, against bare Fastify sending the same bytes. */
import { connect } from 'node:net';
import { findEdits } from '../edits.ts';
import { type Measure, median, type Row, repeat } from '../measure.ts';
import { visit, withBareServer, withServer } from '../processes.ts';

const connections = 32;
const seconds = 0.3;
const rounds = 11;

/** One keep-alive connection on a raw socket, so that the load costs far less than serving it. Resolves to its count. */
function keepAsking({ port, host, pathname, search }: URL, until: number): Promise<number> {
  const request = Buffer.from(`GET ${pathname}${search} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
  const buffer = Buffer.alloc(256 * 1024);
  let answers = 0;
  let awaited = 0;
  return new Promise((resolve, reject) => {
    const callback = (size: number): boolean => {
      if (awaited === 0) {
        const head = buffer.toString('latin1', 0, buffer.indexOf('\r\n\r\n') + 4);
        if (!head.startsWith('HTTP/1.1 200')) socket.destroy(new Error(head));
        awaited = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
      }
      awaited -= size;
      if (awaited > 0) return true;
      answers++;
      if (performance.now() < until) socket.write(request);
      else socket.end(() => resolve(answers));
      return true;
    };
    const socket = connect({ host: '127.0.0.1', port: Number(port), onread: { buffer, callback } }).on('error', reject);
    socket.write(request);
  });
}

async function rate(url: string): Promise<number> {
  const until = performance.now() + seconds * 1000;
  const counts = await Promise.all(Array.from({ length: connections }, () => keepAsking(new URL(url), until)));
  return counts.reduce((sum, count) => sum + count) / seconds;
}

function compare(what: string, url: string): Promise<Row> {
  return withBareServer('fastify', async (bare) => {
    const body = await (await fetch(url)).arrayBuffer();
    await fetch(bare, { method: 'PUT', body, headers: { 'content-type': 'application/octet-stream' } });
    const { pathname, search } = new URL(url);
    const pairs = await repeat(rounds, async () => ({
      ours: await rate(url),
      bare: await rate(bare + pathname + search),
    }));
    // A machine's speed drifts, so each round is compared only with the one next to it.
    const value = median(pairs.map((pair) => pair.bare));
    const ours = value * median(pairs.map((pair) => pair.ours / pair.bare));
    return { what, ours, unit: '/s', baseline: { name: 'Fastify', value }, atLeast: 0.85 };
  });
}

export const requests: Measure = async function* ({ root }) {
  const { prototype, component, member } = (await findEdits(root)).leaf.path;
  const value = `/api/v1/data/${prototype}/${component}/${member}?format=N0`;
  yield* await withServer(root, async (url) => {
    await visit(url);
    return [await compare('GET /api/v1/data', `${url}/api/v1/data`), await compare('GET a single value', url + value)];
  });
  const limited = ['--read-only', '--rate-limit', '1000000000'];
  yield await withServer(
    root,
    async (url) => {
      await visit(url, ['guide/search']);
      return compare('the same as a reader, with the rate counted', url + value);
    },
    ...limited,
  );
};
