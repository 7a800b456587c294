/** Judges a typed number against a source as if the two were already a fact, so that a tie is repaired as a fact is. */
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Doubt, Edit } from '../../../shared/repair/repair.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { judgeStatement } from '../facts/judge-statement.ts';
import type { Mention } from './text/mentions.ts';
import { statementOf } from './text/statement-of.ts';

export interface Correction {
  /** In the number's file, in order: the number, and any word that must change with it. */
  readonly edits: readonly Edit[];
  /** What to tie the number to afterwards. It differs from what was asked if the repair converts it or turns it round. */
  readonly source: FactSource;
  /** Says what is done, for a menu. */
  readonly title: string;
}

export interface StaleNumber {
  /** Absent where only rewording the sentence can help. */
  readonly correction: Correction | undefined;
  /** Why a person must decide. Absent if the correction may be made unasked: it then changes only the number. */
  readonly doubt: Doubt | undefined;
}

/** Undefined unless the number is stale against that source. */
export function correctionOf(snapshot: Snapshot, mention: Mention, source: FactSource): StaleNumber | undefined {
  const { finding } = judgeStatement(snapshot, statementOf(mention, source));
  if (finding?.verdict !== 'stale') return undefined;
  const [repair] = finding.repairs;
  const title = repair?.redeclared ? repair.title : `${repair?.title}, and tie it to ${source.expression}`;
  const correction = repair && { edits: repair.edits, source: repair.redeclared ?? source, title };
  return { correction, doubt: finding.doubt };
}
