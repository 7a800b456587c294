/** Whole processes, from start to exit or to the first answer. Nothing is cached between runs. */
import { join } from 'node:path';
import { againstP, type Measure, median, repeat } from '../measure.ts';
import { timeCommand, withServer } from '../processes.ts';

const runs = 5;

export async function timeFirstAnswer(root: string): Promise<number> {
  const started = performance.now();
  return withServer(root, async (url) => {
    await (await fetch(`${url}/api/v1/data`)).arrayBuffer();
    return performance.now() - started;
  });
}

export const commands: Measure = async function* (bench) {
  const { root, scratch } = bench;
  const typical = async (sample: (run: number) => Promise<number>): Promise<number> =>
    median(await repeat(runs, sample));
  yield againstP(bench, 'dump', await typical(() => timeCommand(root, 'dump')), 0.33);
  yield againstP(bench, 'serve, until its first answer', await typical(() => timeFirstAnswer(root)), 0.33);
  yield againstP(bench, 'check', await typical(() => timeCommand(root, 'check')), 0.75);
  yield againstP(
    bench,
    'export',
    await typical((run) => timeCommand(root, 'export', join(scratch, `site-${run}`))),
    1.25,
  );
};
