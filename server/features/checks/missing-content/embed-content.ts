/** Reports the messages and values that fail on the embeds that pages show. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import { shownEmbeds } from '../../../guide/pages/card-homes.ts';
import type { Check } from '../check.ts';

export const embedContent: Check = {
  *project(snapshot) {
    const found = new Map<string, Diagnostic>();
    for (const { embed, args } of yield* shownEmbeds(snapshot).steps()) {
      const faults = yield* embed.faults(args, snapshot, snapshot.cultures.locale);
      for (const fault of faults) found.set(`${formatLocation(fault)} ${fault.message}`, fault);
    }
    yield* found.values();
  },
};
