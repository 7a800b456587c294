/** Caches for what is worked out from the game's data. They outlast the saving of a page, which a writer does often. */
import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import type { ComponentModel } from '../../../game/components/component-model.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

type Stepped<Result> = (snapshot: Snapshot) => Steps<Result>;

const firstSnapshots = cached((_components: ComponentModel) =>
  memoize((_prototypes: object) => memoize((_locales: object): { snapshot?: Snapshot } => ({}))),
);

/** The first snapshot that was seen with this one's C#, prototypes and messages. Its pages may be out of date. */
const sameData = cached((snapshot: Snapshot): Snapshot => {
  const first = firstSnapshots(snapshot.components)(snapshot.prototypes)(snapshot.locales);
  first.snapshot ??= snapshot;
  return first.snapshot;
});

/** Like `cached`, for a result that reads no page. */
export function dataCache<Result>(compute: (snapshot: Snapshot) => Result): (snapshot: Snapshot) => Result {
  const read = cached(compute);
  return (snapshot) => read(sameData(snapshot));
}

/** The same for long work, which each caller carries on from where the last left off. */
export function steppedDataCache<Result>(compute: Stepped<Result>): Stepped<Result> {
  const work = dataCache((snapshot) => new Resumable(compute(snapshot)));
  return (snapshot) => work(snapshot).steps();
}
