/** One audited number: its sentence, where it may come from, and what the writer can do with it. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { NumberSource } from '../../../../shared/audit.ts';
import type { Sources } from '../../../../shared/protocol/desk-audit.ts';
import type { TriedExpression } from '../../../../shared/protocol/desk-values.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import { useLive } from '../../live-resource.ts';
import { navigate, pageUrl } from '../../router.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { OriginList } from '../origin/origin-view.tsx';
import { SourceLink } from '../origin/source-link.tsx';
import { pageTitle, Sentence, verdictIcons } from './finding-view.tsx';
import type { Finding } from './review.ts';
import { useShortcuts } from './shortcuts.ts';

interface FindingPanelProps {
  readonly finding: Finding;
  /** Its place in the list, in words. */
  readonly position: string;
  /** With no source, the number is ruled out. */
  onDecide(source: NumberSource | undefined): void;
  onPass(): void;
}

const mostSources = 5;

export function FindingPanel({ finding, position, onDecide, onPass }: FindingPanelProps): JSX.Element {
  const { page, number } = finding;
  const { verdict, line, taggable } = number;
  const { sources, loading } = useSources(finding);
  // Where the audit does not know, nothing is chosen until the writer chooses.
  const [wanted, setWanted] = useState<string>();
  const source = sources.find(({ expression }) => expression === wanted) ?? number.source;
  const undecided = verdict !== 'tied' && page.page !== undefined;
  const accept = undecided && taggable && source ? () => onDecide(source) : undefined;
  const ruleOut = undecided ? () => onDecide(undefined) : undefined;
  const editor = page.page === undefined ? undefined : editUrl(page.page, number);
  useShortcuts({
    ...Object.fromEntries(sources.map(({ expression }, index) => [index + 1, () => setWanted(expression)])),
    a: accept,
    s: onPass,
    x: ruleOut,
    e: () => editor && navigate(editor),
  });
  return (
    <>
      <div class="desk-finding-body" data-verdict={verdict}>
        <p class="desk-finding-top">
          <strong class="desk-verdict">
            <Icon path={verdictIcons[verdict]} />
            {t(`desk-number-${verdict}`)}
          </strong>
          {page.page === undefined ? (
            <SourceLink at={number} />
          ) : (
            <a href={pageUrl(page.page)}>
              {pageTitle(page)}, {t('desk-line', { line: String(line) })}
            </a>
          )}
          <span class="desk-aside">{position}</span>
        </p>
        <blockquote>
          <Sentence number={number} leadIn={400} />
        </blockquote>
        {page.page === undefined && <p class="desk-caution">{t('desk-audit-no-entry')}</p>}
        {undecided && !taggable && <p class="desk-caution">{t('desk-audit-untaggable')}</p>}
        {sources.length > 0 ? (
          <fieldset class="desk-sources">
            <legend class="site-caption">{t(verdict === 'tied' ? 'desk-audit-source' : 'desk-audit-sources')}</legend>
            {sources.map((each, index) => drawSource(each, index, each === source, () => setWanted(each.expression)))}
          </fieldset>
        ) : (
          undecided && <p class="desk-aside">{t(loading ? 'desk-audit-looking' : 'desk-audit-no-source')}</p>
        )}
        {source && <Origins key={source.expression} expression={source.expression} />}
      </div>
      <div class="desk-actions">
        <Action shortcut="A" onClick={accept} primary>
          {source?.agrees === false ? t('desk-audit-mend', { value: source.valueText }) : t('desk-audit-tie')}
        </Action>
        <Action shortcut="S" onClick={onPass}>
          {t('desk-audit-pass')}
        </Action>
        <Action shortcut="X" onClick={ruleOut}>
          {t('desk-audit-rule-out')}
        </Action>
        {editor && (
          <a class="ui-button ui-quiet" href={editor} aria-keyshortcuts="E">
            {t('desk-edit')}
          </a>
        )}
      </div>
    </>
  );
}

/** The audit's own choice comes first, and at once. */
function useSources({ page, number }: Finding): { readonly sources: NumberSource[]; readonly loading: boolean } {
  const query = new URLSearchParams({ page: page.page ?? '', offset: String(number.start) });
  const asks = page.page !== undefined && number.verdict !== 'tied';
  const { data, loading } = useLive<Sources>(asks ? `desk/audit/sources?${query}` : undefined);
  const fetched = !loading && data?.etag === page.etag ? data.sources : [];
  const others = fetched.filter(({ expression }) => expression !== number.source?.expression);
  return { sources: [...(number.source ? [number.source] : []), ...others].slice(0, mostSources), loading };
}

function drawSource(source: NumberSource, index: number, checked: boolean, choose: () => void): JSX.Element {
  const { expression, valueText, evidence } = source;
  return (
    <label key={expression} class="desk-choice">
      <input type="radio" name="source" checked={checked} onChange={choose} aria-keyshortcuts={String(index + 1)} />
      <strong>{valueText}</strong>
      <code>{expression.split(/(?=[.[])/).map((step) => [<wbr />, step])}</code>
      <small lang="en">{evidence}</small>
      <kbd>{index + 1}</kbd>
    </label>
  );
}

function Origins({ expression }: { readonly expression: string }): ComponentChildren {
  const { data } = useLive<TriedExpression>(`desk/expression?${new URLSearchParams({ text: expression })}`);
  if (!data?.origins.length) return null;
  return (
    <div>
      <h2 class="site-caption">{t('desk-origin')}</h2>
      <OriginList origins={data.origins} more={data.moreOrigins} />
    </div>
  );
}

interface ActionProps {
  readonly shortcut: string;
  readonly primary?: boolean;
  readonly onClick: (() => void) | undefined;
  readonly children: ComponentChildren;
}

function Action({ shortcut, primary, onClick, children }: ActionProps): JSX.Element {
  const look = primary ? 'ui-button ui-primary' : 'ui-button';
  return (
    <button type="button" class={look} disabled={!onClick} aria-keyshortcuts={shortcut} onClick={onClick}>
      {children}
    </button>
  );
}
