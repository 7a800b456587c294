/**
 * Caches for what is worked out from the game's data. They outlast the saving of a page, which a writer does often.
 *
 * Each passes its reads on to its callers, so that a number is matched again only when something that it used changes.
 * An index of the whole project is a `dataCache`, and uses only the skeletons of the prototypes that it lists. Whatever
 * reads a prototype's numbers is a `dataCacheBy`, and goes through `holderOf` or calls `dependOn`.
 */
import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import type { ComponentModel } from '../../../game/components/component-model.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { ReadLog } from '../../../game/reads/read-log.ts';
import { Shared, type SharingOptions, sharedBy } from '../../../game/reads/shared.ts';
import { indexViewOf } from '../../../game/reads/view.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

type Stepped<Result> = (snapshot: Snapshot) => Steps<Result>;

const firstSnapshots = cached((_components: ComponentModel) =>
  memoize((_prototypes: object) => memoize((_locales: object): { snapshot?: Snapshot } => ({}))),
);

const firstWithData = cached((snapshot: Snapshot): Snapshot => {
  const first = firstSnapshots(snapshot.components)(snapshot.prototypes)(snapshot.locales);
  first.snapshot ??= snapshot;
  return first.snapshot;
});

/** The first snapshot that was seen with this one's C#, prototypes and messages. Its pages may be out of date. */
export function sameData({ reads }: Snapshot): Snapshot {
  return firstWithData(reads.real);
}

/** Like `shared`, for an index that reads no page. */
export function dataCache<Result>(compute: (snapshot: Snapshot) => Result): (snapshot: Snapshot) => Result {
  const made = cached((data: Snapshot) => new Shared(data, compute, new ReadLog(), indexViewOf));
  return (snapshot) => made(sameData(snapshot)).readBy(snapshot);
}

/** The same for long work, which each caller carries on from where the last left off. */
export function steppedDataCache<Result>(compute: Stepped<Result>): Stepped<Result> {
  const work = dataCache((snapshot) => new Resumable(compute(snapshot)));
  return (snapshot) => work(snapshot).steps();
}

/** Like `sharedBy`, for results that read no page. */
export function dataCacheBy<Key extends object | string, Result>(
  compute: (snapshot: Snapshot, key: Key) => Result,
  group?: SharingOptions<Key>['group'],
): (snapshot: Snapshot) => (key: Key) => Result {
  return sharedBy(compute, { group, keeper: sameData });
}

/** Notes that more than the skeleton is read of a prototype that came from an index. */
export function dependOn({ prototypes }: Snapshot, { kind, id }: Prototype): void {
  prototypes.get(kind, id);
}
