/** Searches the prototypes of one kind, and those of all others too once something is typed. */
import { useMemo } from 'preact/hooks';
import type { PrototypeList } from '../../../../shared/protocol/desk.ts';
import type { Kinds } from '../../../../shared/protocol/desk-values.ts';
import { EntitySearch, type Match } from '../../../../shared/search/entity-search.ts';
import { isSameName } from '../../../../shared/search/same-name.ts';
import { type Live, useLive } from '../../live-resource.ts';
import { data, localised } from '../../store.ts';
import { apiPath } from '../addresses.ts';

export interface PrototypeRef {
  readonly kind: string;
  readonly id: string;
}

export interface KindMatch extends Match, PrototypeRef {}

interface Search {
  /** The prototypes of the chosen kind. */
  readonly list: Live<PrototypeList>;
  readonly matches: readonly KindMatch[];
  /** Whether other kinds may still add to the matches. */
  readonly isSearching: boolean;
  readonly entities: ReadonlyMap<string, Match> | undefined;
}

/** The route of a kind's list, or of one of its prototypes. */
export function kindPath(kind: string, ...id: string[]): string {
  return localised(apiPath('desk', ...(kind === 'entity' ? ['prototypes'] : ['kinds', kind]), ...id));
}

/** Exact matches of any kind come first, then the rest of the chosen kind, then the rest of the others. */
export function usePrototypeSearch(kind: string, query: string): Search {
  const isTyped = query.trim() !== '';
  const entityList = useLive<PrototypeList>(kindPath('entity'));
  const fetched = useLive<PrototypeList>(kind === 'entity' ? undefined : kindPath(kind));
  const otherList = useLive<Kinds>(isTyped ? localised('desk/kinds?prototypes=true') : undefined);
  // While another kind loads, the last one's ids must not be taken for its own.
  const list = kind === 'entity' ? entityList : fetched.loading ? { loading: true } : fetched;
  const values = data.value;
  const entities = useMemo(
    () => entityList.data && new EntitySearch(entityList.data, values ?? {}),
    [entityList.data, values],
  );
  const ofKind = useMemo(
    () => (kind === 'entity' ? entities : list.data && new EntitySearch(list.data, {})),
    [kind, entities, list.data],
  );
  const prototypes = otherList.data?.prototypes;
  const others = useMemo(() => prototypes && new EntitySearch({ prototypes }, {}), [prototypes]);
  const matches = useMemo(() => {
    const own = ofKind?.search(query).map((match) => ({ ...match, kind })) ?? [];
    if (!isTyped) return own;
    const rest = [
      ...(entities?.search(query).map((match) => ({ ...match, kind: 'entity' })) ?? []),
      ...(others?.search(query).map((match) => ({ ...match, kind: match.suffix, suffix: '' })) ?? []),
    ];
    return exactFirst([...own, ...rest.filter((match) => match.kind !== kind)], kind, query);
  }, [ofKind, entities, others, kind, query]);
  return { list, matches, isSearching: otherList.loading, entities: entities?.byId };
}

function exactFirst(matches: readonly KindMatch[], chosenKind: string, query: string): KindMatch[] {
  const ranks: KindMatch[][] = [[], [], [], []];
  for (const match of matches) {
    const { id, name, kind } = match;
    const isExact = isSameName(id, query) || isSameName(name, query);
    // A reagent has a name of its own, and the reaction that makes it has only the same id.
    ranks[!isExact ? 3 : kind === chosenKind ? 0 : name === id ? 2 : 1]?.push(match);
  }
  return ranks.flat();
}
