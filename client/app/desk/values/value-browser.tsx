/** Finds a value in three steps: a prototype, a member, a format. A narrow screen shows one step at a time. */
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PrototypeDetails, PrototypeList } from '../../../../shared/protocol/desk.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import type { ValuePath } from '../../../../shared/value.ts';
import { useLive } from '../../live-resource.ts';
import { navigate, route, useTitle } from '../../router.ts';
import { data, localised } from '../../store.ts';
import { t } from '../../strings.ts';
import { apiPath, valuesUrl } from '../addresses.ts';
import { describeError } from '../ask.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings, SourceLink } from '../origin/source-link.tsx';
import { Picker } from '../widgets/picker.tsx';
import { EntityPicture } from './entity-picture.tsx';
import { MemberPanel } from './member-panel.tsx';
import { chooseRow, drawMemberRow, type MemberChoice, memberRows } from './member-rows.tsx';
import { type Match, searchPrototypes } from './prototype-search.ts';

interface ValueBrowserProps {
  readonly initial: Partial<ValuePath>;
  /** Told of each value that the writer settles on. */
  onShow(path: ValuePath): void;
  /** Without this, a tag can only be copied. */
  onInsert?(tag: string): void;
}

type Step = 'prototype' | 'member' | 'format';

const settleMilliseconds = 400;
const stepFields: Record<Step, string> = {
  prototype: '.desk-prototypes input',
  member: '.desk-members input',
  format: '.desk-formats :checked, .desk-member [aria-pressed="true"]',
};

export function ValuesScreen(): JSX.Element {
  useTitle(t('desk-values'));
  const { params, visit } = route.value;
  const [prototype, component, member] = ['prototype', 'component', 'member'].map(
    (name) => params.get(name) ?? undefined,
  );
  return (
    <>
      <h1 class="ui-hidden">{t('desk-values')}</h1>
      <ValueBrowser
        key={visit}
        initial={{ prototype, component, member }}
        onShow={(path) => navigate(valuesUrl(path), { replace: true })}
      />
    </>
  );
}

export function ValueBrowser({ initial, onShow, onInsert }: ValueBrowserProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState('');
  const [picked, setPicked] = useState(initial.prototype);
  const [choice, setChoice] = useState<MemberChoice>(initial);
  const [{ step, focus }, setStep] = useState({
    step: (initial.member && !onInsert ? 'format' : 'prototype') as Step,
    focus: true,
  });

  const list = useLive<PrototypeList>(localised('desk/prototypes'));
  const values = data.value;
  const matches = useMemo(
    () => (list.data ? searchPrototypes(list.data, values ?? {}, query) : []),
    [list.data, values, query],
  );
  const id = picked ?? matches[0]?.id;
  const live = useLive<PrototypeDetails>(id === undefined ? undefined : localised(apiPath('desk', 'prototypes', id)));
  const details = live.data;
  const rows = useMemo(() => (details ? memberRows(details, filter) : []), [details, filter]);
  const chosen = chooseRow(rows, choice, query);
  const row = rows[chosen];
  const path = details &&
    row?.member && { prototype: details.id, component: row.component.name, member: row.member.name };

  useEffect(() => {
    const timer = path && setTimeout(() => onShow(path), settleMilliseconds);
    return () => clearTimeout(timer);
  }, [JSON.stringify(path)]);
  // The keys may run ahead of the server, and must never land on the previous prototype's members.
  const ready = step !== 'format' || (!live.loading && path !== undefined);
  useLayoutEffect(() => {
    if (!focus || !ready) return;
    const fields = ref.current?.querySelectorAll<HTMLElement>(stepFields[step]);
    queueMicrotask(() => [...(fields ?? [])].at(-1)?.focus());
    setStep({ step, focus: false });
  }, [step, focus, ready]);

  const back = (to: Step): JSX.Element => (
    <button type="button" class="ui-button ui-quiet desk-back" onClick={() => setStep({ step: to, focus: false })}>
      <Icon path={deskIcons.back} />
      {t(`desk-back-${to}`)}
    </button>
  );
  const summary = ({ error, loading }: typeof list | typeof live, ordinary: string, empty: boolean): string =>
    error ? describeError(error) : loading && empty ? t('state-loading') : ordinary;
  const memberCount = rows.filter(({ member }) => member).length;
  return (
    <div ref={ref} class="desk-browser" data-step={step}>
      <div class="desk-prototypes">
        <Picker
          label={t('desk-search-prototypes')}
          query={query}
          rows={matches}
          rowHeight={3}
          chosen={matches.findIndex((match) => match.id === id)}
          summary={summary(list, t('desk-prototype-count', { count: matches.length }), !list.data)}
          onQuery={(text) => {
            setQuery(text);
            setStep({ step: 'prototype', focus: false });
            setPicked(undefined);
            setFilter('');
            setChoice({});
          }}
          onChoose={(match) => setPicked(match.id)}
          onConfirm={(byKeyboard) => setStep({ step: 'member', focus: byKeyboard })}
          draw={drawMatch}
        />
      </div>
      <div class="desk-members" aria-busy={live.loading}>
        {back('prototype')}
        {details && <EntityHeading details={details} />}
        <Picker
          label={t('desk-search-members')}
          query={filter}
          rows={rows}
          rowHeight={2.125}
          chosen={chosen}
          subject={details?.id}
          summary={summary(live, details ? t('desk-member-count', { count: memberCount }) : '', !details)}
          onQuery={(text) => {
            setFilter(text);
            setStep({ step: 'member', focus: false });
            setChoice({});
          }}
          onChoose={({ component, member }) => setChoice({ component: component.name, member: member?.name })}
          onConfirm={(byKeyboard) => setStep({ step: 'format', focus: byKeyboard })}
          isHeading={({ member }) => !member}
          draw={drawMemberRow}
        />
      </div>
      <div class="desk-member" aria-busy={live.loading}>
        {back('member')}
        {details && path && row.member ? (
          <MemberPanel
            path={path}
            member={row.member}
            clientOnly={row.component.clientOnly}
            uses={details.uses}
            list={list.data}
            tools={!onInsert && <EditorSettings />}
            onPick={(other) => {
              setPicked(other);
              setChoice(path);
            }}
            onInsert={onInsert}
          />
        ) : (
          <p class="desk-empty">{t('desk-choose-value')}</p>
        )}
      </div>
    </div>
  );
}

function drawMatch({ id, name, suffix, tagged }: Match): JSX.Element {
  return (
    <>
      <div class="desk-entity">
        <EntityPicture id={id} />
        <span>
          {name || id} {suffix && <i>{suffix}</i>}
        </span>
        <small>{id}</small>
      </div>
      {tagged > 0 && (
        <span class="ui-badge desk-tagged" title={t('desk-tagged-count', { count: tagged })}>
          {tagged}
        </span>
      )}
    </>
  );
}

function EntityHeading({
  details: { id, name, description, at },
}: {
  readonly details: PrototypeDetails;
}): JSX.Element {
  return (
    <div class="desk-entity desk-entity-heading" title={description}>
      <EntityPicture id={id} />
      <h2>{name || id}</h2>
      <small>
        <SourceLink at={at} />
      </small>
    </div>
  );
}
