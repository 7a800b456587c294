/** Reports the messages and values that fail on the embeds that pages show, then the missing messages of other prototypes. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import { embedFindings } from '../../../guide/pages/build-embed.ts';
import { shownControls } from '../../../guide/pages/card-homes.ts';
import type { Check } from '../check.ts';
import { missingPrototypeMessages } from './prototype-messages.ts';

export const embedContent: Check = {
  *project(snapshot) {
    const found = new Map<string, Diagnostic>();
    for (const { key } of yield* shownControls(snapshot)) {
      const { faults = [] } = (yield* embedFindings.steps(snapshot, key)) ?? {};
      for (const fault of faults) found.set(`${formatLocation(fault)} ${fault.message}`, fault);
    }
    yield* found.values();
    const reported = new Set([...found.values()].map(formatLocation));
    yield* (yield* missingPrototypeMessages(snapshot)).filter((warning) => !reported.has(formatLocation(warning)));
  },
};
