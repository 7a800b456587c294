/**
 * Learns what a label means from the blocks and rows that repeat it, in any language. If "Health: N" stands under ten
 * mobs and three of them agree with one field, the other seven are about that field too.
 */
import { groupBy } from '../../../../shared/group-by.ts';
import type { Mention } from '../text/mentions.ts';
import type { Claim, ClaimMaker } from './claims.ts';
import { rarity, ratioOf } from './fit.ts';
import type { Subject } from './subjects.ts';
import { agreementWeights, repeatWeights as weights, wordWeights } from './weights.ts';

/** A number with the claims that its own sentence supports. */
export interface Analysis {
  readonly maker: ClaimMaker;
  readonly claims: readonly Claim[];
  /** The subjects that its block is about, by holder's name. */
  readonly owned: ReadonlyMap<string, readonly Subject[]>;
}

/** What numbers have in common that are taken to mean the same. */
export interface Cue {
  readonly key: string;
  /** A label alone tells a family of fields, such as a weapon's damage. With the next word it tells the very field. */
  readonly tells: 'field' | 'family';
  /** It is the qualifying word alone, under whatever label. */
  readonly isWord?: boolean;
}

export interface Meaning {
  /** One claim of this meaning, as a pattern for the others. */
  readonly pattern: Claim;
  readonly weight: number;
  readonly agreeing: number;
  readonly blocks: number;
  /** Whether it is the label's likeliest meaning, and most of its blocks agree. */
  readonly isSettled: boolean;
}

const longestBlock = 20;
const fewestBlocks = 2;
const fewestSentences = 3;
const fewestSettling = 3;
const mostMeanings = 30;
const fewestOrdered = 4;
/** Of Kendall's rank correlation. */
const strongOrder = 0.6;

export function isLabelled({ label, passage }: Mention): boolean {
  return label !== '' || passage.cell !== undefined;
}

/** A labelled line of the block under an embed, such as "Health: 50". */
export function isStat({ label, passage }: Mention): boolean {
  return label !== '' && passage.embeds.length > 0 && passage.distance < longestBlock;
}

export function cuesOf(mention: Mention): Cue[] {
  const { qualifier, ordinal, unit, direction } = mention;
  const label = labelCue(mention);
  const slot: Cue = { key: `${label.key}|${qualifier}|${ordinal}`, tells: 'field' };
  if (!isLabelled(mention)) return [slot];
  const word: Cue = {
    key: `word|${qualifier}|${unit.quantity} ${unit.scale} ${direction}`,
    tells: 'field',
    isWord: true,
  };
  return qualifier === '' ? [slot, label] : [slot, word, label];
}

/** Where no words label a number, its place under the embed does. */
export function labelCue({ label, lead, unit, direction, passage, page }: Mention): Cue {
  const head = label || lead || `${page.file.path} ${passage.distance}`;
  return { key: `label|${head}|${unit.quantity} ${unit.scale} ${direction}`, tells: 'family' };
}

/** Shared by the labelled numbers that this word qualifies, whatever their label. */
export function keyCue(word: string): string {
  return `key|${word}`;
}

export function areEnough(mentions: readonly Mention[]): boolean {
  return mentions.length >= (mentions.some(isLabelled) ? fewestBlocks : fewestSentences);
}

/** The same for claims on the same field of different prototypes. */
export function roleOf({ subject, field, conversion }: Claim, tells: Cue['tells']): string {
  const family = `${subject.via}>${subject.holder.name}${field.family}|${conversion.name}`;
  return tells === 'family' ? family : `${family}|${field.key}`;
}

/** The claims on a number that have the role of `pattern`, whether or not they agree. */
export function claimsLike({ maker, owned }: Analysis, pattern: Claim, tells: Cue['tells']): Claim[] {
  return (owned.get(pattern.subject.holder.name) ?? [])
    .filter(({ via }) => via === pattern.subject.via)
    .flatMap((subject) =>
      subject.holder.contents.fields
        .filter(
          ({ family, key }) => family === pattern.field.family && (tells === 'family' || key === pattern.field.key),
        )
        .flatMap((field) =>
          maker
            .conversionsOf(subject, field)
            .filter(({ name }) => name === pattern.conversion.name)
            .map((conversion) => maker.claim(subject, field, conversion)),
        ),
    );
}

