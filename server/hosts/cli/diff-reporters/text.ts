/** The changes for a terminal. What needs doing comes last, next to the prompt. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { type Paint, painter } from '../check-reporters/color.ts';
import { textReport } from '../check-reporters/text.ts';
import { type Alarm, alarmSections } from './alarms.ts';
import { type CardGroup, cardGroups } from './card-groups.ts';
import { alsoOn, entryLines, fileLine, splitBroken, summary, type ValueGroup, valueGroups } from './phrases.ts';

export function changesText(changes: Changes, files: FileSet, { color }: { color: boolean }): string {
  const paint = painter(color);
  const section = (title: string, lines: readonly string[]): string =>
    lines.length > 0
      ? `${paint('bold', title)}\n${lines.map((line) => (line === '' ? '\n' : `  ${line}\n`)).join('')}\n`
      : '';
  const described = (problems: readonly Diagnostic[]): string[] =>
    problems.length > 0 ? textReport(problems, files, { color }).trimEnd().split('\n') : [];
  const { staleFacts, others } = splitBroken(changes);
  return [
    section(
      'Changed values',
      valueGroups(changes.values).flatMap((group) => valueLines(group, paint)),
    ),
    section(
      'Sentences that read differently',
      changes.sentences.flatMap((change) => (change.card ? [] : sentenceLines(change, paint))),
    ),
    section(
      'Cards that read differently',
      cardGroups(changes.sentences, String).flatMap((group) => cardLines(group, paint)),
    ),
    section(
      'Pages',
      changes.pages.map(({ change, file }) => paint('plain', `${change} ${file}`)),
    ),
    section(
      'The tree',
      entryLines(changes.entries, String).map((line) => paint('plain', line)),
    ),
    ...alarmSections(changes, String).map(({ title, byCause }) =>
      section(
        title,
        [...byCause].flatMap(([cause, alarms]) => [
          paint('plain', cause),
          ...alarms.flatMap((alarm) => alarmLines(alarm, paint)),
        ]),
      ),
    ),
    section('Facts that went stale', described(staleFacts)),
    section('Newly broken', described(others)),
    section(
      'Not compared',
      changes.notes.map((note) => paint('plain', note)),
    ),
    `${paint('plain', `Since ${changes.revision} (${changes.commit.slice(0, 10)}): ${summary(changes)}.`)}\n`,
  ].join('');
}

function valueLines(group: ValueGroup, paint: Paint): string[] {
  return [
    `${paint('plain', group.path)}: ${paint('red', group.old)} → ${paint('green', group.new)}`,
    ...(group.others.length > 0 ? [paint('plain', `  ${alsoOn(group, String)}`)] : []),
    ...(group.cause ? [paint('dim', `  because of ${fileLine(group.cause)}`)] : []),
  ];
}

function sentenceLines(change: SentenceChange, paint: Paint): string[] {
  return [paint('plain', fileLine(change)), ...oldAndNew(change, paint)];
}

function cardLines({ heading, lines }: CardGroup, paint: Paint): string[] {
  return [paint('plain', heading), ...lines.flatMap((line) => oldAndNew(line, paint))];
}

function alarmLines({ at, verdict, sentence, advice }: Alarm, paint: Paint): string[] {
  return [
    `  ${paint('bold', formatLocation(at))}: ${paint('plain', verdict)}`,
    paint('yellow', `    | ${sentence}`),
    ...(advice === '' ? [] : [paint('plain', `    = ${advice}`)]),
  ];
}

function oldAndNew(change: Pick<SentenceChange, 'old' | 'new'>, paint: Paint): string[] {
  return [
    ...(change.old === null ? [] : [paint('red', `  - ${change.old}`)]),
    ...(change.new === null ? [] : [paint('green', `  + ${change.new}`)]),
  ];
}
