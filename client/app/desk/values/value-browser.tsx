/**
 * Finds a value in three steps: a prototype, a member, and a tag or fact for it. A narrow screen shows one step at a
 * time. The bar above holds the chosen value's expression, and takes any other. A member that holds an id leads on to
 * that prototype's members, and the expression then goes through the id.
 */
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { appendStep, writePath } from '../../../../shared/expressions/write-path.ts';
import type { PrototypeDetails } from '../../../../shared/protocol/desk.ts';
import type { KindPrototype, NamedPrototype } from '../../../../shared/protocol/desk-values.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import { useLive } from '../../live-resource.ts';
import { navigate, route, useTitle } from '../../router.ts';
import { t } from '../../strings.ts';
import { type ValuePlace, valuePlaceNames, valuesUrl } from '../addresses.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings } from '../origin/source-link.tsx';
import { ExpressionBar } from './expression-bar.tsx';
import { ExpressionPanel } from './expression-panel.tsx';
import { MemberColumn } from './member-column.tsx';
import { MemberPanel } from './member-panel.tsx';
import { chooseRow, memberRows, pathOf, type ValueRow } from './member-tree.ts';
import { PrototypeColumn } from './prototype-column.tsx';
import { kindPath, type PrototypeRef, usePrototypeSearch } from './prototype-search.ts';

interface ValueBrowserProps {
  readonly initial: ValuePlace;
  /** Told of each value that the writer settles on. */
  onShow(place: ValuePlace): void;
  /** Is given a tag or a whole fact. Without this, they can only be copied. */
  onInsert?(markup: string): void;
}

type Step = 'prototype' | 'member' | 'format';

/** An id that was followed to its prototype, with where the writer was before. */
interface Hop {
  readonly target: NamedPrototype;
  readonly from: { readonly name: string; readonly path: string | undefined; readonly typed: string | undefined };
}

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
  const [picked, setPicked] = useState<PrototypeRef | undefined>(
    initial.prototype === undefined ? undefined : { kind, id: initial.prototype },
  );
  const [trail, setTrail] = useState<readonly Hop[]>([]);
  const [filter, setFilter] = useState('');
  const [path, setPath] = useState(() => pathIn(initial));
  const [toggled, setToggled] = useState(() => branchesAbove(pathIn(initial)));
  const [typed, setTyped] = useState(initial.expression);
  const startsAtValue = (path ?? typed) !== undefined && !onInsert;
  const [{ step, focus }, setStep] = useState({ step: (startsAtValue ? 'format' : 'prototype') as Step, focus: true });

  const { list, matches, isSearching, entities } = usePrototypeSearch(kind, query);
  const start = picked ?? matches[0];
  const way = trail.at(-1)?.target;
  const shown = way ?? start;
  const live = useLive<PrototypeDetails | KindPrototype>(shown && kindPath(shown.kind, shown.id));
  const details = live.data;
  const rows = useMemo(
    () => (details ? memberRows(details, { filter, isOpen: (branch) => toggled.get(branch) }) : []),
    [details, filter, toggled],
  );
  const chosen = chooseRow(rows, path, filter, query);
  const row = rows[chosen] as ValueRow | undefined;
  // While the next prototype loads, the rows are still those of the one that led to it.
  const expression =
    typed ?? (way && live.loading ? way.expression : details && row ? expressionOf(details, row, way) : '');

  const place = way ? { expression } : { ...(details && row && placeOf(details, row)), expression: typed };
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
  const search = (text: string): void => {
    setQuery(text);
    setTrail([]);
    setPicked(undefined);
    refilter('', 'prototype');
  };
  const pick = (other: PrototypeRef): void => {
    setPicked(other);
    setTrail([]);
    setTyped(undefined);
  };
  const follow = (target: NamedPrototype): void => {
    setPicked(start);
    setTrail([...trail, { target, from: { name: details?.name || (details?.id ?? ''), path: row?.path, typed } }]);
    refilter('', 'member');
    setStep({ step: 'member', focus: matchMedia('(pointer: fine)').matches });
  };
  const retrace = ({ from }: Hop): void => {
    setTrail(trail.slice(0, -1));
    refilter('', 'member');
    setToggled(branchesAbove(from.path));
    setPath(from.path);
    setTyped(from.typed);
  };
  const lastHop = trail.at(-1);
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
          {...{ kind, list, query, matches, isSearching }}
          chosen={start}
          onKind={(next) => {
            setKind(next);
            search('');
          }}
          onQuery={search}
          onChoose={pick}
          onConfirm={(byKeyboard) => setStep({ step: 'member', focus: byKeyboard })}
        />
      </div>
      <div class="desk-members" aria-busy={live.loading}>
        {lastHop ? (
          <button type="button" class="ui-button ui-quiet desk-way-back" onClick={() => retrace(lastHop)}>
            <Icon path={deskIcons.back} />
            <span>{t('desk-way-back', { name: lastHop.from.typed ?? lastHop.from.name })}</span>
          </button>
        ) : (
          back('prototype')
        )}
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
        {typed === undefined && !way && details && 'uses' in details && row?.own ? (
          <MemberPanel
            {...{ details, expression, onInsert }}
            {...row.own}
            names={entities}
            onFollow={follow}
            onTry={type}
            onPick={(other) => {
              pick({ kind: 'entity', id: other });
              setPath(row.path);
            }}
          />
        ) : expression.trim() === '' ? (
          <p class="desk-empty">{t('desk-choose-value')}</p>
        ) : (
          <ExpressionPanel expression={expression} onTry={type} onFollow={follow} onInsert={onInsert} />
        )}
      </div>
    </div>
  );
}

function expressionOf(
  details: PrototypeDetails | KindPrototype,
  { steps }: ValueRow,
  way: NamedPrototype | undefined,
): string {
  if (way) return steps.reduce(appendStep, way.expression);
  return writePath('kind' in details ? details.kind : 'entity', details.id, steps);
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
