/** One member on every entity that has it, sortable, with a bar for each number. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { magnitudeOf } from '../../../../shared/format/magnitude.ts';
import type { Comparison } from '../../../../shared/protocol/desk.ts';
import type { Entity } from '../../../../shared/search/entity-search.ts';
import { isUnknown, type ValuePath } from '../../../../shared/value.ts';
import { useLive } from '../../live-resource.ts';
import { locale } from '../../store.ts';
import { t } from '../../strings.ts';
import { apiPath } from '../addresses.ts';
import { describeError } from '../ask.ts';
import { VirtualRows } from '../widgets/virtual-rows.tsx';
import { EntityPicture } from './entity-picture.tsx';
import { summaryOf } from './value-text.ts';

interface ComparisonTableProps {
  readonly path: ValuePath;
  readonly names: ReadonlyMap<string, Entity> | undefined;
  onPick(prototype: string): void;
}

interface Row {
  readonly id: string;
  readonly name: string;
  readonly text: string;
  readonly magnitude: number | undefined;
  /** Why the value is unknown. */
  readonly reason: string | undefined;
}

interface Order {
  readonly column: 'name' | 'value';
  readonly descending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

// biome-ignore-start lint/a11y: a <table> can't hold rows that are placed by hand, and a row's button takes the focus
export function ComparisonTable({ path, names, onPick }: ComparisonTableProps): JSX.Element {
  const { data, error } = useLive<Comparison>(apiPath('desk', 'members', path.component, path.member));
  const [order, setOrder] = useState<Order>({ column: 'value', descending: true });
  const unsorted = useMemo(() => (data ? rowsOf(data, names) : []), [data, names, locale.value]);
  const rows = useMemo(() => sortRows(unsorted, order), [unsorted, order]);
  const barOf = useMemo(() => barScale(unsorted), [unsorted]);
  if (!data) return <p class="desk-empty">{error ? describeError(error) : t('state-loading')}</p>;

  const header = (column: Order['column'], label: string): JSX.Element => {
    const sorted = order.column === column;
    const descending = sorted ? !order.descending : column === 'value';
    return (
      <div role="columnheader" aria-sort={sorted ? (order.descending ? 'descending' : 'ascending') : undefined}>
        <button type="button" class="ui-button ui-quiet" onClick={() => setOrder({ column, descending })}>
          {label}
        </button>
      </div>
    );
  };
  const drawRow = (row: Row, index: number, style: string): JSX.Element => (
    <div key={row.id} role="row" style={style} aria-rowindex={index + 2} aria-current={row.id === path.prototype}>
      <div role="cell">
        <button type="button" class="desk-entity" onClick={() => onPick(row.id)}>
          <EntityPicture id={row.id} />
          <span>{row.name}</span>
          <small>{row.id}</small>
        </button>
      </div>
      <div role="cell" class="desk-amount" title={row.reason ?? row.text}>
        <span>{row.text}</span>
        {row.magnitude !== undefined && (
          <span class="desk-bar">
            <span style={barOf(row.magnitude)} />
          </span>
        )}
      </div>
    </div>
  );
  return (
    <div class="desk-comparison" role="table" aria-label={t('desk-tab-compare')} aria-rowcount={rows.length + 1}>
      <div role="row" aria-rowindex={1}>
        {header('name', t('desk-prototype-count', { count: rows.length }))}
        {header('value', t('desk-column-value'))}
      </div>
      <VirtualRows role="rowgroup" rows={rows} rowHeight={3} subject={order} draw={drawRow} />
    </div>
  );
}
// biome-ignore-end lint/a11y: see above

function rowsOf({ values, rows }: Comparison, names: ComparisonTableProps['names']): Row[] {
  const cells = values.map((value) => ({
    text: summaryOf(value),
    magnitude: magnitudeOf(value),
    reason: isUnknown(value) ? value.reason : undefined,
  }));
  return rows.flatMap(([id, place]) => {
    const cell = cells[place];
    return cell ? { id, name: names?.get(id)?.name || id, ...cell } : [];
  });
}

/** Whichever way it runs, numbers come before what is not one. */
function sortRows(rows: readonly Row[], { column, descending }: Order): Row[] {
  const sign = descending ? -1 : 1;
  if (column === 'name') return rows.toSorted((a, b) => sign * collator.compare(a.name, b.name));
  return rows.toSorted((a, b) => {
    if (a.magnitude !== undefined && b.magnitude !== undefined) return sign * (a.magnitude - b.magnitude) || 0;
    if (a.magnitude !== b.magnitude) return a.magnitude === undefined ? 1 : -1;
    return a.text === b.text ? 0 : sign * collator.compare(a.text, b.text);
  });
}

/** Bars start at zero, and negative ones run left of it. An infinite one is as long as the longest. */
function barScale(rows: readonly Row[]): (magnitude: number) => string {
  const finite = rows.map(({ magnitude = 0 }) => magnitude).filter(Number.isFinite);
  const low = finite.reduce((a, b) => Math.min(a, b), 0);
  const high = finite.reduce((a, b) => Math.max(a, b), 0);
  const percent = (at: number): number => (100 * (Math.min(Math.max(at, low), high) - low)) / (high - low || 1);
  return (magnitude) => `left:${percent(Math.min(magnitude, 0))}%;right:${100 - percent(Math.max(magnitude, 0))}%`;
}
