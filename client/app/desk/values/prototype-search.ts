/** Finds entities by id or name, or by the name of a tagged member. */
import { memoize } from '../../../../shared/memoize.ts';
import type { PrototypeList } from '../../../../shared/protocol/desk.ts';
import { type Data, ownEntry } from '../../../../shared/value.ts';

export interface Entity {
  readonly id: string;
  readonly name: string;
  readonly suffix: string;
}

export interface Match extends Entity {
  /** How many of its members a page can show. */
  readonly tagged: number;
}

interface Indexed extends Match {
  readonly foldedId: string;
  readonly foldedName: string;
  /** All that names it. */
  readonly names: string;
  readonly members: string;
}

export const entitiesById: (list: PrototypeList) => ReadonlyMap<string, Entity> = memoize(
  ({ prototypes }: PrototypeList) => new Map(prototypes.map(([id, name, suffix]) => [id, { id, name, suffix }])),
);

/** For comparing without regard to letter case, or to whether ё was typed with its dots. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ё', 'е');
}

export function wordsOf(query: string): string[] {
  return fold(query).match(/[^\s.]+/g) ?? [];
}

/** Best first. Of equally good matches, those with tagged values lead. */
export function searchPrototypes(list: PrototypeList, data: Data, query: string): readonly Match[] {
  const words = wordsOf(query);
  const whole = fold(query.trim());
  const ranks: Match[][] = [[], [], [], [], [], [], []];
  for (const entity of indexOf(list)(data)) {
    const rank = rankOf(entity, whole, words);
    if (rank !== undefined) ranks[rank]?.push(entity);
  }
  return ([] as Match[]).concat(...ranks);
}

function rankOf(entity: Indexed, whole: string, words: readonly string[]): number | undefined {
  const { foldedId, foldedName, names, members, tagged } = entity;
  if (!words.every((word) => names.includes(word))) {
    return tagged > 0 && words.every((word) => names.includes(word) || members.includes(word)) ? 6 : undefined;
  }
  if (whole !== '' && (foldedId === whole || foldedName === whole)) return foldedId === whole ? 0 : 1;
  const starts = foldedId.startsWith(whole) || foldedName.startsWith(whole);
  return (tagged > 0 ? 2 : 4) + (starts ? 0 : 1);
}

const namesOf = memoize(({ prototypes }: PrototypeList) =>
  prototypes.map(([id, name, suffix]) => {
    const names = fold(`${id} ${name} ${suffix}`);
    return { id, name, suffix, foldedId: fold(id), foldedName: fold(name), names, members: '', tagged: 0 };
  }),
);

const indexOf = memoize((list: PrototypeList) =>
  memoize((data: Data): Indexed[] =>
    namesOf(list).map((entity) => {
      const components = ownEntry(data, entity.id);
      if (!components) return entity;
      const paths = Object.entries(components).flatMap(([component, members]) =>
        Object.keys(members).map((member) => `${component}.${member}`),
      );
      return { ...entity, tagged: paths.length, members: fold(paths.join(' ')) };
    }),
  ),
);
