/** The server's resident memory, once it has checked every page and served the whole guidebook, and over many reloads. */
import { findEdits, timeSave } from '../edits.ts';
import { type Measure, median, repeat } from '../measure.ts';
import { residentMegabytes } from '../processes.ts';
import { withClient } from './saves.ts';

const rounds = 20;
const reloadsPerRound = 100;

/** Has the server do all that a writer's visit makes it do. */
export async function visit(url: string, paths = ['guide', 'guide/search', 'desk/problems']): Promise<void> {
  for (const path of paths) {
    const response = await fetch(`${url}/api/v1/${path}`);
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    await response.arrayBuffer();
  }
}

export const memory: Measure = async function* ({ root }) {
  const { leaf, constant } = await findEdits(root);
  const samples = await withClient(root, (client, url) =>
    repeat(rounds, async () => {
      await repeat(reloadsPerRound, (index) => timeSave(client, index === 0 ? constant : leaf));
      await visit(url);
      return residentMegabytes(url);
    }),
  );
  yield {
    what: `memory while serving, most of ${rounds} samples`,
    ours: Math.max(...samples),
    unit: 'MB',
    atMost: 280,
  };
  yield {
    what: `memory at the end of ${rounds * reloadsPerRound} reloads`,
    ours: median(samples.slice(-5)),
    unit: 'MB',
    baseline: { name: 'early on', value: median(samples.slice(1, 6)) },
    atMost: 1.1,
  };
};
