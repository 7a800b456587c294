/** Writes every embed that a page shows, and reports the messages and values that fail on the way. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import { Words } from '../../../guide/embeds/words/words.ts';
import { shownEmbeds } from '../../../guide/pages/card-homes.ts';
import type { Check } from '../check.ts';

export const embedContent: Check = {
  *project(snapshot) {
    const found = new Map<string, Diagnostic>();
    const words = new Words(snapshot, snapshot.locales.localiser(), (faults) => {
      for (const fault of faults) found.set(`${formatLocation(fault)} ${fault.message}`, fault);
    });
    for (const { embed, args } of yield* shownEmbeds(snapshot).steps()) yield* embed.inspect?.(args, words) ?? [];
    yield* found.values();
  },
};
