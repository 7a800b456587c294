/** Runs the matcher on every labelled number of some checkouts. */
import { basename } from 'node:path';
import { finish } from '../../server/base/resumable.ts';
import { firstOptions, Matcher, ranked } from '../../server/features/audit/match/matcher.ts';
import type { Weights } from '../../server/features/audit/match/model.ts';
import { contextOf } from '../../server/features/audit/sources/context.ts';
import { subjectsOf } from '../../server/features/audit/sources/subjects.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { Checkout } from './checkout.ts';
import { freeLabels, labelFileFor, labelsOf } from './labels.ts';
import { type Outcome, outcomeOf } from './measures.ts';
import type { Training } from './train.ts';

/** A checkout with no label file of ours is still scored, on its own tags and facts. */
export function checkoutOf(snapshot: Snapshot): Checkout {
  const { name = basename(snapshot.files.root), rows = [] } = labelFileFor(snapshot) ?? {};
  return new Checkout(name, snapshot, [...labelsOf(snapshot, rows), ...freeLabels(snapshot)]);
}

/** Each checkout is judged with the weights that were fitted without it. */
export function leftOutOutcomes({ leftOut, options, listed }: Training): Outcome[] {
  return [...leftOut].flatMap(([checkout, weights]) => {
    const { second } = new Matcher(checkout.snapshot, weights);
    return checkout.trials.map((trial) => {
      const ranking = trial.mention ? ranked(second, options.get(trial) ?? [], trial.mention) : [];
      return outcomeOf(checkout, trial, ranking, listed.has(trial));
    });
  });
}

/** As the product would judge it: by default with the checked-in weights. */
export function shippedOutcomes(checkout: Checkout, weights?: Weights): Outcome[] {
  const { snapshot, truth } = checkout;
  const matcher = new Matcher(snapshot, weights);
  return checkout.trials.map((trial) => {
    if (!trial.mention) return outcomeOf(checkout, trial, [], false);
    const context = finish(contextOf(snapshot, trial.mention));
    const candidates = firstOptions(context, finish(subjectsOf(context))).map(({ candidate }) => candidate);
    const ranking = finish(matcher.rank(trial.mention));
    return outcomeOf(checkout, trial, ranking, truth.among(trial.label, candidates).includes(true));
  });
}
