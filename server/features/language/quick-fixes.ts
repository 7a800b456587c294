/** What can be done at a place: in a page, its problems' fixes and tying a number; in YAML or C#, mending the pages. */
import { posix } from 'node:path';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import type { Tie, UntiedNumber } from '../../../shared/protocol/language.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Steps } from '../../base/resumable.ts';
import { judgeEntries } from '../audit/beside/judge-entries.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { checkPage } from '../checks/check-page.ts';
import type { EditedProject } from './edited-project.ts';
import type { PageDocument } from './page-document.ts';
import { type SourceProblem, sourceProblems } from './source-problems.ts';

export interface QuickFix<Problem> {
  readonly title: string;
  /** By the path of their file. */
  readonly edits: ReadonlyMap<string, Fix['edits']>;
  /** Whether an editor may make it with no list to choose from. */
  readonly isPreferred: boolean;
  readonly mends: readonly Problem[];
}

const mostTies = 4;

/** For the problems that the span touches, or else for any on its lines. */
export function pageFixes({ snapshot, file }: PageDocument, span: Span): QuickFix<Diagnostic>[] {
  const found = isDescriptionFile(file)
    ? judgeEntries(snapshot, file).flatMap(({ diagnostic }) => (diagnostic?.file === file.path ? diagnostic : []))
    : checkPage(snapshot, file);
  const fixable = found.filter(({ fixes = [] }) => fixes.length > 0);
  const touched = fixable.filter((problem) => {
    const start = file.lines.offsetOf(problem);
    return start <= span.end && span.start <= start + (problem.length ?? 1);
  });
  const [first, last] = [file.locate(span.start).line, file.locate(span.end).line];
  const problems = touched.length > 0 ? touched : fixable.filter(({ line }) => first <= line && line <= last);
  return problems.flatMap((problem) =>
    (problem.fixes ?? []).map(({ title, edits, safe }) => ({
      title,
      edits: new Map([[file.path, edits]]),
      isPreferred: safe,
      mends: [problem],
    })),
  );
}

/** A list of fixes shows no evidence, so only the likely source may offer to change the number. */
function offeredTies({ sources, isLikely }: UntiedNumber): Tie[] {
  return sources.filter(({ agrees }, index) => agrees || (isLikely && index === 0)).slice(0, mostTies);
}

/** The same choices as `numberFixes`, for the facts file. A null source rules the number out. */
export function besideChoices(number: UntiedNumber): { title: string; source: Tie | null }[] {
  if (!number.beside) return [];
  const ties = offeredTies(number).filter(({ agrees, correction }) => agrees || correction);
  return [
    ...ties.map((source) => ({ title: `In the facts file: ${tieTitle(number.text, source)}`, source })),
    { title: `In the facts file: Mark ${number.text} as not from the game`, source: null },
  ];
}

export function numberFixes(path: string, number: UntiedNumber): QuickFix<never>[] {
  const { text, ruleOut } = number;
  const choices = [
    ...offeredTies(number).map((source) => ({ title: tieTitle(text, source), edit: source.edit })),
    { title: `Mark ${text} as not from the game`, edit: ruleOut },
  ];
  return choices.flatMap(({ title, edit }) =>
    edit ? { title, edits: new Map([[path, [edit]]]), isPreferred: false, mends: [] } : [],
  );
}

function tieTitle(typed: string, { expression, value, agrees, correction, doubt }: Tie): string {
  if (agrees) return `Tie ${typed} to ${expression}`;
  return correction && doubt ? `${correction}. ${doubt}` : `Write ${value} for ${typed}, and tie it to ${expression}`;
}

/** For the stale facts that are flagged on these lines: all the safe repairs at once, then each by itself. */
export function* sourceFixes(
  project: EditedProject,
  path: string,
  [first, last]: readonly [first: number, last: number],
): Steps<QuickFix<SourceProblem>[]> {
  // An editor decodes a page in a legacy code page in its own way, so our offsets hold only once it is open.
  const isLegible = (page: string): boolean =>
    project.drafts.has(page) || project.snapshot.files.get(page)?.diagnostics.length === 0;
  const flagged = (yield* sourceProblems(project)).inSources.filter(
    ({ diagnostic: { file, line, code }, inPage }) =>
      code === 'fact-stale' && file === path && first <= line && line <= last && isLegible(inPage.file),
  );
  // A fact is flagged on each edited line that it reads, and is mended once.
  const repairs = [...new Map(flagged.map((problem) => [problem.inPage, problem])).values()].flatMap((problem) =>
    (problem.inPage.fixes ?? []).map((fix) => ({ problem, fix })),
  );
  const safe = repairs.filter(({ fix }) => fix.safe);
  const combine = (title: string, chosen: typeof repairs, isPreferred: boolean): QuickFix<SourceProblem> => {
    const edits = new Map<string, Fix['edits']>();
    for (const { problem, fix } of chosen)
      edits.set(problem.inPage.file, [...(edits.get(problem.inPage.file) ?? []), ...fix.edits]);
    return { title, edits, isPreferred, mends: chosen.map(({ problem }) => problem) };
  };
  const each = repairs.map((repair) => {
    const { file, line } = repair.problem.inPage;
    return combine(
      `${repair.fix.title} in ${posix.basename(file)}:${line}`,
      [repair],
      repair.fix.safe && safe.length === 1,
    );
  });
  const where = safe.some(({ problem }) => isDescriptionFile({ path: problem.inPage.file })) ? '' : ' in the guidebook';
  return safe.length > 1 ? [combine(`Mend ${safe.length} facts${where}`, safe, true), ...each] : each;
}
