/** An audit for a terminal. It leads with the stale numbers, and ends with the share that is settled. */
import type { AuditedNumber, Verdict } from '../../../../shared/audit.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';
import { isDescriptionFile } from '../../../features/audit/text/descriptions.ts';
import { type Paint, painter, type Style } from '../check-reporters/color.ts';
import { isBrokenFact, remarks, settledLine, summary, verdictCounts } from './phrases.ts';

export interface TextOptions {
  readonly color: boolean;
  /** Lists the tied and unknown numbers too, which are otherwise only counted. */
  readonly all: boolean;
}

const styles: Record<Verdict, Style> = { tied: 'cyan', agrees: 'green', stale: 'red', unknown: 'dim' };
/** How much of the sentence is shown on either side of a number. */
const side = 45;

export function auditText(pages: readonly PageAudit[], { color, all }: TextOptions): string {
  const paint = painter(color);
  const isStale = (number: AuditedNumber): boolean => number.verdict === 'stale' || isBrokenFact(number);
  const stale = pages.flatMap(({ numbers }) => numbers.filter(isStale));
  const lead = stale.flatMap((number) => staleLines(number, paint));
  const lines = pages.flatMap(({ file, numbers }) => {
    const listed = numbers.filter(
      (number) => !isStale(number) && (all || number.verdict === 'agrees' || number.candidates?.length),
    );
    // Hundreds of files have a description or two, and a line for each would bury the pages.
    if (listed.length === 0 && isDescriptionFile(file)) return [];
    const rows = listed.flatMap((number) => [numberLine(number, paint), ...candidateLines(number, paint)]);
    return [`${paint('bold', file.path)}: ${verdictCounts(numbers)}`, ...rows, ...(rows.length > 0 ? [''] : [])];
  });
  const gap = lines.length > 0 && lines.at(-1) !== '' ? [''] : [];
  const closing = [summary(pages), ...remarks(pages, (text) => `"${text}"`), ...settledLine(pages)];
  return [...lead, ...lines, ...gap, ...closing].map((line) => `${line}\n`).join('');
}

function staleLines(number: AuditedNumber, paint: Paint): string[] {
  const { text, source: { valueText = '', expression = '', evidence = '' } = {} } = number;
  const finding = `${paint('red', 'stale')} ${paint('bold', text)}, should be ${paint('bold', valueText)}`;
  return [
    `${paint('plain', formatLocation(number))}: ${finding}`,
    `  ${paint('plain', excerpt(number))}`,
    `  ${paint('plain', `${expression} = ${valueText}`)}`,
    `  ${paint('dim', evidence)}`,
    ...candidateLines(number, paint),
    '',
  ];
}

function numberLine(number: AuditedNumber, paint: Paint): string {
  const { verdict, text, source, line, column, ruledOut } = number;
  const head = `  ${`${line}:${column}`.padEnd(8)} ${paint(styles[verdict], verdict.padEnd(7))} ${paint('bold', text)}`;
  if (!source) return `${head}  ${paint('dim', ruledOut ? 'ruled out' : excerpt(number))}`;
  return `${head} = ${paint('plain', source.expression)}  ${paint('dim', `(${source.evidence})`)}`;
}

function candidateLines({ candidates = [] }: AuditedNumber, paint: Paint): string[] {
  return candidates.map(({ expression, valueText, probability = 0 }) => {
    const percent = `${Math.round(probability * 100)}%`.padStart(8);
    return `${paint('dim', percent)} ${paint('plain', `${expression} = ${valueText}`)}`;
  });
}

function excerpt({ sentence, sentenceOffset, text }: AuditedNumber): string {
  const [start, end] = [Math.max(0, sentenceOffset - side), sentenceOffset + text.length + side];
  return `${start > 0 ? '…' : ''}${sentence.slice(start, end)}${end < sentence.length ? '…' : ''}`;
}
