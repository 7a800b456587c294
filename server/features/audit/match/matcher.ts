/**
 * The one matcher of typed numbers, behind `audit`, `diff` and the editors. It ranks the fields that a number could
 * show: by what the page brings up, the words and unit around the number, the number itself, and blocks that repeat.
 */
import { cached } from '../../../../shared/cache.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { findPage, pageFiles } from '../../../guide/pages/pages.ts';
import { type Baselines, baselinesIn } from '../sources/baselines.ts';
import { fameOrder } from '../sources/examples.ts';
import { lexiconOf } from '../sources/lexicon.ts';
import { prototypeNames } from '../sources/names.ts';
import { pacedCache } from '../sources/paced-cache.ts';
import { topicsOf } from '../sources/topics.ts';
import { type Mention, readPage } from '../text/mentions.ts';
import { type Claim, ClaimMaker } from './claims.ts';
import {
  type Analysis,
  areEnough,
  type Cue,
  claimsLike,
  cuesOf,
  learnMeanings,
  type Meaning,
  roleOf,
} from './repeats.ts';
import { SubjectFinder } from './subjects.ts';
import { withSupport } from './support.ts';
import { repeatWeights, thresholds } from './weights.ts';

/** Its weights include what repeats have taught. */
export interface RankedClaim extends Claim {
  readonly meaning?: Meaning | undefined;
}

interface Lesson {
  readonly cue: Cue;
  readonly meanings: ReadonlyMap<string, Meaning>;
}

/** A label's meaning is known once it weighs this much. */
const known = 2;
const mostRanked = 40;
/** On either side. */
const mostNeighbours = 4;
/** More blocks than this teach nothing more. */
const mostPeers = 200;

export class Matcher {
  private readonly analyses = new WeakMap<Mention, Analysis>();
  private readonly rankings = new WeakMap<Mention, RankedClaim[]>();
  /** By the page that asks, where that is a draft; the saved pages share the matcher's own. */
  private readonly lessons = memoize((_asker: object) => new Map<string, Lesson>());

  constructor(
    private readonly snapshot: Snapshot,
    private readonly finder: SubjectFinder,
    private readonly baselines: Baselines,
  ) {}

  /** The likeliest first. Claims that disagree are among them. */
  async rank(mention: Mention, pacer: Pacer): Promise<RankedClaim[]> {
    const ranked = this.rankings.get(mention);
    if (ranked) return ranked;
    const analysis = await this.analyse(mention, pacer);
    const lessons: Lesson[] = [];
    for (const cue of cuesOf(mention)) lessons.push(await this.lessonOf(mention, cue, pacer));
    const neighbours: Analysis[] = [];
    for (const other of neighboursOf(this.snapshot, mention)) neighbours.push(await this.analyse(other, pacer));
    const ranking = withSupport(applyLessons(analysis, lessons), mention, neighbours)
      .filter(({ weight }) => weight >= thresholds.likely)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, mostRanked);
    this.rankings.set(mention, ranking);
    return ranking;
  }

  async analyse(mention: Mention, pacer: Pacer): Promise<Analysis> {
    const analysed = this.analyses.get(mention);
    if (analysed) return analysed;
    const wide = this.finder.nearness(mention, true);
    const maker = new ClaimMaker(this.snapshot, this.baselines, mention, this.finder.nearness(mention, false), wide);
    const subjects = await this.finder.subjectsOf(mention, wide, pacer);
    const owners = new Set(this.finder.ownersOf(mention));
    const owned = subjects.filter(({ start, tie }) => start && owners.has(start) && tie !== 'described');
    const claims = subjects.flatMap((subject) => maker.claims(subject));
    const analysis = { maker, claims, owned: groupBy(owned, ({ holder }) => holder.name) };
    this.analyses.set(mention, analysis);
    return analysis;
  }

  private async lessonOf({ page }: Mention, cue: Cue, pacer: Pacer): Promise<Lesson> {
    const isSaved = this.snapshot.files.get(page.file.path) === page.file;
    const lessons = this.lessons(isSaved ? this : page);
    const learnt = lessons.get(cue.key);
    if (learnt) return learnt;
    const saved = (await guideCues(this.snapshot, pacer)).get(cue.key) ?? [];
    const own = (): Mention[] => cuesIn(this.snapshot)(page.file).get(cue.key) ?? [];
    const peers = isSaved ? saved : [...own(), ...saved.filter((peer) => peer.page.file.path !== page.file.path)];
    const blocks: Analysis[] = [];
    for (const peer of areEnough(peers) ? peers.slice(0, mostPeers) : []) blocks.push(await this.analyse(peer, pacer));
    await pacer.pause();
    const lesson = { cue, meanings: learnMeanings(blocks, cue.tells) };
    lessons.set(cue.key, lesson);
    return lesson;
  }
}

