/**
 * `npm run score -- DIR…` measures the matcher on the labelled numbers of real checkouts. With several checkouts, each is
 * judged by weights that were fitted on the others. With one, the checked-in weights are used.
 *
 * `--fit` also writes the weights that all the checkouts give. `--misses` lists the numbers that were judged wrongly.
 */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import type { Checkout } from './checkout.ts';
import { foundAfterRebalance } from './rebalance.ts';
import { auditTable, misses, share, table } from './report.ts';
import { checkoutOf, leftOutOutcomes, shippedOutcomes } from './score.ts';
import { train, weightsText } from './train.ts';

const weightsFile = new URL('../../server/features/audit/match/weights.json', import.meta.url);

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { fit: { type: 'boolean' }, misses: { type: 'boolean' } },
});
if (folders.length < (flags.fit ? 2 : 1)) {
  console.error('Usage: npm run score -- DIR… [--fit] [--misses]. Fitting needs two checkouts or more.');
  process.exit(2);
}

const checkouts: Checkout[] = [];
for (const folder of folders) checkouts.push(checkoutOf(await loadSnapshot(folder)));
const training = checkouts.length > 1 ? train(checkouts, (step) => console.error(step)) : undefined;
const outcomes = training ? leftOutOutcomes(training) : checkouts.flatMap((checkout) => shippedOutcomes(checkout));
const changed = checkouts.find(({ snapshot }) => snapshot.files.store.hasSpoiledFiles);
if (changed) {
  console.error(`Files of ${changed.name} changed while it was scored, so the figures would be wrong. Run it again.`);
  process.exit(1);
}
console.log(
  training ? 'Each checkout is left out in turn.' : 'With the checked-in weights, which may have been fitted on it.',
);
console.log(`\n${auditTable(outcomes)}\n`);

const rebalanced = [['', 'changed data: found']];
for (const checkout of checkouts) {
  rebalanced.push([checkout.name, share(await foundAfterRebalance(checkout, training?.leftOut.get(checkout)))]);
}
console.log(table(rebalanced));

if (flags.misses) console.log(`\n${misses(outcomes).join('\n')}`);
if (flags.fit && training) writeFileSync(weightsFile, weightsText(training.all()));
