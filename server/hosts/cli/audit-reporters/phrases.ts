/** What the text and the Markdown reports both say. Each passes its own way to mark what comes from the project. */
import { type AuditedNumber, countVerdicts, verdicts } from '../../../../shared/audit.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';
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
  return `${counted(numbers.length, 'number')} in ${counted(pages.length, 'page')}: ${verdictCounts(numbers)}.`;
}

/** What the counts must not be taken to mean, and what to do next. */
export function remarks(pages: readonly PageAudit[], quote: (text: string) => string): string[] {
  const numbers = pages.flatMap((page) => page.numbers);
  const brokenFacts = numbers.filter(isBrokenFact).length;
  const confident = numbers.filter((number) => number.confident).length;
  const hasUnknown = numbers.some(
    ({ verdict, ruledOut, incidental }) => verdict === 'unknown' && !ruledOut && !incidental,
  );
  return [
    hasUnknown ? 'An unknown number was not checked: it may be stale too.' : [],
    brokenFacts > 0 ? `${counted(brokenFacts, 'fact')} went stale: run ${quote('protodata check')}.` : [],
    confident > 0 ? `${quote('protodata audit --write')} would tie ${confident} of those that agree.` : [],
  ].flat();
}

export function isBrokenFact({ verdict, source }: AuditedNumber): boolean {
  return verdict === 'tied' && source?.agrees === false;
}
