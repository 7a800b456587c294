/** Finds entities by id or name, or by the name of a tagged member. */
import type { PrototypeList } from '../protocol/desk.ts';
import { type Data, ownEntry } from '../value.ts';
import { fold } from './fold.ts';

export { fold };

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
  /** The id, name and suffix, folded. */
  readonly names: string;
  /** The paths of its tagged members, folded. */
  readonly members: string;
}

export function wordsOf(query: string): string[] {
  return fold(query).match(/[^\s.]+/g) ?? [];
}

export class EntitySearch {
  readonly byId: ReadonlyMap<string, Match>;
  private readonly entities: readonly Indexed[];

  constructor({ prototypes }: PrototypeList, data: Data) {
    this.entities = prototypes.map(([id, name, suffix]) => {
      const paths = Object.entries(ownEntry(data, id) ?? {}).flatMap(([component, members]) =>
        Object.keys(members).map((member) => `${component}.${member}`),
      );
      const [names, members] = [fold(`${id} ${name} ${suffix}`), fold(paths.join(' '))];
      return { id, name, suffix, tagged: paths.length, foldedId: fold(id), foldedName: fold(name), names, members };
    });
    this.byId = new Map(this.entities.map((entity) => [entity.id, entity]));
  }

  /** Best first. Of equally good matches, those with tagged values lead. */
  search(query: string): readonly Match[] {
    const words = wordsOf(query);
    const whole = fold(query.trim());
    const ranks: Match[][] = [[], [], [], [], [], [], []];
    for (const entity of this.entities) {
      const rank = rankOf(entity, whole, words);
      if (rank !== undefined) ranks[rank]?.push(entity);
    }
    return ([] as Match[]).concat(...ranks);
  }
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
