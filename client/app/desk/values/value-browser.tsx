/**
 * Finds a value in three steps: a prototype, a member, and a tag or fact for it. A narrow screen shows one step at a
 * time. The bar above holds the chosen value's expression, and takes any other.
 */
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { writePath } from '../../../../shared/expressions/write-path.ts';
import type { PrototypeDetails, PrototypeList } from '../../../../shared/protocol/desk.ts';
import type { KindPrototype } from '../../../../shared/protocol/desk-values.ts';
import { EntitySearch } from '../../../../shared/search/entity-search.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import { useLive } from '../../live-resource.ts';
import { navigate, route, useTitle } from '../../router.ts';
import { data, localised } from '../../store.ts';
import { t } from '../../strings.ts';
import { apiPath, type ValuePlace, valuePlaceNames, valuesUrl } from '../addresses.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings } from '../origin/source-link.tsx';
import { ExpressionBar } from './expression-bar.tsx';
import { ExpressionPanel } from './expression-panel.tsx';
import { MemberColumn } from './member-column.tsx';
import { MemberPanel } from './member-panel.tsx';
import { chooseRow, memberRows, pathOf, type ValueRow } from './member-tree.ts';
import { PrototypeColumn } from './prototype-column.tsx';

interface ValueBrowserProps {
  readonly initial: ValuePlace;
  /** Told of each value that the writer settles on. */
  onShow(place: ValuePlace): void;
  /** Is given a tag or a whole fact. Without this, they can only be copied. */
  onInsert?(markup: string): void;
}

type Step = 'prototype' | 'member' | 'format';

const settleMilliseconds = 400;
const stepFields: Record<Step, string> = {
  prototype: '.desk-prototypes input',
  member: '.desk-members input',
  format: '.desk-formats :checked, .desk-member [aria-pressed="true"], .desk-result',
};

export function ValuesScreen(): JSX.Element {
  useTitle(t('desk-values'));
  const { params, visit } = route.value;
  const initial = Object.fromEntries(valuePlaceNames.map((name) => [name, params.get(name) ?? undefined]));
  return (
    <>
      <h1 class="ui-hidden">{t('desk-values')}</h1>
      <ValueBrowser key={visit} initial={initial} onShow={(place) => navigate(valuesUrl(place), { replace: true })} />
    </>
  );
}

