/** `audit --write` and `audit --fix`: the decisions that an audit is sure enough of to make unasked. */
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { auditPage, type PageAudit } from '../audit/audit.ts';
import { carryVerdicts } from './carry-verdicts.ts';
import { prefersBeside } from './check-decision.ts';
import type { Decision } from './decision.ts';

export interface Scope {
  /** Ties in the facts file, whatever `protodata.yml` says. */
  readonly beside?: boolean | undefined;
  /** Also corrects stale numbers. */
  readonly fix?: boolean | undefined;
  /** Also ties the numbers where no tag can stand, which only the facts file can do. */
  readonly everywhere?: boolean | undefined;
}

export function sureDecisions(snapshot: Snapshot, audits: readonly PageAudit[], scope: Scope): Decision[] {
  const { beside, fix, everywhere } = scope;
  const numbers = audits.flatMap((audit) => audit.numbers);
  return numbers.flatMap(({ file, line, column, text, source, confident, correctable, taggable }): Decision | [] => {
    const isSure = confident || (fix && correctable);
    const isWanted = taggable || beside || everywhere || prefersBeside(snapshot, file);
    if (!source || !isSure || !isWanted) return [];
    const { expression, within } = source;
    return { file, line, column, text, expression, within, beside, correct: fix };
  });
}

/** The audit of a file once decisions have been written. The other numbers keep their verdicts, as matching is slow. */
export async function auditAfterwards(after: Snapshot, audit: PageAudit, pacer = new Pacer()): Promise<PageAudit> {
  const file = after.files.get(audit.file.path) ?? audit.file;
  return { file, numbers: carryVerdicts(after, file, audit.numbers) ?? (await auditPage(after, file, pacer)) };
}
