/** What the guide's routes send. Each is built once for a snapshot, in steps short enough to answer others between. */

import { cached } from '../../../shared/cache.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { Answers, Lookup } from '../../../shared/protocol/guide.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type Audience, answersFor } from '../../guide/audience/audience.ts';
import { answerSteps } from '../../guide/pages/answers.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { guideTree } from '../../guide/pages/guide-tree.ts';
import { pagePayload } from '../../guide/pages/page-payload.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { prepareGuide } from '../../guide/pages/prepare-guide.ts';
import { publicSheets } from '../../guide/pages/public-sheets.ts';
import { renderedPage } from '../../guide/pages/rendered-page.ts';
import { searchDocuments } from '../../guide/pages/search-documents.ts';
import { type SheetImage, sheetImage } from '../../guide/sprites/textures.ts';
import { HttpError } from './app.ts';
import { Payload } from './payload.ts';

export function treeAnswer(snapshot: Snapshot, locale: string): Promise<Payload> {
  return once(snapshot, locale, 'tree', async () => guideTree(snapshot, locale));
}

export function searchAnswer(snapshot: Snapshot, locale: string): Promise<Payload> {
  return once(snapshot, locale, 'search', async () => ({ documents: await searchDocuments(snapshot, locale) }));
}

export async function pageAnswer(audience: Audience, snapshot: Snapshot, id: string, locale: string): Promise<Payload> {
  await prepared(snapshot, locale);
  const { entries } = guideOf(snapshot);
  const entry = entries.get(id);
  if (!entry) {
    const offer = didYouMean(nearestNames(id, entries.keys())) ?? '';
    throw new HttpError(404, `There is no guide entry ${id}. ${offer}`.trim());
  }
  const { file } = entry;
  if (file) publicSheets(snapshot).scanFirst(file);
  return once(snapshot, locale, `${audience} page ${id}`, async () => {
    // This builds the page's embeds, which the payload then finds ready.
    if (file) await new Pacer().run(renderedPage(snapshot, pageOf(snapshot, file), locale).steps());
    const payload = pagePayload(snapshot, entry, locale, audience === 'writer');
    return { ...payload, answers: answersFor(audience, payload.answers) };
  });
}

export async function lookupAnswers(snapshot: Snapshot, lookups: readonly Lookup[], locale: string): Promise<Answers> {
  await prepared(snapshot, locale);
  return new Pacer().run(answerSteps(snapshot, lookups, locale));
}

/** A writer gets any sheet, and a reader only those that pages use. */
export async function sheetAnswer(audience: Audience, snapshot: Snapshot, path: string): Promise<SheetImage> {
  if (audience === 'reader') await prepared(snapshot, snapshot.cultures.locale);
  const allowed = audience === 'writer' || (await publicSheets(snapshot).has(path));
  const image = allowed ? sheetImage(snapshot, path) : undefined;
  if (!image) throw new HttpError(404, 'There is no such sprite sheet.');
  return image;
}

/** Only known locales and entries get this far, so what is kept is bounded. */
const payloadsOf = cached((_snapshot: Snapshot) => new Map<string, Promise<Payload>>());

const preparations = cached((snapshot: Snapshot) =>
  memoizeText((locale) => new Pacer().run(prepareGuide(snapshot, locale))),
);

function prepared(snapshot: Snapshot, locale: string): Promise<void> {
  return preparations(snapshot)(locale);
}

function once(snapshot: Snapshot, locale: string, subject: string, build: () => Promise<unknown>): Promise<Payload> {
  const key = `${locale} ${subject}`;
  const payloads = payloadsOf(snapshot);
  const payload = payloads.get(key) ?? prepared(snapshot, locale).then(build).then(Payload.json);
  payloads.set(key, payload);
  return payload;
}
