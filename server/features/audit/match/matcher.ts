/**
 * The one matcher of typed numbers, behind `audit`, `diff` and the editors. It ranks the fields that a number could
 * show: by what the page brings up, the words and unit around the number, the number itself, and blocks that repeat.
 */
import { cached } from '../../../../shared/cache.ts';
import { addTo, groupBy } from '../../../../shared/group-by.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../../guide/pages/pages.ts';
import { pacedCache } from '../sources/caches.ts';
import { type Lexicon, lexiconOf } from '../sources/lexicon.ts';
import { type Mention, type ReadPage, readPage } from '../text/mentions.ts';
import { ClaimMaker } from './claims.ts';
import { isTooPlain, mayHaveSource, neighboursOf } from './eligible.ts';
import { applyLessons, type Lesson, learnKey, type RankedClaim } from './lessons.ts';
import { PageContexts } from './page-context.ts';
import { type Analysis, areEnough, type Cue, cuesOf, isLabelled, keyCue, labelCue, learnMeanings } from './repeats.ts';
import { type Scope, wholeProject } from './scope.ts';
import { SubjectFinder } from './subjects.ts';
import { withSupport } from './support.ts';
import { thresholds } from './weights.ts';

const mostClaims = 50;
const mostRanked = 25;
/** A word must be this close to a number to name its key. */
const closeWord = 0.6;
/** More blocks than this teach nothing more. */
const mostPeers = 200;

export class Matcher {
  private readonly analyses = new WeakMap<Mention, Analysis>();
  private readonly rankings = new WeakMap<Mention, RankedClaim[]>();
  /** By the page that asks, where that is a draft; the saved pages share the matcher's own. */
  private readonly learnt = memoize((_asker: object) => ({
    lessons: new Map<string, Lesson>(),
    keys: new Map<string, string | undefined>(),
  }));

  private readonly contexts: PageContexts;
  private readonly finder: SubjectFinder;

  constructor(
    readonly snapshot: Snapshot,
    lexicon: Lexicon,
    scope: Scope,
  ) {
    this.contexts = new PageContexts(snapshot, lexicon);
    this.finder = new SubjectFinder(snapshot, this.contexts, scope);
  }

