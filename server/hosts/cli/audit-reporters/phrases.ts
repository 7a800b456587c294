/** What the text and the Markdown reports both say. Each passes its own way to mark what comes from the project. */
import { type AuditedNumber, countVerdicts, verdicts } from '../../../../shared/audit.ts';
import { settledShare } from '../../../../shared/settled-share.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';
import { isDescriptionFile } from '../../../features/audit/text/descriptions.ts';
import { counted } from '../check-reporters/text.ts';

export function verdictCounts(numbers: readonly AuditedNumber[]): string {
  const counts = countVerdicts(numbers);
  const present = verdicts.filter((verdict) => counts[verdict] > 0);
  return present
    .map((verdict) => `${counts[verdict]} ${verdict === 'agrees' && counts.agrees > 1 ? 'agree' : verdict}`)
    .join(', ');
}

export function summary(pages: readonly PageAudit[]): string {
  const numbers = pages.flatMap((page) => page.numbers);
  if (numbers.length === 0) return 'No page has a number.';
  const described = pages.filter(({ file }) => isDescriptionFile(file)).length;
  const places = [
    pages.length > described ? counted(pages.length - described, 'page') : [],
    described > 0 ? `the descriptions of ${counted(described, 'file')}` : [],
  ];
  return `${counted(numbers.length, 'number')} in ${places.flat().join(' and ')}: ${verdictCounts(numbers)}.`;
}

/** Returns no sentence if there are no numbers. */
export function settledLine(pages: readonly PageAudit[]): string[] {
  const numbers = pages.flatMap((page) => page.numbers);
  const { settled, total, percent } = settledShare(numbers);
  const incidental = numbers.length - total;
  const leftOut = incidental > 0 ? `Leaving out ${incidental} in names, numbering and rules, ` : '';
  return numbers.length > 0 ? [`${leftOut}${settled} of ${total} are tied or ruled out: ${percent}% settled.`] : [];
}

/** What the counts must not be taken to mean, and what to do next. */
export function remarks(pages: readonly PageAudit[], quote: (text: string) => string): string[] {
  const numbers = pages.flatMap((page) => page.numbers);
  const brokenFacts = numbers.filter(isBrokenFact).length;
  const confident = numbers.filter((number) => number.confident);
  const write = confident.every(({ taggable }) => taggable) ? '--write' : '--write --beside';
  const correctable = numbers.filter((number) => number.correctable).length;
  const hasUnknown = numbers.some(
    ({ verdict, ruledOut, incidental }) => verdict === 'unknown' && !ruledOut && !incidental,
  );
  return [
    hasUnknown ? 'An unknown number was not checked: it may be stale too.' : [],
    brokenFacts > 0 ? `${counted(brokenFacts, 'fact')} went stale: run ${quote('protodata check')}.` : [],
    confident.length > 0
      ? `${quote(`protodata audit ${write}`)} would tie ${confident.length} of those that agree.`
      : [],
    correctable > 0 ? `${quote('protodata audit --fix')} would correct up to ${correctable} of the stale ones.` : [],
  ].flat();
}

export function isBrokenFact({ verdict, source }: AuditedNumber): boolean {
  return verdict === 'tied' && source?.agrees === false;
}
