/** Typed numbers, stale ones first, beside the one that is being decided. */
import type { JSX, TargetedMouseEvent } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isSettled } from '../../../../shared/settled-share.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import { locale } from '../../store.ts';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { FilterToggles } from '../widgets/filter-toggles.tsx';
import { VirtualRows } from '../widgets/virtual-rows.tsx';
import { ActionButton } from './action-button.tsx';
import { auditUrl, covers, type Scope } from './addresses.ts';
import { backlog, enqueue } from './commands.ts';
import { FindingPanel } from './finding-panel.tsx';
import { fileTitle, Sentence, stateIcons, Whereabouts } from './finding-view.tsx';
import { countStates, type Finding, files, isWhole, states, worstFirst } from './findings.ts';
import { NumberList } from './number-list.ts';
import { OutcomeBar } from './outcome-bar.tsx';
import { ProgressNote } from './progress-note.tsx';
import { SearchDialog } from './search-dialog.tsx';
import { useShortcuts } from './shortcuts.ts';

export function ListScreen({ scope }: { readonly scope: Scope }): JSX.Element {
  const list = useMemo(
    () => new NumberList((file) => covers(scope, file), scope.show ? [scope.show] : ['stale', 'agrees', 'unknown']),
    [],
  );
  const ref = useRef<HTMLDivElement>(null);
  const [rows, index, finding] = [list.rows.value, list.index.value, list.current.value];
  const selected = new Set(list.selected.value);
  const counts = countStates(list.all.value);
  useListKeys(list);
  // Rows that arrive later must not slide another number under the writer's next key.
  useLayoutEffect(() => void (finding && list.moveBy(0)), [finding?.key]);
  useLayoutEffect(
    () => ref.current?.querySelector<HTMLElement>('[role="listbox"]')?.focus(),
    [rows.length > 0, locale.value],
  );

  const click = (row: Finding, { target, shiftKey, ctrlKey, metaKey }: TargetedMouseEvent<HTMLElement>): void => {
    const selects = ctrlKey || metaKey || (target instanceof Element && target.closest('.desk-tick') !== null);
    enqueue(() => {
      list.moveTo(
        list.rows.value.findIndex(({ key }) => key === row.key),
        shiftKey,
      );
      if (shiftKey) return;
      if (selects) list.toggle(row);
      else list.half.value = 'finding';
    });
  };
  const drawRow = (row: Finding, at: number, style: string): JSX.Element => (
    // biome-ignore lint/a11y: the list has the focus, and the screen handles the keys
    <div
      key={row.key}
      id={`Finding${at}`}
      role="option"
      style={style}
      data-verdict={row.state}
      aria-selected={at === index}
      aria-checked={isSettled(row.number) ? undefined : selected.has(row)}
      aria-posinset={at + 1}
      aria-setsize={rows.length}
      onClick={(event) => click(row, event)}
    >
      <span class="desk-tick">
        <Icon path={deskIcons.check} />
      </span>
      <Sentence number={row.number} leadIn={28} />
      <Whereabouts finding={row} />
      <Icon path={stateIcons[row.state]} />
      <span class="ui-hidden">{t(`desk-number-${row.state}`)}</span>
    </div>
  );
  return (
    <div ref={ref} class="desk-audit" data-step={finding ? list.half.value : 'list'}>
      <div class="desk-toolbar">
        <a class="ui-button ui-quiet" href={auditUrl()} title={t('desk-audit-overview')}>
          <Icon path={deskIcons.back} />
          <span class="ui-label">{t('desk-audit-overview')}</span>
        </a>
        <h1>{titleOf(scope)}</h1>
        <div class="desk-states">
          <FilterToggles
            marker="data-verdict"
            kinds={states.map((kind) => ({
              kind,
              icon: stateIcons[kind],
              label: t(`desk-number-${kind}`),
              hint: t(`desk-meaning-${kind}`),
              count: counts[kind],
            }))}
            hidden={list.hidden.value}
            onHide={(hidden) => {
              list.hidden.value = hidden;
            }}
          />
        </div>
      </div>
      {finding ? (
        <>
          <div class="desk-numbers">
            <BulkBar list={list} />
            <VirtualRows
              role="listbox"
              tabIndex={0}
              aria-label={t('desk-audit-list')}
              aria-activedescendant={`Finding${index}`}
              rows={rows}
              rowHeight={3.25}
              current={index}
              draw={drawRow}
            />
            <ProgressNote />
          </div>
          <div class="desk-finding" aria-busy={backlog.value > 0}>
            <FindingPanel list={list} finding={finding} />
          </div>
          {list.isSearching.value && <SearchDialog list={list} finding={finding} />}
        </>
      ) : (
        <EmptyList hasNumbers={list.all.value.length > 0} scope={scope} />
      )}
      <OutcomeBar onUndo={() => enqueue(() => list.undo())} />
    </div>
  );
}

