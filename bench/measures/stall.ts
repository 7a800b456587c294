/** How long one visitor can keep the others waiting, while a new server builds what it has never been asked for. */
import { setTimeout } from 'node:timers/promises';
import { guideOf } from '../../server/guide/pages/guide.ts';
import { loadSnapshot } from '../../server/index.ts';
import { againstR, type Measure, median, repeat } from '../measure.ts';
import { emptyCache, visit, withServer } from '../processes.ts';

/** The slowest answer to requests sent one after another for as long as `work` takes. */
export async function slowestAnswer(url: string, work: Promise<unknown>): Promise<number> {
  let working = true;
  const finished = work.finally(() => {
    working = false;
  });
  let slowest = 0;
  while (working) {
    const started = performance.now();
    await (await fetch(`${url}/api/v1/data`)).arrayBuffer();
    slowest = Math.max(slowest, performance.now() - started);
    await setTimeout(5);
  }
  await finished;
  return slowest;
}

async function pageWithMostReagents(root: string): Promise<string> {
  const pages = [...guideOf(await loadSnapshot(root)).entries.values()];
  const groups = ({ file }: (typeof pages)[number]): number => file?.text.split('<GuideReagentGroupEmbed').length ?? 0;
  return pages.reduce((most, page) => (groups(page) > groups(most) ? page : most)).id;
}

export const stall: Measure = async function* (bench) {
  const page = await pageWithMostReagents(bench.root);
  const firstVisit = async (url: string): Promise<void> => {
    await visit(url, [`pages/${page}`]);
    await visit(url);
  };
  const samples = await repeat(3, () => {
    emptyCache();
    return withServer(bench.root, (url) => slowestAnswer(url, firstVisit(url)));
  });
  yield againstR(
    bench,
    `longest wait while the first page (${page}), search and problems are built`,
    median(samples),
    0.5,
  );
};
