/** What the YAML and C#, saved or not, do to the pages: the tags and facts that fail, and the lines to blame. */
import { posix } from 'node:path';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Origin } from '../../../shared/origin.ts';
import { excerpt } from '../../../shared/page/page.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { Steps } from '../../base/resumable.ts';
import { type Citation, citationAt, projectCitations } from './citations.ts';
import type { EditedProject } from './edited-project.ts';
import { citationsByLine } from './quoted-lines.ts';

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

export function* sourceProblems(project: EditedProject): Steps<SourceProblems> {
  return yield* problemsOf(project, yield* projectCitations(project));
}

/**
 * A quick first answer after an edit to `path`: only the tags and facts that read the saved file are worked out again.
 * It may miss some, as when the edit overrides an inherited value.
 */
export function* likeliestProblems(project: EditedProject, path: string): Steps<SourceProblem[]> {
  const { saved, snapshot } = project;
  const readers = [...(yield* citationsByLine({ ...project, snapshot: saved }, path)).values()].flat();
  const citations: Citation[] = [];
  for (const { file, start } of new Set(readers)) {
    const citation = citationAt({ snapshot, file, locale: snapshot.cultures.locale }, start);
    if (citation) citations.push(citation);
    yield;
  }
  const { inSources } = yield* problemsOf(project, citations);
  return inSources.filter(({ diagnostic }) => diagnostic.file === path);
}

function* problemsOf(project: EditedProject, citations: readonly Citation[]): Steps<SourceProblems> {
  const inSources: SourceProblem[] = [];
  const inPages: Diagnostic[] = [];
  for (const citation of citations) {
    const problem = citation.problem();
    const [inPage] = problem ? settleDiagnostics(project.snapshot.project.severities, [problem]) : [];
    if (!inPage) continue;
    inPages.push(inPage);
    for (const at of blamedPlaces(project, citation))
      inSources.push({ diagnostic: onLine(project, at, citation, inPage), inPage });
    yield;
  }
  return { inSources, inPages };
}

/** The unsaved edit that changed it, or else for a stale fact the line that sets its value. */
function blamedPlaces(
  project: EditedProject,
  { file, start, verdict, valueText, origins }: Citation,
): SourceLocation[] {
  const saved = citationAt({ snapshot: project.saved, file, locale: project.saved.cultures.locale }, start);
  const isChanged = saved?.verdict !== verdict || saved.valueText !== valueText;
  const edited = isChanged ? editedPlaces(project, origins(), saved?.origins() ?? []) : [];
  const [setter] = verdict === 'stale' ? origins() : [];
  return edited.length > 0 || !setter ? edited : [setter.at];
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
