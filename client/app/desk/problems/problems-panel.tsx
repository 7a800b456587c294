/** Everything that `protodata check` would report, kept current. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Diagnostic, Severity } from '../../../../shared/diagnostic.ts';
import type { ProjectProblem } from '../../../../shared/protocol/desk.ts';
import { fold } from '../../../../shared/search/entity-search.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { route, useTitle } from '../../router.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { describeError } from '../ask.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings } from '../origin/source-link.tsx';
import { projectProblems } from '../project.ts';
import { useVisitState } from '../visit-state.ts';
import { FilterToggles } from '../widgets/filter-toggles.tsx';
import { ProblemList, type ProblemRow } from './problem-list.tsx';

/** The page in the editor. Its problems come first, in place of those of its saved file. */
export interface OpenPage {
  readonly page: string | null;
  readonly diagnostics: readonly Diagnostic[];
}

const severities: readonly Severity[] = ['error', 'warning', 'note'];

export function ProblemsScreen(): JSX.Element {
  useTitle(t('desk-problems'));
  return (
    <>
      <h1 class="ui-hidden">{t('desk-problems')}</h1>
      <ProblemsPanel key={route.value.visit.key} tools={<EditorSettings />} />
    </>
  );
}

/** Notes ask for nothing, and are not counted. */
export function ProblemCount({
  problems = [],
}: {
  readonly problems: readonly Diagnostic[] | undefined;
}): ComponentChildren {
  const counted = problems.filter(({ severity }) => severity !== 'note');
  const worst = counted.some(({ severity }) => severity === 'error') ? 'ui-error' : 'ui-warning';
  return counted.length > 0 && <span class={`ui-badge ${worst}`}>{counted.length}</span>;
}

export function ProblemsPanel({
  open,
  tools,
}: {
  readonly open?: OpenPage;
  readonly tools?: ComponentChildren;
}): JSX.Element {
  const { data, error } = projectProblems.value;
  const [query, setQuery] = useVisitState('problems query', '');
  const [hidden, setHidden] = useVisitState<readonly Severity[]>('problems hidden', []);
  const all = useMemo(() => rowsOf(data?.problems ?? [], open), [data, open?.page, open?.diagnostics]);
  const rows = useMemo(() => {
    const words = fold(query).split(/\s+/);
    const passes = (text: string): boolean => words.every((word) => text.includes(word));
    return all.filter(
      ({ severity, file, code, message }) => !hidden.includes(severity) && passes(fold(`${file} ${code} ${message}`)),
    );
  }, [all, query, hidden]);
  const nothing = data ? t(all.length > 0 ? 'desk-no-matching-problems' : 'desk-no-problems') : t('desk-checking');
  return (
    <div class="desk-problems">
      <div class="desk-toolbar">
        <div class="desk-field">
          <Icon path={icons.filter} />
          <input
            class="ui-input"
            aria-label={t('desk-filter-problems')}
            placeholder={t('desk-filter-problems')}
            value={query}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
        </div>
        <FilterToggles
          marker="data-severity"
          kinds={severities.map((kind) => ({
            kind,
            icon: deskIcons[kind],
            label: t(`desk-${kind}s`),
            count: all.filter(({ severity }) => severity === kind).length,
          }))}
          hidden={hidden}
          onHide={setHidden}
        />
        {tools}
      </div>
      {error && <p class="desk-empty">{describeError(error)}</p>}
      {rows.length > 0 ? (
        <ProblemList key={query} name={`problems ${query}`} rows={rows} />
      ) : (
        !error && (
          <p class="desk-empty" role="status">
            {nothing}
          </p>
        )
      )}
    </div>
  );
}

function rowsOf(saved: readonly ProjectProblem[], open: OpenPage | undefined): ProblemRow[] {
  const own = open?.diagnostics.map((found) => ({ ...found, draftUrl: editUrl(open.page, found) })) ?? [];
  // A draft is text, so only the saved file can be at fault for its encoding.
  const others = saved.filter(({ page, code }) => !open || page !== open.page || code.startsWith('file-'));
  return [...own, ...others];
}
