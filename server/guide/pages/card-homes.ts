/** Which embeds the guide's pages hold, and so where each card is. */
import { cached } from '../../../shared/cache.ts';
import { limits } from '../../../shared/limits.ts';
import { extensionDepth, parseExtension } from '../../../shared/page/expand-extensions.ts';
import { controlLookup, lookupKey } from '../../../shared/page/lookup.ts';
import type { Page } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import type { Lookup } from '../../../shared/protocol/guide.ts';
import { type CardPlace, prototypeKey } from '../../../shared/render/embeds/card.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Arguments, CardHomes, Embed } from '../embeds/embed.ts';
import { embedFor } from '../embeds/embeds.ts';
import { answerLookup, extensionFor } from './answers.ts';
import { dialectOf } from './dialect.ts';
import { guideOf } from './guide.ts';
import { pageOf } from './parsed-page.ts';

export interface ShownEmbed {
  /** The id of the guide entry whose page holds it. */
  readonly entry: string;
  readonly control: string;
  readonly embed: Embed;
  readonly args: Arguments;
}

/** In reading order. */
export const shownEmbeds = cached((snapshot: Snapshot) => new Resumable(findEmbeds(snapshot)));

/** A card's home is the shortest page that lists it among others, else the shortest that shows it alone. */
export const cardHomes = cached((snapshot: Snapshot) => new Resumable(findHomes(snapshot)));

function* findEmbeds(snapshot: Snapshot): Steps<ShownEmbed[]> {
  const found: ShownEmbed[] = [];
  for (const { id, file } of guideOf(snapshot).entries.values()) {
    if (!file || file.readFault) continue;
    for (const lookup of distinctControls(snapshot, pageOf(snapshot, file))) {
      const embed = embedFor(snapshot, lookup.name);
      if (embed) found.push({ entry: id, control: lookup.name, embed, args: new Map(lookup.arguments) });
    }
    yield;
  }
  return found;
}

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
  const lists: { entry: string; subjects: readonly Prototype[] }[] = [];
  const cardCounts = new Map<string, number>();
  for (const { entry, embed, args } of yield* shownEmbeds(snapshot).steps()) {
    if (!embed.subjects) continue;
    const subjects = yield* embed.subjects(args, snapshot);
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
    for (const anchor of subjects.map(prototypeKey)) if (!homes.has(anchor)) homes.set(anchor, { entry, anchor });
  return homes;
}
