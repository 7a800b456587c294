/** Narrows the audit to one page or some verdicts, and shows how much of it is tied. */

import type { JSX } from 'preact';
import type { AuditedNumber } from '../../../../shared/audit.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { replaceParam, route } from '../../router.ts';
import { t } from '../../strings.ts';
import { FilterToggles } from '../widgets/filter-toggles.tsx';
import { pageTitle, verdictIcons } from './finding-view.tsx';
import { type Finding, verdictOrder } from './review.ts';

type Verdict = AuditedNumber['verdict'];

interface AuditToolbarProps {
  readonly all: readonly Finding[];
  /** Those of the chosen page, or all. */
  readonly onPage: readonly Finding[];
  readonly hidden: readonly Verdict[];
  onHide(verdicts: readonly Verdict[]): void;
}

export function AuditToolbar({ all, onPage, hidden, onHide }: AuditToolbarProps): JSX.Element {
  const only = route.value.params.get('page') ?? '';
  const byVerdict = groupBy(onPage, ({ number }) => number.verdict);
  const countOf = (verdict: Verdict): number => byVerdict.get(verdict)?.length ?? 0;
  const titles = new Map(all.flatMap(({ page }) => (page.page === undefined ? [] : [[page.page, pageTitle(page)]])));
  if (only !== '' && !titles.has(only)) titles.set(only, pageTitle({ file: only, page: only }));
  return (
    <div class="desk-toolbar">
      <select
        class="ui-input"
        aria-label={t('desk-audit-page')}
        value={only}
        onChange={(event) => replaceParam('page', event.currentTarget.value || undefined)}
      >
        <option value="">{t('desk-audit-all-pages')}</option>
        {[...titles]
          .sort(([, a], [, b]) => a.localeCompare(b))
          .map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
      </select>
      <div class="desk-shares" aria-hidden="true">
        {verdictOrder.map(
          (verdict) => countOf(verdict) > 0 && <span data-verdict={verdict} style={`flex-grow:${countOf(verdict)}`} />,
        )}
      </div>
      <FilterToggles
        marker="data-verdict"
        kinds={verdictOrder.map((kind) => ({
          kind,
          icon: verdictIcons[kind],
          label: t(`desk-number-${kind}`),
          count: countOf(kind),
        }))}
        hidden={hidden}
        onHide={onHide}
      />
    </div>
  );
}
