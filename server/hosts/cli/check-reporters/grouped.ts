/** The terminal's report: what players see comes first, and the repeats of one cause take a few lines. */

import type { ProblemGroup, ProblemSection } from '../../../../shared/codes/problem-groups.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import { problemGroups } from '../../../features/checks/problem-groups.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { type Paint, painter } from './color.ts';
import type { Report } from './report.ts';
import { counted, sinceLine, summaryLine, textReport } from './text.ts';

export interface GroupedOptions {
  readonly color: boolean;
  /** Whether to describe every repeat in full. */
  readonly all?: boolean;
}

const titles: Readonly<Record<ProblemSection, string>> = {
  errors: 'Errors',
  visible: 'Warnings that players can see',
  other: 'Other warnings',
  notes: 'Notes',
};
/** How many lines the repeats in a group may take. */
const mostLines: Readonly<Record<ProblemSection, number>> = { errors: 20, visible: 5, other: 2, notes: 2 };
const mostLineNumbers = 8;

export function groupedReport({ snapshot, diagnostics, since }: Report, options: GroupedOptions): string {
  const paint = painter(options.color);
  const sections = groupBy(problemGroups(snapshot, diagnostics), ({ section }) => section);
  const body = [...sections].map(([section, groups]) => {
    const count = groups.reduce((total, { problems }) => total + problems.length, 0);
    const title = sections.size > 1 ? `${paint('bold', `${titles[section]} (${count})`)}\n\n` : '';
    return title + groupsText(groups, snapshot.files, options);
  });
  if (!since) return `${body.join('')}${summaryLine(diagnostics)}\n`;
  return body.join('') + [...since.notes, sinceLine(since)].map((line) => `${paint('plain', line)}\n`).join('');
}

export function groupsText(groups: readonly ProblemGroup[], files: FileSet, { color, all }: GroupedOptions): string {
  const texts = groups.map((group) => {
    if (all || group.problems.length === 1) return textReport(group.problems, files, { color });
    const first = textReport([group.problems[0]], files, { color }).trimEnd();
    return `${[first, ...repeatLines(group, painter(color))].join('\n')}\n\n`;
  });
  return texts.join('');
}

function repeatLines({ section, problems: [first, ...repeats] }: ProblemGroup, paint: Paint): string[] {
  const isSameMessage = repeats.every(({ message }) => message === first.message);
  const rows = isSameMessage ? [...groupBy(repeats, ({ file }) => file).values()] : repeats.map((repeat) => [repeat]);
  // A line that says "and 1 more" might as well name it.
  const shown = rows.length > mostLines[section] + 1 ? rows.slice(0, mostLines[section]) : rows;
  const left = rows.slice(shown.length).flat();
  const leftIn = counted(new Set(left.map(({ file }) => file)).size, 'file');
  return [
    paint('dim', `  ${repeats.length} more like it:`),
    ...shown.map((row) =>
      paint('plain', `    ${isSameMessage ? placesInFile(row) : row.map(placeAndMessage).join('')}`),
    ),
    ...(left.length > 0 ? [paint('dim', `    and ${left.length} more in ${leftIn}, which "check --all" lists`)] : []),
  ];
}

function placesInFile(problems: readonly Diagnostic[]): string {
  const lines = [...new Set(problems.map(({ line }) => line))];
  const more = lines.length > mostLineNumbers ? ` and ${counted(lines.length - mostLineNumbers, 'more line')}` : '';
  return `${problems[0]?.file}:${lines.slice(0, mostLineNumbers).join(', ')}${more}`;
}

function placeAndMessage(problem: Diagnostic): string {
  return `${formatLocation(problem)}: ${problem.message}`;
}
