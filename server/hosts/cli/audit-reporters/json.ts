import { countVerdicts } from '../../../../shared/audit.ts';
import { settledShare } from '../../../../shared/settled-share.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';

export function auditJson(pages: readonly PageAudit[]): string {
  const all = pages.flatMap((page) => page.numbers);
  const numbers = all.map(({ file, line, column, text, verdict, source, confident, ruledOut, sentence, ...more }) => ({
    file,
    line,
    column,
    text,
    verdict,
    expression: source?.expression,
    value: source?.value,
    within: source?.within,
    evidence: source?.evidence,
    probability: source?.probability,
    confident: verdict === 'agrees' ? confident : undefined,
    correctable: more.correctable || undefined,
    ruledOut: ruledOut || undefined,
    incidental: more.incidental || undefined,
    beside: more.beside || undefined,
    key: more.key,
    sentence,
    candidates: more.candidates?.map(({ expression, value, probability, within }) => ({
      expression,
      value,
      probability,
      within,
    })),
  }));
  const counts = pages.map((page) => ({ file: page.file.path, ...countVerdicts(page.numbers) }));
  return `${JSON.stringify({ numbers, pages: counts, total: countVerdicts(all), share: settledShare(all) }, null, 2)}\n`;
}
