/** The checkout's dialect of the page language. */
import { type Dialect, todaysDialect } from '../../../shared/page/dialect.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export function dialectOf(_snapshot: Snapshot): Dialect {
  return todaysDialect;
}