export function ValueBrowser({ initial, onShow, onInsert }: ValueBrowserProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const [kind, setKind] = useState(initial.kind ?? 'entity');
  const [query, setQuery] = useState('');
  const [picked, setPicked] = useState(initial.prototype);
  const [filter, setFilter] = useState('');
  const [path, setPath] = useState(() => pathIn(initial));
  const [toggled, setToggled] = useState(() => branchesAbove(pathIn(initial)));
  const [typed, setTyped] = useState(initial.expression);
  const startsAtValue = (path ?? typed) !== undefined && !onInsert;
  const [{ step, focus }, setStep] = useState({ step: (startsAtValue ? 'format' : 'prototype') as Step, focus: true });

  const isEntity = kind === 'entity';
  const base = isEntity ? ['desk', 'prototypes'] : ['desk', 'kinds', kind];
  const fetched = useLive<PrototypeList>(localised(apiPath(...base)));
  // While another kind loads, the last one's ids must not be taken for its own.
  const list = fetched.loading ? { loading: true } : fetched;
  const values = isEntity ? data.value : undefined;
  const search = useMemo(() => list.data && new EntitySearch(list.data, values ?? {}), [list.data, values]);
  const matches = useMemo(() => search?.search(query) ?? [], [search, query]);
  const id = picked ?? matches[0]?.id;
  const live = useLive<PrototypeDetails | KindPrototype>(
    id === undefined ? undefined : localised(apiPath(...base, id)),
  );
  const details = live.data;
  const rows = useMemo(
    () => (details ? memberRows(details, { filter, isOpen: (branch) => toggled.get(branch) }) : []),
    [details, filter, toggled],
  );
  const chosen = chooseRow(rows, path, filter, query);
  const row = rows[chosen] as ValueRow | undefined;
  const expression = typed ?? (details && row ? writePath(kindOf(details), details.id, row.steps) : '');

  const place = { ...(details && row && placeOf(details, row)), expression: typed };
  useEffect(() => {
    const timer = expression === '' ? undefined : setTimeout(() => onShow(place), settleMilliseconds);
    return () => clearTimeout(timer);
  }, [JSON.stringify(place)]);
  // The keys may run ahead of the server, and must never land on the previous prototype's members.
  const ready = step !== 'format' || typed !== undefined || (!live.loading && row !== undefined);
  useLayoutEffect(() => {
    if (!focus || !ready) return;
    const fields = ref.current?.querySelectorAll<HTMLElement>(stepFields[step]);
    queueMicrotask(() => [...(fields ?? [])].at(-1)?.focus());
    setStep({ step, focus: false });
  }, [step, focus, ready]);

  const choose = (next: string | undefined): void => {
    setPath(next);
    setTyped(undefined);
  };
  const refilter = (text: string, at: Step): void => {
    setFilter(text);
    setToggled(new Map());
    setStep({ step: at, focus: false });
    choose(undefined);
  };
  const research = (text: string): void => {
    setQuery(text);
    setPicked(undefined);
    refilter('', 'prototype');
  };
  const pick = (other: string): void => {
    setPicked(other);
    setTyped(undefined);
  };
  const type = (text: string): void => {
    setTyped(text);
    setStep({ step: 'format', focus: false });
  };
  const back = (to: Step): JSX.Element => (
    <button type="button" class="ui-button ui-quiet desk-back" onClick={() => setStep({ step: to, focus: false })}>
      <Icon path={deskIcons.back} />
      {t(`desk-back-${to}`)}
    </button>
  );
  return (
    <div ref={ref} class="desk-browser" data-step={step}>
      <ExpressionBar
        expression={expression}
        onType={type}
        onConfirm={() => setStep({ step: 'format', focus: true })}
        tools={!onInsert && <EditorSettings />}
      />
      <div class="desk-prototypes">
        <PrototypeColumn
          {...{ kind, list, query, matches, id }}
          onKind={(next) => {
            setKind(next);
            research('');
          }}
          onQuery={research}
          onChoose={pick}
          onConfirm={(byKeyboard) => setStep({ step: 'member', focus: byKeyboard })}
        />
      </div>
      <div class="desk-members" aria-busy={live.loading}>
        {back('prototype')}
        <MemberColumn
          {...{ live, rows, filter }}
          chosen={typed === undefined ? chosen : -1}
          onFilter={(text) => refilter(text, 'member')}
          onChoose={(next) => choose(next.path)}
          onToggle={(branch) => setToggled(new Map(toggled).set(branch.path, !branch.open))}
          onConfirm={(byKeyboard) => setStep({ step: 'format', focus: byKeyboard })}
        />
      </div>
      <div class="desk-member" aria-busy={live.loading && typed === undefined}>
        {back('member')}
        {typed === undefined && details && 'uses' in details && row?.own ? (
          <MemberPanel
            {...{ details, expression, onInsert }}
            {...row.own}
            names={search?.byId}
            onTry={type}
            onPick={(other) => {
              pick(other);
              setPath(row.path);
            }}
          />
        ) : expression.trim() === '' ? (
          <p class="desk-empty">{t('desk-choose-value')}</p>
        ) : (
          <ExpressionPanel expression={expression} onTry={type} onInsert={onInsert} />
        )}
      </div>
    </div>
  );
}

function kindOf(details: PrototypeDetails | KindPrototype): string {
  return 'kind' in details ? details.kind : 'entity';
}

function placeOf(details: PrototypeDetails | KindPrototype, { own, path }: ValueRow): ValuePlace {
  const prototype = details.id;
  if (own) return { prototype, component: own.component.name, member: own.member.name };
  return { kind: 'kind' in details ? details.kind : undefined, prototype, path };
}

function pathIn({ path, component, member }: ValuePlace): string | undefined {
  return path ?? (component === undefined || member === undefined ? undefined : pathOf([component, member]));
}

/** The branches to open, by their paths, for the row at `path` to show. */
function branchesAbove(path = ''): ReadonlyMap<string, boolean> {
  return new Map([...path.matchAll(/[.[]/g)].map(({ index }) => [path.slice(0, index), true]));
}
