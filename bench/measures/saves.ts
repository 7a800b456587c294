/** From writing a file until a client in another process has the value, the watcher's wait included. */
import { setTimeout } from 'node:timers/promises';
import { type Client, connect } from '../../client/index.ts';
import { type Edit, findEdits, timeSave } from '../edits.ts';
import { againstR, type Measure, median, percentile, repeat } from '../measure.ts';
import { visit, withServer } from '../processes.ts';
import { slowestAnswer } from './stall.ts';

/** Some saves come hard on the last, and some while the server is checking pages. */
const pauses = [20, 100, 350, 450];

export function withClient<T>(root: string, use: (client: Client, url: string) => Promise<T>): Promise<T> {
  return withServer(root, async (url) => {
    const client = connect(url);
    await client.ready;
    return use(client, url).finally(() => client.close());
  });
}

export async function saveTime(client: Client, edit: Edit, count = 40): Promise<number> {
  const samples = await repeat(count, async (index) => {
    await setTimeout(pauses[index % pauses.length]);
    return timeSave(client, edit);
  });
  return percentile(samples, 0.95);
}

/** Until the problems of the whole project are known again. */
async function problemsTime(client: Client, url: string, edit: Edit): Promise<number> {
  await visit(url);
  const samples = await repeat(7, async () => {
    await setTimeout(500);
    const started = performance.now();
    await timeSave(client, edit);
    await visit(url, ['desk/problems']);
    return performance.now() - started;
  });
  return median(samples);
}

export const saves: Measure = async function* (bench) {
  const { leaf, constant, rootParent } = await findEdits(bench.root);
  yield* await withClient(bench.root, async (client, url) => [
    againstR(bench, 'problems, after a prototype is saved', await problemsTime(client, url, leaf), 1),
    againstR(bench, 'save a prototype, 95th percentile', await saveTime(client, leaf), 0.25),
    againstR(bench, 'save a C# constant, the slowest of ten', await saveTime(client, constant, 10)),
    {
      what: 'slowest answer during those rebuilds',
      ours: await slowestAnswer(url, saveTime(client, constant, 4)),
      unit: 'ms',
    },
    againstR(
      bench,
      `save a root parent (${rootParent.name}), 95th percentile`,
      await saveTime(client, rootParent, 20),
      1.5,
    ),
  ]);
  rootParent.undo();
};