/** How one block bears on one role. */
interface Trial {
  readonly block: Analysis;
  readonly typed: number;
  /** The nearest to the number. Absent if the block's prototype has no such field. */
  readonly claim: Claim | undefined;
  /** How many different values had the chance to agree. */
  readonly chances: number;
}

/** By role, the likeliest first. */
export function learnMeanings(all: readonly Analysis[], tells: Cue['tells']): Map<string, Meaning> {
  const blocks = all.filter(({ owned }) => owned.size > 0);
  const mentions = blocks.map(({ maker }) => maker.mention);
  if (!areEnough(mentions) || new Set(mentions.map(({ passage }) => passage)).size < fewestBlocks) return new Map();
  // A sentence that is pasted on many pages says the same of none of their embeds.
  const isPasted = !mentions.some(isLabelled) && new Set(mentions.map(({ number }) => number.text)).size === 1;
  if (isPasted) return new Map();

  const tried = promisingRoles(blocks, tells).map(([role, pattern]) => {
    const trials = blocks.map((block) => trialOf(block, pattern, tells));
    const contexts = trials.flatMap(({ claim }) => claim?.context ?? []);
    const evidence = evidenceOf(trials);
    return { role, pattern, trials, evidence, total: evidence + sum(contexts) / contexts.length };
  });
  const candidates = tried.filter(({ trials }) => !tried.some((other) => isCoincidence(trials, other.trials)));
  const [best] = candidates.sort((a, b) => b.total - a.total);
  const explained = new Set(best?.trials.filter(agrees).map(({ block }) => block));
  return new Map(
    candidates.map(({ role, pattern, trials, evidence, total }) => {
      // A label may have a second meaning, but only the blocks that the first leaves unexplained can show it.
      const rest = evidenceOf(trials.filter(({ block, claim }) => claim && !explained.has(block)));
      const own = evidence - ((best?.total ?? total) - total);
      const net = role === best?.role ? evidence : Math.max(own, rest > 0 ? rest : own);
      const weight = net > 0 ? Math.min(weights.most, Math.max(0, net + weights.chance)) : Math.max(weights.least, net);
      const [agreeing, blocks] = [trials.filter(agrees).length, trials.filter(({ claim }) => claim).length];
      const isSettled = role === best?.role && weight > 0 && agreeing >= fewestSettling && agreeing * 2 > blocks;
      return [role, { pattern, weight, agreeing, blocks, isSettled }];
    }),
  );
}

/**
 * A C# default is the same in every block, so all its agreements are one. That does not outweigh words which name a
 * sibling field: "walks at 2.5" is no friction of 2.5.
 */
function isCoincidence(trials: readonly Trial[], siblings: readonly Trial[]): boolean {
  const agreeing = trials.flatMap((trial, index) =>
    trial.claim && agrees(trial) ? { own: trial.claim, sibling: siblings[index]?.claim } : [],
  );
  const idle = agreeing.filter(({ own, sibling }) => !own.field.isSet && sibling && isBetterWorded(sibling, own));
  return new Set(agreeing.map(({ own }) => own.value)).size === 1 && idle.length * 2 > agreeing.length;
}

/** Whether the text names this field of a component, and not the other: `BaseSprintSpeed` against `BaseWalkSpeed`. */
export function isBetterWorded(claim: Claim, than: Claim): boolean {
  return (
    claim.subject.holder === than.subject.holder &&
    claim.wording >= Math.max(wordWeights.spokenOf, than.wording + wordWeights.siblingLead)
  );
}