export const matcherOf = pacedCache(async (snapshot: Snapshot, pacer: Pacer): Promise<Matcher> => {
  const names = await prototypeNames(snapshot, pacer);
  const topics = await topicsOf(snapshot, pacer);
  const lexicon = await lexiconOf(snapshot, pacer);
  const baselines = baselinesIn(snapshot, await fameOrder(snapshot, pacer));
  return new Matcher(snapshot, new SubjectFinder(snapshot, { names, topics, lexicon }), baselines);
});

/** A server's rules are full of numbers, and the game's data sets none of them. */
export function mayHaveSource(snapshot: Snapshot, { isName, page }: Mention): boolean {
  return !isName && !findPage(snapshot, page.file.path)?.ruleEntry && !/rules\//i.test(page.file.path);
}

/** The numbers nearest to it on its page. */
function neighboursOf(snapshot: Snapshot, mention: Mention): Mention[] {
  const { mentions } = mention.page;
  const at = mentions.indexOf(mention);
  return mentions
    .slice(Math.max(0, at - mostNeighbours), at + mostNeighbours + 1)
    .filter((other) => other !== mention && !other.isSpelt && mayHaveSource(snapshot, other));
}

const cuesIn = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile) => {
    const byCue = new Map<string, Mention[]>();
    for (const mention of readPage(snapshot, file).mentions) {
      if (mention.isSpelt || mention.setting === 'ruled-out' || !mayHaveSource(snapshot, mention)) continue;
      for (const { key } of cuesOf(mention)) if (!byCue.get(key)?.push(mention)) byCue.set(key, [mention]);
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

function applyLessons(analysis: Analysis, lessons: readonly Lesson[]): RankedClaim[] {
  const isKnown = (tells: Cue['tells']): boolean =>
    lessons.some(
      ({ cue, meanings }) => cue.tells === tells && [...meanings.values()].some(({ weight }) => weight >= known),
    );
  const [isFieldKnown, isFamilyKnown] = [isKnown('field'), isKnown('family')];
  const { mention } = analysis.maker;
  const isAlone = mention.page.mentions.every(
    (other) => other === mention || other.isName || other.passage !== mention.passage || other.label !== mention.label,
  );
  const taught = lessons.flatMap(({ cue, meanings }) =>
    [...meanings.values()].flatMap(({ pattern, weight }) =>
      weight > 0 ? claimsLike(analysis, pattern, cue.tells) : [],
    ),
  );
  const all = [...taught, ...analysis.claims.toSorted((a, b) => b.weight - a.weight)];
  const byField = groupBy(all, ({ field }) => field);
  const claims = [...byField.values()].flatMap((alike) =>
    alike.filter(({ conversion }, at) => alike.findIndex((other) => other.conversion.name === conversion.name) === at),
  );

  return claims.map((claim): RankedClaim => {
    const isOwned = analysis.owned.get(claim.subject.holder.name)?.includes(claim.subject);
    // A family says which collection is meant. It convicts a number only where the entry is plain too.
    const isEntryPlain = claim.isKeyNamed || (isAlone && !isFieldKnown && claim.field.key === undefined);
    const fitsFamily = claim.fit === 'differs' ? isEntryPlain : claim.isKeyNamed || !isFieldKnown || !isAlone;
    const [meaning] = lessons
      .filter(({ cue }) => isOwned && (cue.tells === 'field' || fitsFamily))
      .flatMap(({ cue, meanings }) => {
        const found = meanings.get(roleOf(claim, cue.tells));
        if (!found || cue.tells === 'field') return found ?? [];
        return {
          ...found,
          weight: Math.min(found.weight, claim.isKeyNamed ? repeatWeights.most : repeatWeights.family),
        };
      })
      .sort((a, b) => b.weight - a.weight);
    const unlearnt = (isFieldKnown || isFamilyKnown) && !claim.isKeyNamed ? repeatWeights.otherMeaning : 0;
    const learnt = meaning && meaning.weight > 0 ? meaning.weight : Math.min(meaning?.weight ?? 0, unlearnt);
    const weights = { context: claim.context + learnt, weight: claim.weight + learnt };
    return { ...claim, ...weights, meaning: learnt > 0 ? meaning : undefined };
  });
}
