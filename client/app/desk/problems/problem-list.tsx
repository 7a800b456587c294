/** Problems under their headings, with what players see first and the repeats of one cause folded into one line. */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { groupProblems, type ProblemGroup } from '../../../../shared/codes/problem-groups.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { ProjectProblem } from '../../../../shared/protocol/desk.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { formatLocation } from '../../../../shared/source-location.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { deskIcons } from '../icons.ts';
import { SourceLink, sourceUrl } from '../origin/source-link.tsx';
import { useKeptScroll, useVisitState } from '../visit-state.ts';

export interface ProblemRow extends ProjectProblem {
  /** Set for a problem of the page that is open in the editor. */
  readonly draftUrl?: string;
}

type Group = ProblemGroup<ProblemRow>;

const shownAtOnce = 50;

/** @param name The key under which its scroll position and open groups are remembered. */
export function ProblemList({
  name: list,
  rows,
}: {
  readonly name: string;
  readonly rows: readonly ProblemRow[];
}): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useKeptScroll(list, ref);
  const sections = useMemo(() => sectionsOf(rows), [rows]);
  return (
    <div ref={ref} class="desk-problem-list">
      {sections.map(([name, groups]) => (
        <section key={name}>
          <h2 class="site-caption">
            {t(`desk-section-${name}`)} <span>{groups.reduce((sum, { problems }) => sum + problems.length, 0)}</span>
          </h2>
          <Batches name={name} items={groups} draw={drawGroup} />
        </section>
      ))}
    </div>
  );
}

function sectionsOf(rows: readonly ProblemRow[]): [name: string, groups: Group[]][] {
  const inDraft = groupProblems(
    rows.filter(({ draftUrl }) => draftUrl),
    () => true,
  );
  const saved = groupProblems(
    rows.filter(({ draftUrl }) => !draftUrl),
    ({ page }) => page !== undefined,
  );
  return [...groupBy(inDraft, () => 'draft'), ...groupBy(saved, ({ section }) => section)];
}

function drawGroup(group: Group): JSX.Element {
  const { code, message, problems } = group;
  // Keyed by its cause, so that a group stays open while its problems are mended one by one.
  return (
    <li key={`${code} ${message}`}>{problems.length > 1 ? <Repeats group={group} /> : drawProblem(problems[0])}</li>
  );
}

function drawProblem(problem: ProblemRow): JSX.Element {
  const { severity, message, hint, code, related } = problem;
  return (
    <>
      <a class="desk-problem" data-severity={severity} href={urlOf(problem)}>
        {drawSeverity(problem)}
        <strong>{message}</strong>
        {hint && <span>{hint}</span>}
        <small>
          {drawLocation(problem)}
          <code>{code}</code>
        </small>
      </a>
      {related?.map((place) => (
        <p class="desk-related">
          {place.message} <SourceLink at={place} />
        </p>
      ))}
    </>
  );
}

function Repeats({ group }: { readonly group: Group }): JSX.Element {
  const { severity, message, code, problems, fileCount } = group;
  const [open, setOpen] = useVisitState(`problems open ${code} ${message}`, false);
  const [{ hint }] = problems;
  const sharedHint = problems.every((problem) => problem.hint === hint) ? hint : undefined;
  const drawRepeat = (problem: ProblemRow): JSX.Element => (
    <li>
      <a class="desk-problem desk-repeat" href={urlOf(problem)}>
        {problem.message !== message && <strong>{problem.message}</strong>}
        {problem.hint !== sharedHint && <span>{problem.hint}</span>}
        <small>{drawLocation(problem)}</small>
      </a>
    </li>
  );
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary class="desk-problem" data-severity={severity}>
        {drawSeverity(group)}
        <strong>{message}</strong>
        {sharedHint && <span>{sharedHint}</span>}
        <small>
          <b>
            <Icon path={icons.chevron} />
            {t('desk-repeats', { count: problems.length, files: fileCount })}
          </b>
          <code>{code}</code>
        </small>
      </summary>
      {open && <Batches name={`${code} ${message}`} items={problems} draw={drawRepeat} />}
    </details>
  );
}

/** A list that draws its items a batch at a time, since a broken checkout can have thousands. */
function Batches<Item>({
  name,
  items,
  draw,
}: {
  readonly name: string;
  readonly items: readonly Item[];
  draw(item: Item): JSX.Element;
}): JSX.Element {
  const [shown, setShown] = useVisitState(`problems shown ${name}`, shownAtOnce);
  return (
    <ul>
      {items.slice(0, shown).map(draw)}
      {items.length > shown && (
        <li key="more" class="desk-more">
          <button type="button" class="ui-button" onClick={() => setShown(shown * 3)}>
            {t('desk-show-more', { count: items.length - shown })}
          </button>
        </li>
      )}
    </ul>
  );
}

function drawSeverity({ severity }: Pick<ProblemRow, 'severity'>): ComponentChildren {
  return [<Icon path={deskIcons[severity]} />, <span class="ui-hidden">{t(`desk-${severity}`)}</span>];
}

function drawLocation(problem: ProblemRow): JSX.Element {
  return (
    <span>
      <bdi>{formatLocation(problem)}</bdi>
    </span>
  );
}

function urlOf(problem: ProblemRow): string | undefined {
  return problem.draftUrl ?? (problem.page === undefined ? sourceUrl(problem) : editUrl(problem.page, problem));
}
