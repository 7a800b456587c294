import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { Checkout } from '../tools/score/checkout.ts';
import { labelsOf } from '../tools/score/labels.ts';
import { type Measure, measure } from '../tools/score/measures.ts';
import { foundAfterRebalance } from '../tools/score/rebalance.ts';
import { misses } from '../tools/score/report.ts';
import { leftOutOutcomes, shippedOutcomes } from '../tools/score/score.ts';
import { train } from '../tools/score/train.ts';
import { labelledCorpus } from './support/labelled-corpus.ts';
import { tempProject } from './support/temp-project.ts';

async function corpus(name = 'corpus') {
  const { files, rows } = labelledCorpus();
  const snapshot = await loadSnapshot(tempProject(files));
  return new Checkout(name, snapshot, labelsOf(snapshot, rows));
}

test('the checked-in weights, which never saw our own corpus, keep a floor on it', async () => {
  const checkout = await corpus();
  const outcomes = shippedOutcomes(checkout);
  const floors: [Measure, number][] = [
    ['listed', 1],
    ['first five', 0.95],
    ['true: named', 0.8],
    ['retyped: found', 0.5],
    ['stale: found', 0.6],
    ['alarms: right', 1],
    ['agrees: right', 0.95],
    ['ties: right', 1],
  ];
  for (const [name, floor] of floors) {
    const { hits, of } = measure(outcomes, name);
    expect(hits / of, `${name}\n${misses(outcomes).join('\n')}`).toBeGreaterThanOrEqual(floor);
  }
  const { hits, of } = await foundAfterRebalance(checkout);
  expect(hits / of).toBeGreaterThanOrEqual(0.5);
});

test('a checkout that is left out learns nothing from the lines that it shares', async () => {
  const twins = [await corpus('one'), await corpus('other')];
  const training = train(twins, () => {});
  expect(measure(leftOutOutcomes(training), 'true: named').hits).toBe(0);
  const { hits, of } = measure(shippedOutcomes(twins[0]!, training.all()), 'true: named');
  expect(hits / of).toBeGreaterThan(0.8);
});

test('the command scores any project on its own tags and facts', () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'tools/score/index.ts', '.'], { encoding: 'utf8' });
  expect(output).toMatch(/\| all +\| \d+% \d+\/\d\d/);
});
