/** Which embeds the guide's pages hold, and so where each card is. */
import { cached } from '../../../shared/cache.ts';
import { extensionDepth, parseExtension } from '../../../shared/page/expand-extensions.ts';
import { controlLookup } from '../../../shared/page/lookup.ts';
import type { Control, Page } from '../../../shared/page/page.ts';
import { pageControls } from '../../../shared/page/page-uses.ts';
import { type CardPlace, prototypeKey } from '../../../shared/render/embeds/card.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Arguments, CardHomes, Embed } from '../embeds/embed.ts';
import { embedFor } from '../embeds/embeds.ts';
import { answerLookup, extensionFor } from './answers.ts';
import { guideOf } from './guide.ts';
import { pageOf } from './parsed-page.ts';

export interface ShownEmbed {
  /** The id of the guide entry whose page holds it. */
  readonly entry: string;
  readonly embed: Embed;
  readonly args: Arguments;
}

/** In reading order. */
export const shownEmbeds = cached((snapshot: Snapshot) => new Resumable(findEmbeds(snapshot)));

/** A card's home is the first page that shows it. */
export const cardHomes = cached((snapshot: Snapshot) => new Resumable(findHomes(snapshot)));

function* findEmbeds(snapshot: Snapshot): Steps<ShownEmbed[]> {
  const found: ShownEmbed[] = [];
  for (const { id, file } of guideOf(snapshot).entries.values()) {
    if (!file || file.readFault) continue;
    for (const control of controlsIn(snapshot, pageOf(snapshot, file), 0)) {
      const embed = embedFor(snapshot, control.name);
      if (embed) found.push({ entry: id, embed, args: new Map(controlLookup(control).arguments) });
    }
    yield;
  }
  return found;
}

/** With those in the markup that extensions give. */
function controlsIn(snapshot: Snapshot, page: Pick<Page, 'blocks'>, depth: number): Control[] {
  return pageControls(page).flatMap((control) => {
    if (depth >= extensionDepth || !extensionFor(snapshot, 'control', control.name)) return control;
    if (embedFor(snapshot, control.name)) return control;
    const answer = answerLookup(snapshot, controlLookup(control), snapshot.cultures.locale);
    return answer.kind === 'markup' ? controlsIn(snapshot, parseExtension('control', answer), depth + 1) : [];
  });
}

function* findHomes(snapshot: Snapshot): Steps<CardHomes> {
  const homes = new Map<string, CardPlace>();
  for (const { entry, embed, args } of yield* shownEmbeds(snapshot).steps()) {
    if (!embed.subjects) continue;
    for (const subject of yield* embed.subjects(args, snapshot)) {
      const anchor = prototypeKey(subject);
      if (!homes.has(anchor)) homes.set(anchor, { entry, anchor });
    }
  }
  return homes;
}
