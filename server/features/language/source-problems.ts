/** What the YAML and C#, saved or not, do to the pages: stale facts, and what an unsaved edit breaks. */
import { posix } from 'node:path';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Origin } from '../../../shared/origin.ts';
import { excerpt } from '../../../shared/page/page.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { Pacer } from '../../base/pacer.ts';
import { type Citation, citationAt, projectCitations } from './citations.ts';
import type { EditedProject } from './edited-project.ts';

export interface SourceProblem {
  /** On the line of YAML or C# that is to blame. It has no fixes of its own. */
  readonly diagnostic: Diagnostic;
  /** The same problem where the page has it, with its fixes. */
  readonly inPage: Diagnostic;
}

export interface SourceProblems {
  readonly inSources: readonly SourceProblem[];
  readonly inPages: readonly Diagnostic[];
}

export async function sourceProblems(project: EditedProject, pacer: Pacer): Promise<SourceProblems> {
  const inSources: SourceProblem[] = [];
  const inPages: Diagnostic[] = [];
  for (const citation of await projectCitations(project, pacer)) {
    if (citation.verdict === 'holds') continue;
    await pacer.pause();
    const { file, start, verdict } = citation;
    const saved = citationAt({ snapshot: project.saved, file, locale: project.saved.cultures.locale }, start);
    const isNew = saved?.verdict !== verdict || saved.valueText !== citation.valueText;
    const problem = isNew || verdict === 'stale' ? citation.problem() : undefined;
    const [inPage] = problem ? settleDiagnostics(project.snapshot.project.severities, [problem]) : [];
    if (!inPage) continue;
    inPages.push(inPage);
    const places = isNew ? editedPlaces(project, citation.origins(), saved?.origins() ?? []) : [];
    const blamed =
      places.length > 0
        ? places
        : citation
            .origins()
            .map(({ at }) => at)
            .slice(0, 1);
    for (const at of blamed) inSources.push({ diagnostic: onLine(project, at, citation, inPage), inPage });
  }
  return { inSources, inPages };
}

/**
 * The lines that the value reads now and did not before. Where there are none, as when a line was deleted or a parent
 * swapped, it is the first line that differs in the unsaved file that the value used to read, or else in the latest.
 */
function editedPlaces(project: EditedProject, now: readonly Origin[], before: readonly Origin[]): SourceLocation[] {
  const { unsaved, saved, snapshot } = project;
  const isEdited = ({ at, source }: Origin): boolean =>
    unsaved.includes(at.file) && !before.some((old) => old.at.file === at.file && old.source === source);
  const edited = new Map(now.filter(isEdited).map(({ at }) => [`${at.file}:${at.line}`, at]));
  if (edited.size > 0) return [...edited.values()];
  const path = unsaved.findLast((each) => before.some(({ at }) => at.file === each)) ?? unsaved.at(-1);
  const file = path === undefined ? undefined : snapshot.files.get(path);
  if (!file) return [];
  const old = saved.files.get(file.path)?.text ?? '';
  let same = 0;
  while (same < old.length && old[same] === file.text[same]) same++;
  return [file.locate(same)];
}

function onLine({ snapshot }: EditedProject, at: SourceLocation, citation: Citation, inPage: Diagnostic): Diagnostic {
  const line = snapshot.files.get(at.file)?.lines.line(at.line) ?? '';
  const where = `${posix.basename(inPage.file)}:${inPage.line}`;
  const start = citation.file.lines.offsetOf(inPage);
  const typed = excerpt(citation.file.text.slice(start, start + (inPage.length ?? 0)));
  const message =
    citation.verdict === 'stale'
      ? `${where} says ${typed}, but with this line it is ${excerpt(citation.valueText)}.`
      : `This edit breaks a ${citation.kind} at ${where}. ${inPage.message}`;
  const column = line.length - line.trimStart().length + 1;
  return {
    code: inPage.code,
    severity: inPage.severity,
    file: at.file,
    line: at.line,
    column,
    length: line.trim().length,
    message,
  };
}