  /** The likeliest first. Claims that disagree are among them. */
  async rank(mention: Mention, pacer: Pacer): Promise<RankedClaim[]> {
    const ranked = this.rankings.get(mention);
    if (ranked) return ranked;
    const analysis = await this.analyse(mention, pacer);
    const lessons: Lesson[] = [];
    for (const cue of cuesOf(mention)) lessons.push(await this.lessonOf(mention.page, cue, pacer));
    const neighbours: Analysis[] = [];
    for (const other of neighboursOf(this.snapshot, mention)) {
      const maySupport = other.passage === mention.passage || other.number.text === mention.number.text;
      if (maySupport) neighbours.push(await this.analyse(other, pacer));
    }
    const ranking = withSupport(
      applyLessons(analysis, lessons, await this.keysNear(mention, pacer)),
      mention,
      neighbours,
    )
      .filter(({ weight }) => weight >= thresholds.likely)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, mostRanked);
    this.rankings.set(mention, ranking);
    return ranking;
  }

  makerOf(mention: Mention): ClaimMaker {
    return new ClaimMaker(this.snapshot, mention, this.contexts.wordsOf(mention));
  }

  private async analyse(mention: Mention, pacer: Pacer): Promise<Analysis> {
    const analysed = this.analyses.get(mention);
    if (analysed) return analysed;
    const maker = this.makerOf(mention);
    const { all: subjects, owned } = await this.finder.subjectsOf(mention, maker.words, pacer);
    const isOwned = new Set(owned);
    const claims = subjects
      .flatMap((subject) => maker.claims(subject))
      .sort((a, b) => b.weight - a.weight)
      // A weak claim matters only if repeats may raise it.
      .filter(
        ({ subject, fit }, rank) =>
          rank < mostClaims ||
          (isLabelled(mention) && fit === 'exact' && isOwned.has(subject) && rank < mostClaims * 4),
      );
    const analysis = { maker, claims, owned: groupBy(owned, ({ holder }) => holder.name) };
    this.analyses.set(mention, analysis);
    return analysis;
  }

  private async lessonOf(page: ReadPage, cue: Cue, pacer: Pacer): Promise<Lesson> {
    const { lessons } = this.learntFor(page);
    const known = lessons.get(cue.key);
    if (known) return known;
    const lesson = { cue, meanings: learnMeanings(await this.peersOf(page, cue.key, pacer), cue.tells) };
    lessons.set(cue.key, lesson);
    await pacer.pause();
    return lesson;
  }

  /** The keys that the words next to a number have been seen to stand for. */
  private async keysNear(mention: Mention, pacer: Pacer): Promise<string[]> {
    const { page, closeness, qualifier } = mention;
    const { keys } = this.learntFor(page);
    const close = [...closeness].flatMap(([root, nearness]) => (nearness >= closeWord ? root : []));
    const words = isLabelled(mention) ? [qualifier] : close;
    for (const word of words.filter((each) => !keys.has(each))) {
      const blocks: [Analysis, Lesson][] = [];
      for (const peer of await this.peersOf(page, keyCue(word), pacer)) {
        blocks.push([peer, await this.lessonOf(page, labelCue(peer.maker.mention), pacer)]);
      }
      keys.set(word, learnKey(blocks));
    }
    return words.flatMap((word) => keys.get(word) ?? []);
  }

  /** The numbers of the whole guide that have a cue, with a draft in place of its saved page. */
  private async peersOf(page: ReadPage, cue: string, pacer: Pacer): Promise<Analysis[]> {
    const saved = (await guideCues(this.snapshot, pacer)).get(cue) ?? [];
    const own = (): Mention[] => cuesIn(this.snapshot)(page.file).get(cue) ?? [];
    const peers = this.isSaved(page)
      ? saved
      : [...saved.filter((peer) => peer.page.file.path !== page.file.path), ...own()];
    const blocks: Analysis[] = [];
    for (const peer of areEnough(peers) ? peers.slice(-mostPeers) : []) blocks.push(await this.analyse(peer, pacer));
    return blocks;
  }

  private learntFor(page: ReadPage): ReturnType<Matcher['learnt']> {
    return this.learnt(this.isSaved(page) ? this : page);
  }

  private isSaved({ file }: ReadPage): boolean {
    return this.snapshot.files.get(file.path) === file;
  }
}

/** For the whole project. */
export const matcherOf = pacedCache(
  async (snapshot: Snapshot, pacer: Pacer) =>
    new Matcher(snapshot, await lexiconOf(snapshot, pacer), wholeProject(snapshot)),
);

const cuesIn = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile) => {
    const byCue = new Map<string, Mention[]>();
    for (const mention of readPage(snapshot, file).mentions) {
      if (
        mention.isSpelt ||
        isTooPlain(mention) ||
        mention.setting === 'ruled-out' ||
        !mayHaveSource(snapshot, mention)
      )
        continue;
      const keys = [
        ...cuesOf(mention).map(({ key }) => key),
        ...(isLabelled(mention) && mention.qualifier ? [keyCue(mention.qualifier)] : []),
      ];
      for (const key of keys) addTo(byCue, key, mention);
    }
    return byCue;
  }),
);

const guideCues = pacedCache(async (snapshot: Snapshot, pacer: Pacer) => {
  const byCue = new Map<string, Mention[]>();
  for (const file of pageFiles(snapshot)) {
    for (const [key, mentions] of cuesIn(snapshot)(file)) byCue.set(key, [...(byCue.get(key) ?? []), ...mentions]);
    await pacer.pause();
  }
  return byCue;
});
