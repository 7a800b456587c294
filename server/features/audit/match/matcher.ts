/**
 * The one matcher of typed numbers, behind `audit`, `diff` and the editors. It is a record-linkage model, and data flows
 * through it once:
 *
 *   mention -> candidates -> features -> first-pass probabilities -> second-pass probabilities -> verdict
 *
 * `sources/` lists the candidates: the fields of all that the text shows, names or describes, each with the arithmetic
 * that gives the text's unit. "No source" is always one of them. `features.ts` turns each into a row of numbers, and
 * `model.ts` weighs those with the fitted `weights.json`. The second pass weighs the likeliest candidates again, with
 * what the first pass made of like numbers (`peers.ts`), as AggChecker does (Jo et al., SIGMOD 2019). `verdict.ts` then
 * applies three cut-offs.
 *
 * Take "Health: 100 (crit), 130 (death)" under an embedded mob that dies at 140 and has a fire stack limit of 130.
 * The limit has `equal` and `block`, but none of the words. The threshold is not equal, but has `block`, `nameAmount`
 * ("health" is a word for "threshold") and `keyInPhrase` ("death" for `Dead`), which together weigh more. Under other
 * mobs the same label does equal that threshold, so the second pass adds `label:agreements`. The threshold ends up far ahead
 * of both the limit and "no source", and since its value differs, the verdict is `stale`.
 *
 * Each number's first pass is recorded, so an edit is matched again only for the numbers that read what it changed, and
 * for those whose peers then guess differently. `sources/caches.ts` says what keeps that true.
 */
import { cached } from '../../../../shared/cache.ts';
import { lazy, memoize } from '../../../../shared/memoize.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import { sharedBy } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type Candidate, candidatesOf, expressionOf, type Roles } from '../sources/candidates.ts';
import { type Context, contextOf, formOf } from '../sources/context.ts';
import { significantDigits } from '../sources/fit.ts';
import { type Subject, subjectsOf } from '../sources/subjects.ts';
import { type Mention, type MentionKey, mentionByKey } from '../text/mentions.ts';
import { recordedForMention } from '../text/recorded-for-mention.ts';
import { alikeNumbers } from './alike.ts';
import { candidateFeatures, isNear, isSpokenOf, noSourceFeatures, type Pool, termsFor } from './features.ts';
import { type Choice, Model, type Weights } from './model.ts';
import {
  type Guess,
  likenesses,
  likenessKeys,
  noSourcePeerFeatures,
  type Peers,
  peerFeatures,
  Votes,
} from './peers.ts';
import { type Sketch, sketchOf } from './sketch.ts';
import fitted from './weights.json' with { type: 'json' };

export interface Option extends Choice {
  /** Undefined for "no source". */
  readonly candidate: Candidate | undefined;
}

export interface Ranked extends Option, Guess {}

interface FirstPass {
  readonly context: Context;
  readonly subjects: readonly Subject[];
  /** With "no source", however unlikely. */
  readonly likeliest: readonly Ranked[];
  /** Those that are likely enough to teach like numbers anything. */
  readonly lessons: readonly Guess[];
}

export const firstFeatures = [...candidateFeatures, ...noSourceFeatures];
export const secondFeatures = [...firstFeatures, ...peerFeatures, ...noSourcePeerFeatures];

/** How many of the first pass's candidates the second pass weighs, besides as many again that like numbers suggest. */
const shortlist = 20;
/** A guess that is less likely than this teaches its peers nothing. */
const faintest = 0.03;

export class Matcher {
  readonly first: Model;
  readonly second: Model;
  private readonly firstPasses: (mention: Mention) => Resumable<FirstPass>;

  /** @param weights With any but the fitted ones, as in training, nothing that depends on them is shared or recorded. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly weights: Weights = fitted,
  ) {
    [this.first, this.second] = weights === fitted ? fittedModels() : modelsOf(weights);
    this.firstPasses =
      weights === fitted ? sharedFirstPasses(snapshot) : memoize((mention) => new Resumable(this.firstPass(mention)));
  }

  /** The likeliest first, with "no source" among them. Their probabilities add up to 1. */
  *rank(mention: Mention): Steps<Ranked[]> {
    return ranked(this.second, yield* this.secondOptions(mention), mention);
  }

  /** All that the second pass chooses from. */
  *secondOptions(mention: Mention): Steps<Option[]> {
    const peers = yield* this.peersOf(mention);
    const { context, subjects, likeliest } = yield* this.firstPasses(mention).steps();
    const roles = new Map<string, Set<string>>();
    for (const { subject, field } of [peers.slot, peers.label].flatMap((votes) => votes.favourites())) {
      roles.set(subject.holder.name, (roles.get(subject.holder.name) ?? new Set()).add(field.family));
    }
    const isSuggested = ({ candidate }: Option): boolean =>
      !!candidate && !!roles.get(candidate.subject.holder.name)?.has(candidate.field.family);
    const known = new Set(likeliest.map(({ candidate }) => candidate && expressionOf(candidate)));
    const suggested = firstOptions(
      { ...context, snapshot: this.snapshot },
      subjects.filter(({ holder }) => roles.has(holder.name)),
      roles,
    ).filter((option) => isSuggested(option) && !known.has(option.candidate && expressionOf(option.candidate)));
    const terms = termsFor(context);
    return [...likeliest, ...ranked(this.first, suggested, mention).slice(0, shortlist)].map(
      ({ candidate, values }) => ({
        candidate,
        values: [
          ...values,
          ...peerFeatures.map(({ value }) => (candidate ? Number(value(candidate, peers)) : 0)),
          ...noSourcePeerFeatures.map(({ value }) => (candidate ? 0 : Number(value(peers, undefined)))),
        ],
        terms: terms(candidate),
      }),
    );
  }