function useListKeys(list: NumberList): void {
  const commands: Record<string, (event: KeyboardEvent) => unknown> = {
    ArrowDown: ({ shiftKey }) => list.moveBy(1, shiftKey),
    ArrowUp: ({ shiftKey }) => list.moveBy(-1, shiftKey),
    PageDown: ({ shiftKey }) => list.moveBy(10, shiftKey),
    PageUp: ({ shiftKey }) => list.moveBy(-10, shiftKey),
    Home: ({ shiftKey }) => list.moveTo(0, shiftKey),
    End: ({ shiftKey }) => list.moveTo(Number.POSITIVE_INFINITY, shiftKey),
    ...Object.fromEntries([0, 1, 2, 3, 4, 5].map((place) => [place + 1, () => list.pickAt(place)])),
    space: () => list.toggle(),
    a: () => list.accept(),
    e: () => list.edit(),
    f: () => list.search(),
    l: () => list.acceptLike(),
    p: () => list.acceptAll(),
    r: () => list.reopen(),
    s: () => list.moveBy(1),
    u: () => list.undo(),
    x: () => list.ruleOut(),
  };
  useShortcuts(
    Object.fromEntries(
      Object.entries(commands).map(([key, command]) => [key, (event: KeyboardEvent) => enqueue(() => command(event))]),
    ),
  );
}

function titleOf(scope: Scope): string {
  if (scope.list) return t('desk-audit-all', { kind: scope.list });
  const known = [...files.value.values()].find((file) => covers(scope, file));
  return fileTitle(known ?? { file: scope.file ?? scope.page ?? '', page: scope.page });
}

/** Acts on the selection, or with none on all that is listed. */
function BulkBar({ list }: { readonly list: NumberList }): JSX.Element {
  const selected = list.selected.value;
  const open = list.rows.value.filter(({ number }) => !isSettled(number));
  const count = list.acceptable(selected.length > 0 ? selected : list.rows.value).length;
  const selectAll = (): void => {
    list.selection.value = selected.length > 0 ? [] : open.map(({ key }) => key);
  };
  return (
    <div class="desk-bulk">
      <label>
        <input
          type="checkbox"
          checked={selected.length > 0}
          indeterminate={selected.length > 0 && selected.length < open.length}
          disabled={open.length === 0}
          onChange={selectAll}
        />
        {t('desk-audit-selected', { count: selected.length })}
      </label>
      {selected.length > 0 ? (
        <>
          <ActionButton shortcut="A" command={count > 0 && (() => list.accept())}>
            {t('desk-audit-accept-some', { count })}
          </ActionButton>
          <ActionButton shortcut="X" command={() => list.ruleOut()}>
            {t('desk-audit-rule-out-some', { count: selected.length })}
          </ActionButton>
        </>
      ) : (
        <ActionButton shortcut="P" command={count > 0 && (() => list.acceptAll())}>
          {t('desk-audit-accept-all', { count })}
        </ActionButton>
      )}
    </div>
  );
}

function EmptyList({ hasNumbers, scope }: { readonly hasNumbers: boolean; readonly scope: Scope }): JSX.Element {
  const isKnown = isWhole.value || (hasNumbers && !scope.list);
  const next = worstFirst.value.find((file) => file.open > 0 && !covers(scope, file));
  return (
    <div class="desk-empty">
      {isKnown ? <p role="status">{t(hasNumbers ? 'desk-audit-done' : 'desk-audit-none')}</p> : <ProgressNote />}
      {isKnown && next && (
        <a class="ui-button" href={auditUrl({ file: next.file })}>
          {t('desk-audit-next', { title: fileTitle(next) })}
        </a>
      )}
    </div>
  );
}
