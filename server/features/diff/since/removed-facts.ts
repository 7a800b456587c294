/** Finds the facts that are gone while their text is still there, as after a merge that took upstream's side of a page. */
import { checkDiagnostic } from '../../../../shared/codes/checks.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { Fact } from '../../../../shared/page/facts.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import { openingTag } from '../../../../shared/page/write-fact.ts';
import { findNumbers } from '../../../../shared/typed-number.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { hasPageName } from '../../../guide/pages/page-file.ts';
import { entryAt } from '../../audit/beside/attach.ts';
import { factsFileOf } from '../../audit/beside/read-facts.ts';
import { type Mention, readPage } from '../../audit/text/mentions.ts';
import { factOf } from '../../audit/tied-numbers.ts';
import { isSettled } from '../../checks/unchecked-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { factsIn } from '../../facts/judge-facts.ts';
import type { NumberHistory } from './number-history.ts';
import { isSameEntry } from './renamed-keys.ts';
import { tieCommand } from './tie-command.ts';

export function removedFacts(comparison: Comparison, history: NumberHistory): Diagnostic[] {
  const { before, after } = comparison;
  const ofNumbers = history.numbers.flatMap(({ now, old }) => {
    const fact = old && !isSettled(after, now) ? factOf(before, old) : undefined;
    if (!old || !fact || fact.is !== undefined || isReportedOtherwise(comparison, old)) return [];
    const at = now.page.file.locate(now.start);
    const flags = [old.setting !== 'fact' && '--beside', fact.within !== undefined && `--within ${fact.within}`];
    const hint = `If a merge dropped it, tie it again: ${tieCommand(at, fact, flags)}`;
    const message = `The fact that tied this ${now.number.text} to ${fact.expression} is gone, so nothing checks it now.`;
    return checkDiagnostic('fact-removed', at, message, { length: now.end - now.start, hint });
  });
  return [...ofNumbers, ...removedFromWords(comparison, history)];
}

/** An entry that is still in the facts file is detached, and a facts file that is broken has lost no entry. */
function isReportedOtherwise({ before, after }: Comparison, { page, start, setting }: Mention): boolean {
  if (setting === 'fact') return false;
  const { entries, diagnostics } = factsFileOf(after);
  const old = entryAt(before, page.file, start)?.entry;
  return (
    diagnostics.some(({ severity }) => severity === 'error') || entries.some((entry) => old && isSameEntry(entry, old))
  );
}

/** Facts of a name, and those with `is`. Their text must still stand in a paragraph that reads the same around it. */
function removedFromWords({ before, after }: Comparison, { files, oldFiles }: NumberHistory): Diagnostic[] {
  const isPage = ({ path }: { readonly path: string }): boolean => hasPageName(path);
  const old = oldFiles.filter(isPage).flatMap((file) => wordFactsIn(before, file));
  const passages =
    old.length > 0
      ? files.filter(isPage).flatMap((file) => readPage(after, file).passages.map(({ prose }) => ({ file, prose })))
      : [];
  return old.flatMap(({ fact, lead, tail }) => {
    const places = passages.flatMap(({ file, prose }) => {
      const index = prose.text.indexOf(lead + fact.text + tail);
      return index < 0 ? [] : { file, prose, index: index + lead.length };
    });
    const [place] = places;
    const tag = openingTag(fact);
    if (!place || typeof tag !== 'string' || places.some(({ prose, index }) => prose.settings[index] !== 'plain'))
      return [];
    const [start = 0, last = start] = [place.index, place.index + fact.text.length - 1].map(
      (at) => place.prose.offsets[at],
    );
    const message = `The fact that tied "${excerpt(fact.text.trim())}" to ${fact.expression} is gone, so nothing checks it now.`;
    const hint = `If a merge dropped it, put the text between ${tag} and [/fact] again.`;
    return checkDiagnostic('fact-removed', place.file.locate(start), message, { length: last + 1 - start, hint });
  });
}

/** This many characters on either side must be the same. */
const contextLength = 15;

function wordFactsIn(snapshot: Snapshot, file: SourceFile): { fact: Fact; lead: string; tail: string }[] {
  const facts = factsIn(snapshot, file).filter(({ is, text }) => is !== undefined || findNumbers(text).length === 0);
  return facts.flatMap((fact) =>
    readPage(snapshot, file).passages.flatMap(({ prose: { text, offsets } }) => {
      const start = offsets.indexOf(fact.runs[0]?.start ?? -1);
      const end = start + fact.text.length;
      const [lead, tail] = [
        text.slice(Math.max(0, start - contextLength), start),
        text.slice(end, end + contextLength),
      ];
      return start < 0 ? [] : { fact, lead, tail };
    }),
  );
}
