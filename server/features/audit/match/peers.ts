/**
 * The second pass's evidence: what the first pass made of like numbers. If "Health: N" stands under ten mobs and three of
 * them equal one field, the other seven are about that field too, in any language.
 */
import { addTo } from '../../../../shared/group-by.ts';
import type { Candidate } from '../sources/candidates.ts';
import { formOf } from '../sources/context.ts';
import type { Mention } from '../text/mentions.ts';
import { type Feature, row } from './features.ts';
import type { Sketch } from './sketch.ts';

/** A candidate with its probability. No candidate stands for "no source". */
export interface Guess<Of = Candidate> {
  readonly candidate: Of | undefined;
  readonly probability: number;
  /** Its probability, if the number has a source at all. */
  readonly share?: number;
}

/**
 * The ways in which numbers are alike. `slot` is the same label and the same word beside the number, `label` the same
 * label, `word` the same word under any label, and `line` and `block` the same passage and the same embeds.
 */
export const likenesses = ['slot', 'label', 'word', 'line', 'block'] as const;
export type Likeness = (typeof likenesses)[number];

/** Numbers are alike in some way if they have the same key for it. Those of `line` and `block` hold within one file. */
export function likenessKeys(mention: Mention): Partial<Record<Likeness, string>> {
  const { label, lead, qualifier, ordinal, unit, direction, passage, page } = mention;
  const measure = `${unit.quantity} ${unit.scale} ${direction}`;
  const form = formOf(mention);
  const head = `${form} ${label || lead || `${page.file.path} ${passage.distance}`} ${measure}`;
  return {
    slot: `slot ${head} ${qualifier} ${ordinal}`,
    label: form === 'stat' ? `label ${head}` : undefined,
    word: qualifier ? `word ${form} ${qualifier} ${measure}` : undefined,
    line: `line ${page.file.path} ${passage.prose.offsets[0]}`,
    block:
      form === 'description' ? undefined : `block ${page.file.path} ${passage.embeds[0]?.start ?? passage.headings[0]}`,
  };
}

/** What a candidate can have in common with another number's. */
const traits = {
  field: (candidate: Sketch): string => candidate.role,
  family: (candidate: Sketch): string => candidate.family,
  key: ({ field }: Sketch): string => field.key ?? '',
  holder: ({ subject: { holder } }: Sketch): string => holder.expression || holder.name,
  start: ({ subject }: Sketch): string => subject.start?.id ?? subject.holder.name,
  source: ({ subject, field }: Sketch): string => subject.holder.expression + field.path,
};
type Trait = keyof typeof traits;

const minFavouriteShare = 0.05;

/** The probabilities of a group of like numbers, added up by trait. */
export class Votes {
  private readonly sums = new Map<Trait, Map<string, number>>();
  private readonly byFamily = new Map<string, Guess<Sketch>[]>();
  private readonly guesses: readonly Guess<Sketch>[];

  constructor(private readonly peers: readonly (readonly Guess<Sketch>[])[]) {
    this.guesses = peers.flat();
    for (const guess of this.guesses)
      addTo(this.byFamily, guess.candidate ? traits.family(guess.candidate) : '', guess);
  }

  /** From 0 to 1. One number is added to the count, so that a few peers weigh less than many. */
  share(trait: Trait, candidate: Sketch): number {
    return this.sum(trait, candidate) / (this.peers.length + 1);
  }

  /** How many of the peers are expected to have the candidate's trait. */
  sum(trait: Trait, candidate: Sketch): number {
    return this.sumsOf(trait).get(traits[trait](candidate)) ?? 0;
  }

  /** How many different values of the candidate's family the peers equal. One default that all equal may be chance. */
  distinctAgreements(candidate: Sketch, trait: 'family' | 'field' = 'family'): number {
    const byValue = new Map<number, number>();
    for (const { value, share } of this.agreements(candidate, trait))
      byValue.set(value, Math.max(share, byValue.get(value) ?? 0));
    return Math.log1p([...byValue.values()].reduce((sum, probability) => sum + Math.sqrt(probability), 0));
  }

  private agreements(candidate: Sketch, trait: 'family' | 'field'): { value: number; share: number }[] {
    return (this.byFamily.get(candidate.family) ?? []).flatMap(({ candidate: other, share = 0 }) =>
      other && other.fit !== 'differs' && traits[trait](other) === traits[trait](candidate)
        ? { value: other.value, share }
        : [],
    );
  }

  get noSourceShare(): number {
    return (
      (this.byFamily.get('') ?? []).reduce((sum, { probability }) => sum + probability, 0) / (this.peers.length + 1)
    );
  }

  get size(): number {
    return this.peers.length;
  }

  /** One candidate of each family of fields that the peers give some weight to. */
  favourites(): Sketch[] {
    const candidates = [...this.byFamily.values()].flatMap(([guess]) => guess?.candidate ?? []);
    return candidates.filter(
      (candidate) => this.share('family', candidate) >= minFavouriteShare || this.distinctAgreements(candidate) >= 1,
    );
  }

  private sumsOf(trait: Trait): Map<string, number> {
    const known = this.sums.get(trait);
    if (known) return known;
    const sums = new Map<string, number>();
    for (const { candidate, probability } of this.guesses) {
      const value = candidate && traits[trait](candidate);
      if (value) sums.set(value, (sums.get(value) ?? 0) + probability);
    }
    this.sums.set(trait, sums);
    return sums;
  }
}

export type Peers = Readonly<Record<Likeness, Votes>>;

const vote = (likeness: Likeness, trait: Trait, words: string): Feature<Candidate, Peers> =>
  row(`${likeness}:${trait}`, words, (candidate, peers) => Math.sqrt(peers[likeness].share(trait, candidate)));

export const peerFeatures: readonly Feature<Candidate, Peers>[] = [
  vote('word', 'field', 'numbers with this word show this field'),
  vote('word', 'key', 'numbers with this word show this key'),
  vote('line', 'family', 'its neighbours show the same kind of field'),
  vote('line', 'holder', 'its neighbours come from the same place'),
  vote('line', 'start', ''),
  vote('line', 'source', ''),
  vote('block', 'start', ''),
  row('block:taken', '', (candidate, { block }) => Math.min(1, block.sum('source', candidate))),
  row('label:agreements', 'numbers with this label agree with this field', (candidate, { label, slot }) =>
    (label.size > 0 ? label : slot).distinctAgreements(candidate),
  ),
  row('slot:agreements', 'numbers with this label agree with this field', (candidate, { slot }) =>
    slot.distinctAgreements(candidate, 'field'),
  ),
  row('label:variety', 'numbers with this label agree with this field', (candidate, { label, slot }) =>
    Math.max(0, (label.size > 0 ? label : slot).distinctAgreements(candidate) - Math.LN2),
  ),
  row('word:agreements', 'numbers with this word show this field', (candidate, { word }) =>
    word.distinctAgreements(candidate, 'field'),
  ),
  row('line:repeat', '', (candidate, { line }) =>
    candidate.fit === 'differs' ? 0 : Math.sqrt(line.share('source', candidate)),
  ),
];

/** How much a number has of peers, from 0 towards 1. With peers, a source that none of them shows is less likely. */
const company = (likeness: Likeness): Feature<Peers, undefined> =>
  row(`${likeness}:some`, '', (peers: Peers) => peers[likeness].size / (peers[likeness].size + 1));

export const noSourcePeerFeatures: readonly Feature<Peers, undefined>[] = [
  row('slot:noSource', '', ({ slot }) => slot.noSourceShare),
  company('slot'),
  company('line'),
  company('block'),
];
