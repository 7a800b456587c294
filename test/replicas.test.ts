import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { connect } from '../client/index.ts';
import { packageFile } from '../server/base/package-file.ts';
import { loadSnapshot } from '../server/index.ts';
import { serveCli } from './support/cli.ts';
import { lamp } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const nginx = '/usr/sbin/nginx';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The shipped configuration, with only its addresses and scratch folder changed. */
async function startNginx(replicas: string[]): Promise<string> {
  const address = `127.0.0.1:${await freePort()}`;
  const folder = tempProject({});
  const config = readFileSync(packageFile('deploy/nginx.conf'), 'utf8')
    .replaceAll('/tmp/', `${folder}/`)
    .replace(/replica-(\d):4114/g, (_, n) => new URL(replicas[n - 1]!).host)
    .replace('listen 8080', `listen ${address}`);
  writeFiles(folder, { 'nginx.conf': config });
  chmodSync(folder, 0o755);
  const child = spawn(nginx, ['-e', 'stderr', '-c', join(folder, 'nginx.conf'), '-g', 'daemon off;'], {
    stdio: 'ignore',
  });
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit');
  });
  await expect.poll(async () => (await fetch(`http://${address}/healthz`)).status).toBe(200);
  return `http://${address}`;
}

const clientsOf = async (url: string) =>
  Number(/^protodata_push_clients (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())?.[1]);

test.skipIf(!existsSync(nginx) && !process.env.NO_SKIPS)(
  'behind nginx, with one of two replicas killed under load, no request fails and every client ends on the right revision',
  async () => {
    const root = tempProject({ 'prototypes/lamp.yml': lamp(0) });
    const flags = ['--root', root, '--read-only', '--trust-proxy', '--rate-limit', '0'];
    const [doomed, survivor] = await Promise.all([serveCli(flags), serveCli(flags)]);
    const url = await startNginx([doomed.url, survivor.url]);
    const clients = Array.from({ length: 200 }, () => connect(url, { minRetryMs: 50 }));
    onTestFinished(() => {
      for (const client of clients) client.close();
    });
    await Promise.all(clients.map((client) => client.ready));
    expect(await clientsOf(doomed.url)).toBeGreaterThan(0);

    const statuses = new Set<number>();
    const get = async () => {
      const response = await fetch(`${url}/api/v1/data`, { headers: { origin: url } });
      statuses.add(response.status);
      await response.json();
    };
    for (let round = 1; round <= 30; round++) {
      writeFiles(root, { 'prototypes/lamp.yml': lamp(round) });
      const load = Array.from({ length: 30 }, get);
      if (round === 15) await Promise.race(load).then(() => doomed.child.kill('SIGKILL'));
      await Promise.all(load);
    }

    const { revision } = (await loadSnapshot(root)).dictionary;
    await expect
      .poll(() => new Set(clients.map((client) => `${client.status} ${client.revision}`)))
      .toEqual(new Set([`online ${revision}`]));
    expect([...statuses, await clientsOf(survivor.url)]).toEqual([200, 200]);
    expect((await (await fetch(`${url}/api/v1/session`)).json()).role).toBe('reader');
  },
);
