import { cached } from '../../../../shared/cache.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

/** Like `cached`, for work that pauses. Only a finished result is kept, so one caller's cancelling never fails another. */
export function pacedCache<Result>(
  compute: (snapshot: Snapshot, pacer: Pacer) => Promise<Result>,
): (snapshot: Snapshot, pacer: Pacer) => Promise<Result> {
  const boxOf = cached((_snapshot: Snapshot): { result?: Result } => ({}));
  return async (snapshot, pacer) => {
    const box = boxOf(snapshot);
    box.result ??= await compute(snapshot, pacer);
    return box.result;
  };
}
