/** Arranges problems for a person to read: repeats of one cause together, and what players see first. */

import type { Diagnostic, Severity } from '../diagnostic.ts';
import { groupBy } from '../group-by.ts';
import { ownEntry } from '../value.ts';
import { contentCodes } from './content.ts';
import { guideCodes } from './guide.ts';
import { allCodes } from './index.ts';

/** In reading order. `visible` and `other` are warnings, by whether a player can notice them in the guidebook. */
const problemSections = ['errors', 'visible', 'other', 'notes'] as const;

export type ProblemSection = (typeof problemSections)[number];

export interface ProblemGroup<Problem extends Diagnostic = Diagnostic> {
  readonly section: ProblemSection;
  readonly code: string;
  readonly severity: Severity;
  /** The message that they share, or else what their code means. */
  readonly message: string;
  /** In the order given. */
  readonly problems: readonly [Problem, ...Problem[]];
  readonly fileCount: number;
}

/** The guide looks the same with these as without. A Fluent message that it does show has a code of its own. */
const invisibleCodes = /^(?:control-argument-unknown|tag-attribute-ignored|fact-unknown|fact-detached|fluent-.*)$/;
/** With more messages than this, one code's visible warnings are one group, or they would bury the other codes. */
const mostVisibleCauses = 8;

/** @param isOnPage Whether a problem is in a page that a guide entry uses. */
export function groupProblems<Problem extends Diagnostic>(
  problems: readonly Problem[],
  isOnPage: (problem: Problem) => boolean,
): ProblemGroup<Problem>[] {
  const bySection = groupBy(problems, (problem) => sectionOf(problem, isOnPage(problem)));
  return problemSections.flatMap((section) => {
    const all = bySection.get(section) ?? [];
    const ordered = [...all.filter(isOnPage), ...all.filter((problem) => !isOnPage(problem))];
    return [...groupBy(ordered, ({ code }) => code).values()]
      .flatMap((ofOneCode) => byCause(section, ofOneCode))
      .flatMap(([first, ...others]) => (first ? describe(section, [first, ...others]) : []));
  });
}

function sectionOf({ severity, code }: Diagnostic, isOnPage: boolean): ProblemSection {
  if (severity !== 'warning') return severity === 'error' ? 'errors' : 'notes';
  // The tree and the cards are made from YAML, so that is where their problems are.
  const showsInGuide = isOnPage || Object.hasOwn(guideCodes, code) || Object.hasOwn(contentCodes, code);
  return showsInGuide && !invisibleCodes.test(code) ? 'visible' : 'other';
}

function byCause<Problem extends Diagnostic>(section: ProblemSection, problems: Problem[]): Problem[][] {
  const byMessage = [...groupBy(problems, ({ message }) => message).values()];
  const keepsMessagesApart = section === 'errors' || (section === 'visible' && byMessage.length <= mostVisibleCauses);
  return keepsMessagesApart ? byMessage : [problems];
}

function describe<Problem extends Diagnostic>(
  section: ProblemSection,
  problems: [Problem, ...Problem[]],
): ProblemGroup<Problem> {
  const [{ code, severity, message }] = problems;
  const isShared = problems.every((problem) => problem.message === message);
  return {
    section,
    code,
    severity,
    message: isShared ? message : (ownEntry(allCodes, code)?.summary ?? message),
    problems,
    fileCount: new Set(problems.map(({ file }) => file)).size,
  };
}
