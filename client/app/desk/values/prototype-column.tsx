/** The value browser's first column: a kind, and a search of its prototypes. */
import type { JSX } from 'preact';
import type { PrototypeList } from '../../../../shared/protocol/desk.ts';
import type { Kinds } from '../../../../shared/protocol/desk-values.ts';
import { type Live, useLive } from '../../live-resource.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { Picker } from '../widgets/picker.tsx';
import { EntityPicture } from './entity-picture.tsx';
import type { KindMatch, PrototypeRef } from './prototype-search.ts';

interface PrototypeColumnProps {
  readonly kind: string;
  readonly list: Live<PrototypeList>;
  readonly query: string;
  readonly matches: readonly KindMatch[];
  readonly isSearching: boolean;
  readonly chosen: PrototypeRef | undefined;
  onKind(kind: string): void;
  onQuery(query: string): void;
  onChoose(prototype: PrototypeRef): void;
  onConfirm(byKeyboard: boolean): void;
}

export function PrototypeColumn(props: PrototypeColumnProps): JSX.Element {
  const { kind, list, matches, chosen } = props;
  const known = useLive<Kinds>('desk/kinds').data?.kinds.map(([name]) => name) ?? [];
  const count = list.data ? t('desk-prototype-count', { count: matches.length }) : t('state-loading');
  return (
    <>
      <label class="desk-kind">
        {t('desk-kind')}
        <select class="ui-input" value={kind} onChange={(event) => props.onKind(event.currentTarget.value)}>
          {[...new Set(['entity', ...known, kind])].map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Picker<KindMatch>
        label={t('desk-search-prototypes')}
        query={props.query}
        rows={matches}
        rowHeight={3}
        chosen={matches.findIndex((match) => match.id === chosen?.id && match.kind === chosen.kind)}
        subject={kind}
        summary={
          list.error
            ? describeError(list.error)
            : props.isSearching
              ? t('desk-searching-kinds', { found: count })
              : count
        }
        onQuery={props.onQuery}
        onChoose={props.onChoose}
        onConfirm={props.onConfirm}
        draw={(match) => drawMatch(match, kind)}
      />
    </>
  );
}

function drawMatch({ id, kind, name, suffix, tagged }: KindMatch, chosenKind: string): JSX.Element {
  const isEntity = kind === 'entity';
  // Among entities, a row of another kind keeps their layout, so that the names line up.
  const hasPicture = isEntity || chosenKind === 'entity';
  return (
    <>
      <div class="desk-entity">
        {isEntity ? <EntityPicture id={id} /> : hasPicture && <span class="desk-picture" />}
        <span>
          {name || id} {suffix && <i>{suffix}</i>}
        </span>
        {(hasPicture || name !== id) && <small>{id}</small>}
      </div>
      {kind !== chosenKind && <span class="desk-type desk-other-kind">{kind}</span>}
      {tagged > 0 && (
        <span class="ui-badge desk-tagged" title={t('desk-tagged-count', { count: tagged })}>
          {tagged}
        </span>
      )}
    </>
  );
}
