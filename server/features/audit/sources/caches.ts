/** Caches for what is worked out from the game's data. They outlast the saving of a page, which a writer does often. */
import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { ComponentModel } from '../../../game/components/component-model.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

type Paced<Result> = (snapshot: Snapshot, pacer: Pacer) => Promise<Result>;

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

/** Like `cached`, for work that pauses. Only a finished result is kept, so one caller's cancelling never fails another. */
export function pacedCache<Result>(compute: Paced<Result>): Paced<Result> {
  const boxOf = cached((_snapshot: Snapshot): { result?: Result } => ({}));
  return async (snapshot, pacer) => {
    const box = boxOf(snapshot);
    box.result ??= await compute(snapshot, pacer);
    return box.result;
  };
}

export function pacedDataCache<Result>(compute: Paced<Result>): Paced<Result> {
  const read = pacedCache(compute);
  return (snapshot, pacer) => read(sameData(snapshot), pacer);
}