/** Trying every field on every block would be slow, so only those that agree somewhere or are spoken of are tried. */
function promisingRoles(blocks: readonly Analysis[], tells: Cue['tells']): [string, Claim][] {
  const claims = blocks.flatMap(({ claims, owned }) =>
    claims.filter(({ subject }) => owned.get(subject.holder.name)?.includes(subject)),
  );
  return [...groupBy(claims, (claim) => roleOf(claim, tells))]
    .map(([role, alike]) => {
      const pattern = alike.reduce((a, b) => (b.context > a.context ? b : a));
      const agreed = new Set(alike.filter(({ fit }) => fit === 'exact').map(({ value }) => value));
      return { role, pattern, promise: pattern.context + sum([...agreed].map((value) => Math.max(0, rarity(value)))) };
    })
    .sort((a, b) => b.promise - a.promise)
    .slice(0, mostMeanings)
    .map(({ role, pattern }) => [role, pattern]);
}

function trialOf(block: Analysis, pattern: Claim, tells: Cue['tells']): Trial {
  const { number } = block.maker.mention;
  const claims = claimsLike(block, pattern, tells);
  const gap = ({ value }: Claim): number => Math.abs(number.value - value);
  const [claim] = claims.sort((a, b) => gap(a) - gap(b));
  const chances = new Set(claims.map(({ value }) => value)).size;
  return { block, claim, chances, typed: number.value };
}

function agrees({ claim }: Trial): boolean {
  return claim?.fit === 'exact' || (claim !== undefined && claim.fit !== 'differs' && claim.weight > claim.context);
}

/** Blocks with the same number and the same value are one piece of evidence, as they were probably copied. */
function evidenceOf(trials: readonly Trial[]): number {
  const distinct = [...groupBy(trials, ({ typed, claim }) => `${typed} ${claim?.value.toPrecision(6)}`).values()];
  const each = distinct.map(
    (copies) => weightOf(copies[0] as Trial) * (1 + weights.duplicate * Math.log(copies.length)),
  );
  const plain = distinct.flatMap(([trial]) => (trial?.claim && trial.chances === 1 ? trial : []));
  return sum(each) + orderWeight(plain) + factorWeight(plain);
}

function weightOf(trial: Trial): number {
  const { block, claim, typed, chances } = trial;
  if (!claim) return weights.absent;
  const isCommonPercent = block.maker.mention.unit.quantity === 'share' && typed % 5 === 0;
  if (agrees(trial))
    return Math.max(
      0,
      (isCommonPercent ? agreementWeights.oneDigit : rarity(typed)) - weights.chances * Math.log(chances),
    );
  return ratioOf(typed, claim.value) <= 3 ? weights.nearMiss : weights.farMiss;
}

/** After a rebalance of everything no number may agree, but the tougher mob still has the greater one. */
function orderWeight(trials: readonly Trial[]): number {
  const near = trials.filter(({ typed, claim }) => ratioOf(typed, claim?.value ?? 0) <= 3).slice(0, 60);
  const size = Math.min(
    new Set(near.map(({ typed }) => typed)).size,
    new Set(near.map(({ claim }) => claim?.value)).size,
  );
  if (size < fewestOrdered) return 0;
  const signs = near.flatMap((a, index) =>
    near.slice(index + 1).map((b) => Math.sign((a.typed - b.typed) * ((a.claim?.value ?? 0) - (b.claim?.value ?? 0)))),
  );
  const order = sum(signs) / signs.filter((sign) => sign !== 0).length;
  return order >= strongOrder ? order * weights.sameOrder * (size - 1) : 0;
}

/** A rebalance often takes a fifth off everything. */
function factorWeight(trials: readonly Trial[]): number {
  const factors = trials.filter((trial) => !agrees(trial)).map(({ typed, claim }) => (claim?.value ?? 0) / typed);
  const alike = groupBy(
    factors.filter((factor) => ratioOf(factor, 1) <= 3),
    (factor) => factor.toFixed(2),
  );
  const size = Math.max(0, ...[...alike.values()].map(({ length }) => length));
  return size < 3 ? 0 : weights.sameFactor * (size - 1);
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => a + b, 0);
}
