/** Holds a range's alarms to its labels, and prints the figures. */
import type { Row } from './labels.ts';
import type { RangeAlarm } from './range.ts';
import { share, table } from './report.ts';

interface Scored extends Pick<RangeAlarm, 'what'> {
  /** `missed` is text that a label calls stale, with no alarm. */
  readonly verdict: (typeof verdicts)[number];
  readonly alarm?: RangeAlarm;
}

export interface ScoredRange {
  readonly name: string;
  readonly scored: readonly Scored[];
}

const verdicts = ['right', 'wrong', 'unlabelled', 'missed'] as const;

export function scoreRange(name: string, alarms: readonly RangeAlarm[], labels: readonly Row[]): ScoredRange {
  const isOf = (label: Row, { file, line, column, what }: RangeAlarm): boolean =>
    label.file === file && Number(label.line) === line && Number(label.column) === column && label.what === what;
  const raised = alarms.map((alarm): Scored => {
    const verdict = labels.find((label) => isOf(label, alarm))?.verdict;
    return { what: alarm.what, verdict: verdict === 'stale' ? 'right' : verdict ? 'wrong' : 'unlabelled', alarm };
  });
  const missed = labels
    .filter((label) => label.verdict === 'stale' && !alarms.some((alarm) => isOf(label, alarm)))
    .map(({ what }): Scored => ({ what: what === 'name' ? 'name' : 'number', verdict: 'missed' }));
  return { name, scored: [...raised, ...missed] };
}

/** An alarm with no label counts against the share that is right. */
export function rangeTable(ranges: readonly ScoredRange[]): string {
  const all = { name: 'all', scored: ranges.flatMap(({ scored }) => scored) };
  const rows = [...ranges, all].flatMap(({ name, scored }) =>
    (['name', 'number'] as const).map((what) => {
      const counts = verdicts.map(
        (verdict) => scored.filter((each) => each.what === what && each.verdict === verdict).length,
      );
      const [right = 0, wrong = 0, unlabelled = 0, missed = 0] = counts;
      return [
        name,
        `${what}s`,
        ...counts.map(String),
        ...[wrong + unlabelled, missed].map((others) => share({ hits: right, of: right + others })),
      ];
    }),
  );
  return table([['', '', ...verdicts, 'alarms: right', 'stale: found'], ...rows]);
}

/** Each starts with the range's name, and goes on with the first columns of a label. */
export function alarmLines({ name, scored }: ScoredRange): string[] {
  return scored.flatMap(({ alarm, verdict }) => {
    if (!alarm) return [];
    const { file, line, column, what, probability, text, claim, sentence } = alarm;
    return [name, file, line, column, what, verdict, probability, text, claim, sentence].join('\t');
  });
}
