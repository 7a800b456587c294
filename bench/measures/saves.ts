/** From writing a file until a client in another process has the value, the watcher's wait included. */
import { setTimeout } from 'node:timers/promises';
import { type Client, connect } from '../../client/index.ts';
import { type Edit, findEdits, timeSave } from '../edits.ts';
import { againstP, type Measure, percentile, repeat } from '../measure.ts';
import { withServer } from '../processes.ts';

/** Some saves come hard on the last, and some while the server is checking pages. */
const pauses = [20, 100, 350, 450];

export function withClient<T>(root: string, use: (client: Client, url: string) => Promise<T>): Promise<T> {
  return withServer(root, async (url) => {
    const client = connect(url);
    await client.ready;
    return use(client, url).finally(() => client.close());
  });
}

export async function saveTime(client: Client, edit: Edit, count = 60): Promise<number> {
  const samples = await repeat(count, async (index) => {
    await setTimeout(pauses[index % pauses.length]);
    return timeSave(client, edit);
  });
  return percentile(samples, 0.95);
}

/** The slowest answer to requests sent one after another for as long as `work` takes. */
async function slowestAnswer(url: string, work: Promise<unknown>): Promise<number> {
  let working = true;
  const finished = work.finally(() => {
    working = false;
  });
  let slowest = 0;
  while (working) {
    const started = performance.now();
    await (await fetch(`${url}/healthz`)).text();
    slowest = Math.max(slowest, performance.now() - started);
    await setTimeout(5);
  }
  await finished;
  return slowest;
}

export const saves: Measure = async function* (bench) {
  const { leaf, constant, rootParent } = await findEdits(bench.root);
  yield* await withClient(bench.root, async (client, url) => [
    againstP(bench, 'save a prototype, 95th percentile', await saveTime(client, leaf), 0.02),
    againstP(bench, 'save a C# constant, 95th percentile', await saveTime(client, constant, 20), 0.1),
    {
      what: 'slowest answer during those rebuilds',
      ours: await slowestAnswer(url, saveTime(client, constant, 4)),
      unit: 'ms',
    },
    againstP(
      bench,
      `save a root parent (${rootParent.name}), 95th percentile`,
      await saveTime(client, rootParent, 20),
      0.1,
    ),
  ]);
  rootParent.undo();
};
