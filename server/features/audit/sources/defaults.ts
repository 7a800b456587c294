/** What a page speaks of when it names nobody: "patients die at 200 damage" is about the default species' mob. */

import { posix } from 'node:path';
import { isUnknown } from '../../../../shared/value.ts';
import { mentioning } from '../../../game/csharp/file-index.ts';
import { evaluate } from '../../../game/expressions/evaluate.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { kinds } from '../../../guide/game-names.ts';
import { dataCache } from './caches.ts';
import { holderOf } from './holders.ts';
import { referredTo } from './reach.ts';

/** The constant by which the game names it, in whichever class a fork keeps that. */
const constant = 'DefaultSpecies';

/** The default species and its mob. */
export const defaultsOf = dataCache((snapshot: Snapshot): Prototype[] => {
  const files = snapshot.csharp.folders.flatMap((folder) => mentioning(folder.files, constant));
  for (const { path } of files.filter(({ text }) => text.includes(`${constant} = "`))) {
    const { value } = evaluate(snapshot, `${posix.basename(path, '.cs')}.${constant}`);
    const species = isUnknown(value) ? undefined : snapshot.prototypes.get(kinds.species, String(value.value));
    if (!species) continue;
    const referred = holderOf(snapshot, species, undefined).contents.references.flatMap((each) =>
      referredTo(snapshot, each),
    );
    return [species, ...referred.filter(({ kind, abstract }) => kind === 'entity' && !abstract).slice(0, 1)];
  }
  return [];
});
