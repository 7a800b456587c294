/** Which embeds the guide's pages hold, and so where each card is. */

import { limits } from '../../../shared/limits.ts';
import { extensionDepth, parseExtension } from '../../../shared/page/expand-extensions.ts';
import { controlLookup, lookupKey } from '../../../shared/page/lookup.ts';
import type { Page } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import type { Lookup } from '../../../shared/protocol/guide.ts';
import { type CardPlace, prototypeKey } from '../../../shared/render/embeds/card.ts';
import type { Steps } from '../../base/resumable.ts';
import { recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { CardHomes, CardList } from '../embeds/embed.ts';
import { embedFor } from '../embeds/embeds.ts';
import { answerLookup, extensionFor } from './answers.ts';
import type { EmbedKey } from './build-embed.ts';
import { dialectOf } from './dialect.ts';
import { guidePages } from './pages.ts';
import { pageOf } from './parsed-page.ts';

/** A control, and the id of the guide entry whose page holds it. */
export interface ShownControl {
  readonly entry: string;
  readonly key: EmbedKey;
}

/** In reading order. */
export function* shownControls(snapshot: Snapshot): Steps<ShownControl[]> {
  const found: ShownControl[] = [];
  for (const [entry, path] of guidePages(snapshot)) {
    for (const lookup of yield* controlsIn.steps(snapshot, path))
      found.push({ entry, key: [lookup.name, lookup.arguments, snapshot.cultures.locale] });
    yield;
  }
  return found;
}

const controlsIn = recorded('page-controls', (snapshot: Snapshot, path: string) => {
  const file = snapshot.files.get(path);
  return !file || file.readFault ? [] : distinctControls(snapshot, pageOf(snapshot, file));
});

/** Its `kind` is undefined for a control that shows no cards. */
export const cardList = recorded('card-list', function* (snapshot: Snapshot, [control, args, locale]: EmbedKey): Steps<
  CardList & { kind?: string }
> {
  const embed = embedFor(snapshot, control);
  if (!embed?.list) return { ids: undefined, problems: [] };
  return { kind: embed.kind, ...(yield* embed.list(new Map(args), snapshot, locale)) };
});

/** A card's home is the shortest page that lists it among others, else the shortest that shows it alone. */
export const cardHomes = recorded('card-homes', findHomes);

const showsCards = recorded(
  'shows-cards',
  (snapshot: Snapshot, control: string) => !!embedFor(snapshot, control)?.list,
);

/** With those in the markup that extensions give. Controls that ask the same are listed once. */
function distinctControls(snapshot: Snapshot, page: Page): Lookup[] {
  const found = new Map<string, Lookup>();
  const queue = pageControls(page).map((control) => ({ lookup: controlLookup(control), depth: 0 }));
  let room: number = limits.pageExpansion;
  for (const { lookup, depth } of queue) {
    if (found.has(lookupKey(lookup))) continue;
    found.set(lookupKey(lookup), lookup);
    const isExtension = extensionFor(snapshot, 'control', lookup.name) && !embedFor(snapshot, lookup.name);
    if (!isExtension || depth >= extensionDepth || room < 0) continue;
    const answer = answerLookup(snapshot, lookup, snapshot.cultures.locale);
    if (answer.kind !== 'markup') continue;
    room -= answer.before.length + answer.after.length;
    for (const inner of pageControls(parseExtension('control', answer, dialectOf(snapshot))))
      queue.push({ lookup: controlLookup(inner), depth: depth + 1 });
  }
  return [...found.values()];
}

function* findHomes(snapshot: Snapshot): Steps<CardHomes> {
  const lists: { entry: string; subjects: readonly string[] }[] = [];
  const cardCounts = new Map<string, number>();
  for (const { entry, key } of yield* shownControls(snapshot)) {
    if (!showsCards(snapshot, key[0])) continue;
    const { kind = '', ids = [] } = yield* cardList.steps(snapshot, key);
    const subjects = ids.map((id) => prototypeKey({ kind, id }));
    lists.push({ entry, subjects });
    cardCounts.set(entry, (cardCounts.get(entry) ?? 0) + subjects.length);
  }
  lists.sort(
    (a, b) =>
      Number(a.subjects.length === 1) - Number(b.subjects.length === 1) ||
      (cardCounts.get(a.entry) ?? 0) - (cardCounts.get(b.entry) ?? 0),
  );
  const homes = new Map<string, CardPlace>();
  for (const { entry, subjects } of lists)
    for (const anchor of subjects) if (!homes.has(anchor)) homes.set(anchor, { entry, anchor });
  return Object.fromEntries(homes);
}