  *firstPass(mention: Mention): Steps<FirstPass> {
    const context = yield* contextOf(this.snapshot, mention);
    const subjects = yield* subjectsOf(context);
    const options = firstOptions(context, subjects);
    const likeliest = ranked(this.first, options, mention).filter(
      ({ candidate }, rank) => rank < shortlist || !candidate,
    );
    const ofSources = likeliest.reduce((sum, { candidate, probability }) => sum + (candidate ? probability : 0), 0);
    const lessons = likeliest
      .map(({ candidate, probability }) => ({ candidate, probability, share: probability / ofSources }))
      .filter(({ share }) => share >= faintest);
    return { context, subjects, likeliest, lessons };
  }

  /** What the first pass makes of a number, for its peers to learn from. */
  *lessonsOf(mention: Mention): Steps<Guess<Sketch>[]> {
    const { lessons } = yield* this.firstPasses(mention).steps();
    return lessons.map(({ candidate, ...odds }) => ({ ...odds, candidate: candidate && sketchOf(candidate) }));
  }

  private *peersOf(mention: Mention): Steps<Peers> {
    const keys = likenessKeys(mention);
    const peers: Partial<Record<keyof Peers, Votes>> = {};
    for (const likeness of likenesses) {
      const key = keys[likeness];
      const guesses: Guess<Sketch>[][] = [];
      for (const peer of key ? yield* alikeNumbers(this.snapshot, mention, key) : [])
        guesses.push(yield* this.lessonsFrom(peer));
      peers[likeness] = new Votes(guesses);
    }
    return peers as Peers;
  }

  private *lessonsFrom(peer: Mention | MentionKey): Steps<Guess<Sketch>[]> {
    if (this.weights === fitted) return yield* recordedLessons(this.snapshot, peer);
    const mention = 'page' in peer ? peer : mentionByKey(this.snapshot, peer);
    return mention ? yield* this.lessonsOf(mention) : [];
  }
}

export const matcherOf = cached((snapshot: Snapshot) => new Matcher(snapshot));

function modelsOf({ first, second, terms }: Weights): [Model, Model] {
  const namesOf = (features: readonly { name: string }[]): string[] => features.map(({ name }) => name);
  return [new Model(namesOf(firstFeatures), first), new Model(namesOf(secondFeatures), second, terms)];
}

const fittedModels = lazy(() => modelsOf(fitted));

const sharedFirstPasses = sharedBy(
  (snapshot: Snapshot, mention: Mention) => new Resumable(matcherOf(snapshot).firstPass(mention)),
  { group: { table: 'first-pass-reads', nameOf: ({ page, index }) => `${page.file.path} ${index}` } },
);

const recordedLessons = recordedForMention('lessons', (snapshot, mention) => matcherOf(snapshot).lessonsOf(mention));

/** All that the first pass chooses from. */
export function firstOptions(context: Context, subjects: readonly Subject[], roles?: Roles): Option[] {
  const candidates = candidatesOf(context, subjects, roles);
  const { page, passage, start } = context.mention;
  const pool: Pool = {
    ...context,
    equalCount: Math.log1p(candidates.filter(({ fit }) => fit !== 'differs').length),
    place: page.mentions.filter((other) => other.passage === passage && other.start < start && !other.isName).length,
    hasSubject: candidates.some((candidate) => isNear(candidate) || isSpokenOf(candidate)),
    digits: significantDigits(context.mention.number.value),
  };
  const valuesOf = (candidate: Candidate | undefined): number[] => {
    const values = new Array<number>(firstFeatures.length).fill(0);
    let at = candidate ? 0 : candidateFeatures.length;
    if (candidate) for (const { value } of candidateFeatures) values[at++] = Number(value(candidate, pool));
    else for (const { value } of noSourceFeatures) values[at++] = Number(value(pool, undefined));
    return values;
  };
  return [undefined, ...candidates].map((candidate) => ({ candidate, values: valuesOf(candidate), terms: [] }));
}

export function ranked(model: Model, options: readonly Option[], mention: Mention): Ranked[] {
  const probabilities = model.probabilities(options, formOf(mention));
  return options
    .map(({ candidate, values, terms }, index) => ({
      candidate,
      values,
      terms,
      probability: probabilities[index] ?? 0,
    }))
    .sort((a, b) => b.probability - a.probability);
}
