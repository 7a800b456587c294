/** The server's resident memory, once it has checked every page and served the whole guidebook, and over many reloads. */
import { findEdits, timeSave } from '../edits.ts';
import { type Measure, median, repeat } from '../measure.ts';
import { residentMegabytes, visit } from '../processes.ts';
import { withClient } from './saves.ts';

const rounds = 20;
const reloadsPerRound = 100;

export const memory: Measure = async function* ({ root }) {
  const { leaf, constant } = await findEdits(root);
  const samples = await withClient(root, (client, url) =>
    repeat(rounds, async (round) => {
      await repeat(reloadsPerRound, (index) => timeSave(client, index === 0 && round % 3 === 0 ? constant : leaf));
      await visit(url);
      return residentMegabytes(url);
    }),
  );
  yield {
    what: `memory while serving, most of ${rounds} samples`,
    ours: Math.max(...samples),
    unit: 'MB',
    atMost: 300,
  };
  yield {
    what: `memory at the end of ${rounds * reloadsPerRound} reloads`,
    ours: median(samples.slice(-3)),
    unit: 'MB',
    baseline: { name: 'early on', value: median(samples.slice(1, 4)) },
    atMost: 1.1,
  };
};
