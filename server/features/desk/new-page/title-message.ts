/** Writes a new page's title as a Fluent message, beside the titles of its neighbours and named as they are. */
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import type { GuideEntry } from '../../../guide/pages/guide.ts';
import { type Insertion, linesAtEnd } from './insertion.ts';

export interface TitleMessage {
  /** What the entry's `name` is to be. */
  readonly name: string;
  /** Undefined where the project has no messages, and the name is the title itself. */
  readonly insertion?: Insertion;
}

const usualPrefix = 'guide-entry-';

/** @param neighbours The guide's entries, the nearest to the new page first. */
export function titleMessage(
  { locales }: Snapshot,
  neighbours: readonly GuideEntry[],
  id: string,
  title: string,
): TitleMessage {
  const { locale, fallbackLocale = 'en-US' } = locales.choice;
  const catalogues = [locale, fallbackLocale].flatMap((name) => locales.catalogues.get(name) ?? []);
  const [titled] = catalogues.flatMap((catalogue) => neighbours.flatMap(({ name }) => catalogue.get(name) ?? []));
  const file = titled?.file ?? catalogues[0]?.files.find(({ text }) => text.trim() !== '');
  if (!file) return { name: title };
  const stem = (neighbours.map(prefixOf).find((prefix) => prefix !== undefined) ?? usualPrefix) + kebabCase(id);
  const isTaken = (name: string): boolean => [...locales.catalogues.values()].some((each) => each.get(name));
  let name = stem;
  for (let count = 2; isTaken(name); count++) name = `${stem}-${count}`;
  return { name, insertion: linesAtEnd(file, [`${name} = ${title.replace(/[{}]/g, '{"$&"}')}`]) };
}

/** `guide-entry-` for the entry `PowerStorage` whose name is `guide-entry-power-storage`. */
function prefixOf({ id, name }: GuideEntry): string | undefined {
  const ending = kebabCase(id);
  return name.endsWith(`-${ending}`) && /^[a-z][\w-]*$/i.test(name) ? name.slice(0, -ending.length) : undefined;
}

export function kebabCase(id: string): string {
  return id.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}
