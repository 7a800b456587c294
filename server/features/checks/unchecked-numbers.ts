/** Finds the typed numbers that are neither tied nor ruled out. It is off unless `protodata.yml` gives it a severity. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryAt } from '../audit/beside/attach.ts';
import { isIncidental } from '../audit/match/eligible.ts';
import { descriptionFiles } from '../audit/text/descriptions.ts';
import { type Mention, readPage } from '../audit/text/mentions.ts';
import { entryPrinting } from '../generate/generated-files.ts';
import type { Check } from './check.ts';

export const uncheckedNumbers: Check = {
  page: ({ snapshot, file }) => (asksForSources(snapshot) ? uncheckedIn(snapshot, file) : []),
  *project(snapshot) {
    if (!asksForSources(snapshot)) return;
    for (const file of descriptionFiles(snapshot)) {
      yield* uncheckedIn(snapshot, file);
      yield;
    }
  },
};

export function asksForSources({ project }: Snapshot): boolean {
  return (project.severities.get('number-unchecked') ?? 'off') !== 'off';
}

/** Whether it is tied or ruled out, in its page, by its template or in the facts file. */
export function isSettled(snapshot: Snapshot, mention: Mention): boolean {
  const { setting, page, start } = mention;
  if (entryPrinting(snapshot, page.file, mention)) return true;
  return setting === 'fact' || setting === 'ruled-out' || entryAt(snapshot, page.file, start) !== undefined;
}

function uncheckedIn(snapshot: Snapshot, file: SourceFile): Diagnostic[] {
  return readPage(snapshot, file)
    .mentions.filter((mention) => !mention.isSpelt && !isSettled(snapshot, mention) && !isIncidental(snapshot, mention))
    .map(({ start, end, number }) => {
      const message = `Nothing checks this ${number.text}: it is neither tied to a source nor ruled out.`;
      return checkDiagnostic('number-unchecked', file.locate(start), message, { length: end - start });
    });
}
