/** Finds the numbers that are like a number, in its own file and in the other pages. */
import { cached } from '../../../../shared/cache.ts';
import { addTo } from '../../../../shared/group-by.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { question, recordedForFile } from '../../../game/reads/recorded.ts';
import { sharedBy } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../../guide/pages/pages.ts';
import { type Mention, type MentionKey, readPage } from '../text/mentions.ts';
import { mayHaveSource } from './eligible.ts';
import { likenessKeys } from './peers.ts';

/** The nearest peers of each kind are asked. More would teach nothing more. */
const maxPeers = 40;

/** The nearest first. The mention's own file may be a draft, which then takes the place of the saved one. */
export function* alikeNumbers(
  snapshot: Snapshot,
  { page, start }: Mention,
  key: string,
): Steps<(Mention | MentionKey)[]> {
  const here = (alikeIn(snapshot)(page.file).get(key) ?? []).filter((other) => other.start !== start);
  here.sort((a, b) => Math.abs(a.start - start) - Math.abs(b.start - start));
  return [...here, ...(yield* alikeElsewhere.steps(snapshot, [key, page.file.path]))].slice(0, maxPeers);
}

/** A file's numbers, by each key that they share with like numbers. */
const alikeIn = sharedBy((snapshot: Snapshot, file: SourceFile) => {
  const byKey = new Map<string, Mention[]>();
  for (const mention of readPage(snapshot, file).mentions) {
    if (mention.isSpelt || !mayHaveSource(snapshot, mention)) continue;
    for (const key of Object.values(likenessKeys(mention))) if (key) addTo(byKey, key, mention);
  }
  return byKey;
});

const alikeElsewhere = question('alike', function* (snapshot: Snapshot, [key, ownPath]: [string, string]) {
  const everywhere = (yield* alikeInPages(snapshot).steps()).get(key) ?? [];
  return everywhere.filter(([path]) => path !== ownPath).slice(0, maxPeers);
});

const alikeInPages = cached((snapshot: Snapshot) => new Resumable(alikeInAll(snapshot)));

function* alikeInAll(snapshot: Snapshot): Steps<Map<string, MentionKey[]>> {
  const byKey = new Map<string, MentionKey[]>();
  for (const file of pageFiles(snapshot)) {
    for (const [key, indexes] of yield* likenessesIn(snapshot, file))
      for (const index of indexes) addTo(byKey, key, [file.path, index]);
    yield;
  }
  return byKey;
}

const likenessesIn = recordedForFile('likenesses', (snapshot, file) =>
  [...alikeIn(snapshot)(file)].map(([key, mentions]) => [key, mentions.map(({ index }) => index)] as const),
);
