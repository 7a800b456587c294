/** The value browser's first column: a kind, and a search of its prototypes. */
import type { JSX } from 'preact';
import type { PrototypeList } from '../../../../shared/protocol/desk.ts';
import type { Kinds } from '../../../../shared/protocol/desk-values.ts';
import type { Match } from '../../../../shared/search/entity-search.ts';
import { type Live, useLive } from '../../live-resource.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { Picker } from '../widgets/picker.tsx';
import { EntityPicture } from './entity-picture.tsx';

interface PrototypeColumnProps {
  readonly kind: string;
  readonly list: Live<PrototypeList>;
  readonly query: string;
  readonly matches: readonly Match[];
  readonly id: string | undefined;
  onKind(kind: string): void;
  onQuery(query: string): void;
  onChoose(id: string): void;
  onConfirm(byKeyboard: boolean): void;
}

export function PrototypeColumn(props: PrototypeColumnProps): JSX.Element {
  const { kind, list, matches, id } = props;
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
      <Picker
        label={t('desk-search-prototypes')}
        query={props.query}
        rows={matches}
        rowHeight={3}
        chosen={matches.findIndex((match) => match.id === id)}
        subject={kind}
        summary={list.error ? describeError(list.error) : count}
        onQuery={props.onQuery}
        onChoose={(match) => props.onChoose(match.id)}
        onConfirm={props.onConfirm}
        draw={(match) => drawMatch(match, kind === 'entity')}
      />
    </>
  );
}

function drawMatch({ id, name, suffix, tagged }: Match, isEntity: boolean): JSX.Element {
  return (
    <>
      <div class="desk-entity">
        {isEntity && <EntityPicture id={id} />}
        <span>
          {name || id} {suffix && <i>{suffix}</i>}
        </span>
        {(isEntity || name !== id) && <small>{id}</small>}
      </div>
      {tagged > 0 && (
        <span class="ui-badge desk-tagged" title={t('desk-tagged-count', { count: tagged })}>
          {tagged}
        </span>
      )}
    </>
  );
}
