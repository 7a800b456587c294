/** How many of the numbers that players read are settled: tied to a source, or ruled out. */
import type { AuditedNumber } from './audit.ts';

export interface SettledShare {
  readonly settled: number;
  /** Leaves out the incidental numbers, such as the numbering of a list, which need no decision. */
  readonly total: number;
  /** Rounded down, so that 100 means all of them. */
  readonly percent: number;
}

type Counted = Pick<AuditedNumber, 'verdict' | 'ruledOut' | 'incidental'>;

export function isSettled({ verdict, ruledOut }: Counted): boolean {
  return verdict === 'tied' || ruledOut;
}

export function settledShare(numbers: readonly Counted[]): SettledShare {
  const settled = numbers.filter(isSettled).length;
  const total = numbers.filter((number) => isSettled(number) || !number.incidental).length;
  return { settled, total, percent: total === 0 ? 100 : Math.floor((100 * settled) / total) };
}
