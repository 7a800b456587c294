/** The value browser's middle column: the chosen prototype, and its members as a tree. */
import type { JSX } from 'preact';
import type { PrototypeDetails } from '../../../../shared/protocol/desk.ts';
import type { KindPrototype } from '../../../../shared/protocol/desk-values.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { isUnknown } from '../../../../shared/value.ts';
import type { Live } from '../../live-resource.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { SourceLink } from '../origin/source-link.tsx';
import { Picker } from '../widgets/picker.tsx';
import { EntityPicture } from './entity-picture.tsx';
import type { ComponentRow, MemberRow, ValueRow } from './member-tree.ts';
import { briefText } from './value-text.ts';

interface MemberColumnProps {
  readonly live: Live<PrototypeDetails | KindPrototype>;
  readonly rows: readonly MemberRow[];
  readonly chosen: number;
  readonly filter: string;
  onFilter(filter: string): void;
  onChoose(row: ValueRow): void;
  onToggle(row: ValueRow): void;
  onConfirm(byKeyboard: boolean): void;
}

export function MemberColumn(props: MemberColumnProps): JSX.Element {
  const { live, rows, chosen, onChoose, onToggle } = props;
  const details = live.data;

  /** As in any tree: right opens, and left closes or goes to the parent. */
  const moveSideways = (direction: 1 | -1): void => {
    const row = rows[chosen];
    if (row?.kind !== 'value') return;
    const parent = rows.slice(0, chosen).findLast((other) => other.kind === 'value' && other.depth < row.depth);
    if (row.open === direction < 0) onToggle(row);
    else if (direction < 0 && parent?.kind === 'value') onChoose(parent);
  };
  const click = (row: MemberRow, { target }: MouseEvent): void => {
    if (row.kind !== 'value') return;
    const onArrow = target instanceof Element && target.closest('.desk-branch') !== null;
    if (row.open === false || (row.open && onArrow)) onToggle(row);
    else props.onConfirm(false);
  };
  return (
    <>
      {details && <Heading details={details} />}
      <Picker
        label={t('desk-search-members')}
        query={props.filter}
        rows={rows}
        rowHeight={2.125}
        chosen={chosen}
        subject={details?.id}
        summary={summaryOf(live, rows)}
        onQuery={props.onFilter}
        onChoose={(row) => row.kind === 'value' && onChoose(row)}
        onConfirm={props.onConfirm}
        onClick={click}
        onSideways={moveSideways}
        isHeading={({ kind }) => kind === 'component'}
        draw={(row) => (row.kind === 'value' ? drawValue(row) : drawComponent(row))}
      />
    </>
  );
}

function summaryOf({ data, error, loading }: MemberColumnProps['live'], rows: readonly MemberRow[]): string {
  if (error) return describeError(error);
  if (!data) return loading ? t('state-loading') : '';
  if ('value' in data && isUnknown(data.value)) return t('desk-unknown', { reason: data.value.reason });
  return t('desk-member-count', { count: rows.filter((row) => row.kind === 'value' && row.depth === 0).length });
}

function Heading({ details }: { readonly details: PrototypeDetails | KindPrototype }): JSX.Element {
  const { id, name, at } = details;
  const isEntity = 'components' in details;
  return (
    <div class="desk-entity desk-entity-heading" title={isEntity ? details.description : undefined}>
      {isEntity && <EntityPicture id={id} />}
      <h2>{name || id}</h2>
      <small>
        <SourceLink at={at} />
      </small>
    </div>
  );
}

function drawValue({ label, value, depth, open, own, note, summary }: ValueRow): JSX.Element {
  const item = open ? undefined : summary?.();
  const look = own?.tagged === false ? ' desk-aside' : '';
  return (
    <>
      <span class={`desk-member-name${look}`} style={`--depth:${depth}`}>
        <span class="desk-branch" data-open={open?.toString()}>
          {open !== undefined && <Icon path={icons.chevron} />}
        </span>
        {own && <span class="ui-hidden">{own.component.name}.</span>}
        {label}
      </span>
      {open === undefined ? (
        <span class={`desk-member-value${look}`}>{briefText(value)}</span>
      ) : (
        <span class="desk-member-value desk-aside" title={note}>
          {item ?? briefText(value, open)}
          <span class="ui-hidden">, {t(open ? 'desk-branch-open' : 'desk-branch-closed')}</span>
        </span>
      )}
    </>
  );
}

function drawComponent({ component, tagged }: ComponentRow): JSX.Element {
  const empty = component.described ? 'desk-no-members' : 'desk-undescribed';
  const note = component.members.length === 0 ? empty : tagged ? 'desk-tagged' : 'desk-untagged';
  return (
    <>
      <strong>{component.name}</strong>
      <small class={tagged ? 'ui-badge desk-tagged' : undefined}>{t(note)}</small>
    </>
  );
}
