/** An audit for a terminal. Pages with stale numbers come last, next to the prompt. */
import type { AuditedNumber, Verdict } from '../../../../shared/audit.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';
import { type Paint, painter, type Style } from '../check-reporters/color.ts';
import { isBrokenFact, remarks, summary, verdictCounts } from './phrases.ts';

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
  const hasStale = ({ numbers }: PageAudit): number => Number(numbers.some(({ verdict }) => verdict === 'stale'));
  const isListed = (number: AuditedNumber): boolean =>
    all || number.verdict === 'stale' || number.verdict === 'agrees' || isBrokenFact(number);
  const lines = pages
    .toSorted((a, b) => hasStale(a) - hasStale(b))
    .flatMap(({ file, numbers }) => {
      const listed = numbers.filter(isListed).flatMap((number) => numberLines(number, paint));
      return [`${paint('bold', file.path)}: ${verdictCounts(numbers)}`, ...listed, ...(listed.length > 0 ? [''] : [])];
    });
  const gap = lines.length > 0 && lines.at(-1) !== '' ? [''] : [];
  return [...lines, ...gap, summary(pages), ...remarks(pages, (text) => `"${text}"`)]
    .map((line) => `${line}\n`)
    .join('');
}

function numberLines(number: AuditedNumber, paint: Paint): string[] {
  const { verdict, text, source, line, column, ruledOut } = number;
  const head = `  ${`${line}:${column}`.padEnd(8)} ${paint(styles[verdict], verdict.padEnd(7))} ${paint('bold', text)}`;
  if (!source) return [`${head}  ${paint('dim', ruledOut ? 'ruled out' : excerpt(number))}`];
  if (source.agrees) return [`${head} = ${paint('plain', source.expression)}  ${paint('dim', `(${source.evidence})`)}`];
  const details = [
    excerpt(number),
    `${source.expression} = ${source.valueText}`,
    source.evidence,
    formatLocation(number),
  ];
  return [
    `${head}, should be ${paint('bold', source.valueText)}`,
    ...details.map((detail, index) => `${' '.repeat(11)}${paint(index < 2 ? 'plain' : 'dim', detail)}`),
  ];
}

function excerpt({ sentence, sentenceOffset, text }: AuditedNumber): string {
  const [start, end] = [Math.max(0, sentenceOffset - side), sentenceOffset + text.length + side];
  return `${start > 0 ? '…' : ''}${sentence.slice(start, end)}${end < sentence.length ? '…' : ''}`;
}
