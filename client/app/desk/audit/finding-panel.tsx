/** One audited number: its sentence, where it may come from, and what the writer can do with it. */
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { NumberSource } from '../../../../shared/audit.ts';
import type { TriedExpression } from '../../../../shared/protocol/desk-values.ts';
import { isSettled } from '../../../../shared/settled-share.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { useLive } from '../../live-resource.ts';
import { pageUrl } from '../../router.ts';
import { t } from '../../strings.ts';
import { evidenceOf } from '../evidence.ts';
import { deskIcons } from '../icons.ts';
import { OriginList } from '../origin/origin-view.tsx';
import { SourceLink } from '../origin/source-link.tsx';
import { ActionButton } from './action-button.tsx';
import { enqueue } from './commands.ts';
import { Expression, fileTitle, Likelihood, Sentence, stateIcons } from './finding-view.tsx';
import type { Finding } from './findings.ts';
import { canAccept, canReopen, editorUrlOf, idOf, type NumberList } from './number-list.ts';

interface FindingProps {
  readonly list: NumberList;
  readonly finding: Finding;
}

export function FindingPanel({ list, finding }: FindingProps): JSX.Element {
  const { file, number, state } = finding;
  const source = list.source.value;
  const isOpen = !isSettled(number);
  useEffect(() => void list.loadOthers(), [idOf(finding)]);
  const showList = (): void => {
    list.half.value = 'list';
  };
  return (
    <>
      <button type="button" class="ui-button ui-quiet desk-back" onClick={showList}>
        <Icon path={deskIcons.back} />
        {t('desk-audit-list')}
      </button>
      <div class="desk-finding-body" data-verdict={state} key={finding.key}>
        <div>
          <p class="desk-finding-top">
            <strong class="desk-verdict">
              <Icon path={stateIcons[state]} />
              {t(`desk-number-${state}`)}
            </strong>
            {file.page === undefined ? (
              <SourceLink at={number} />
            ) : (
              <a href={pageUrl(file.page)}>
                {fileTitle(file)}, {t('desk-line', { line: String(number.line) })}
              </a>
            )}
            <span class="desk-aside">
              {t('desk-audit-position', { place: list.index.value + 1, count: list.rows.value.length })}
            </span>
            <a class="ui-button ui-quiet" href={editorUrlOf(finding)} aria-keyshortcuts="E">
              <Icon path={deskIcons.edit} />
              <span class="ui-label">{t('desk-edit')}</span>
            </a>
          </p>
          <p class="desk-meaning">
            {t(`desk-meaning-${state}`)} {isOpen && !number.taggable && t('desk-audit-only-beside')}
            {number.template !== undefined && t('desk-audit-template', { template: number.template })}
          </p>
        </div>
        <blockquote>
          {number.subject && <cite>{number.subject}</cite>}
          <Sentence number={number} leadIn={400} />
        </blockquote>
        {(isOpen || source) && <Sources list={list} finding={finding} />}
        {source && <Origins key={source.expression} expression={source.expression} />}
      </div>
      <Actions list={list} finding={finding} />
    </>
  );
}

function Sources({ list, finding }: FindingProps): JSX.Element {
  const { number } = finding;
  const [sources, status, isOpen] = [list.sources.value, list.othersStatus.value, !isSettled(number)];
  const settledBy = number.isPrinted ? 'tag' : number.beside ? 'beside' : 'fact';
  const drawSource = (source: NumberSource, index: number): JSX.Element => (
    <label key={source.expression} class="desk-choice">
      <input
        type="radio"
        name="source"
        checked={source === list.source.value}
        onChange={() => enqueue(() => list.current.value?.key === finding.key && list.pick(source))}
        aria-keyshortcuts={String(index + 1)}
      />
      <strong data-agrees={source.agrees}>{source.valueText}</strong>
      <Expression text={source.expression} />
      <small>
        <Likelihood source={source} />{' '}
        {isOpen ? evidenceOf(source) : t('desk-audit-settled-by', { by: settledBy, holds: String(source.agrees) })}
      </small>
      <kbd>{index + 1}</kbd>
    </label>
  );
  const remark = status === 'loaded' ? sources.length === 0 && 'desk-audit-no-source' : `desk-audit-sources-${status}`;
  return (
    <fieldset class="desk-sources">
      <legend class="site-caption">{t(isOpen ? 'desk-audit-sources' : 'desk-audit-source')}</legend>
      {sources.map(drawSource)}
      {isOpen && (
        <p>
          <ActionButton shortcut="F" look="ui-quiet" command={() => list.search()}>
            <Icon path={icons.search} />
            {t('desk-audit-search')}
          </ActionButton>
          <span class="desk-aside" role="status">
            {remark && t(remark)}
          </span>
        </p>
      )}
    </fieldset>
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

function Actions({ list, finding }: FindingProps): JSX.Element {
  const source = list.source.value;
  const isOpen = !isSettled(finding.number);
  // While there is a selection, A and X are its keys.
  const isAlone = list.selected.value.length === 0;
  return (
    <div class="desk-actions">
      {canAccept(finding) && (
        <ActionButton shortcut="A" look="ui-primary" command={isAlone && source !== undefined && (() => list.accept())}>
          {source?.agrees === false ? t('desk-audit-mend', { value: source.valueText }) : t('desk-audit-tie')}
        </ActionButton>
      )}
      {isOpen && (
        <>
          <ActionButton shortcut="L" command={() => list.acceptLike()}>
            {t('desk-audit-like')}
          </ActionButton>
          <ActionButton shortcut="X" command={isAlone && (() => list.ruleOut())}>
            {t('desk-audit-rule-out')}
          </ActionButton>
        </>
      )}
      {canReopen(finding) && (
        <ActionButton shortcut="R" command={() => list.reopen()}>
          {t('desk-audit-reopen', { state: finding.state })}
        </ActionButton>
      )}
      <ActionButton shortcut="S" look="ui-quiet" command={() => list.moveBy(1)}>
        {t('desk-audit-pass')}
      </ActionButton>
    </div>
  );
}
