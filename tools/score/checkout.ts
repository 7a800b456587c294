/** One checkout's labelled numbers, each also retyped if it is true, with what the matcher has to choose from. */
import { posix } from 'node:path';
import { mayHaveSource } from '../../server/features/audit/match/eligible.ts';
import type { Option } from '../../server/features/audit/match/matcher.ts';
import { formOf } from '../../server/features/audit/sources/context.ts';
import { descriptionFiles } from '../../server/features/audit/text/descriptions.ts';
import { type Mention, readPage } from '../../server/features/audit/text/mentions.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { pageFiles } from '../../server/guide/pages/pages.ts';
import { enciphered } from './encipher.ts';
import { type Example, exampleOf } from './fit.ts';
import type { Label } from './labels.ts';
import { rekeyed } from './rekey.ts';
import { retyped } from './retype.ts';
import { Truth } from './truth.ts';

export interface Trial {
  readonly label: Label;
  readonly isRetyped: boolean;
  readonly isEnciphered?: boolean;
  /** Of its sentence before that was enciphered. */
  readonly shape?: string | undefined;
  /** Undefined where the matcher does not look at the number. */
  readonly mention: Mention | undefined;
}

/**
 * Retyped numbers teach the weights not to rest on the value alone, and count for less, as most numbers are true. A fact
 * whose source is no candidate teaches "no source", but is a poor example of it.
 */
const lesserWeight = 0.5;

export class Checkout {
  readonly trials: readonly Trial[];
  /** Cases that real labels have too few of, made from them. They are learnt from, and never scored. */
  readonly exercises: readonly Trial[];
  readonly truth: Truth;
  /** The shapes of all its sentences that have a number, labelled or not. */
  readonly sentences: ReadonlySet<string>;

  constructor(
    readonly name: string,
    readonly snapshot: Snapshot,
    labels: readonly Label[],
  ) {
    this.truth = new Truth(snapshot);
    const trialsOf = (label: Label | undefined, isRetyped = false): Trial[] => {
      if (!label) return [];
      const mention = label.mention && mayHaveSource(snapshot, label.mention) ? label.mention : undefined;
      const trial = { label, isRetyped, mention };
      const wrong = { label, isRetyped: true, mention: mention && retyped(mention) };
      return label.verdict === 'agrees' && !isRetyped ? [trial, wrong] : [trial];
    };
    const traced = labels.filter(({ verdict }) => verdict !== 'untraced');
    this.trials = traced.flatMap((label) => trialsOf(label));
    this.exercises = traced.flatMap((label) => {
      const stat = label.mention && formOf(label.mention) === 'stat' ? label.mention : undefined;
      const foreign = trialsOf(stat && { ...label, mention: enciphered(snapshot, stat) });
      return [
        ...foreign.map((trial) => ({ ...trial, isEnciphered: true, shape: stat && shapeOf(stat) })),
        ...trialsOf(label.verdict === 'agrees' ? rekeyed(snapshot, label) : undefined, true),
      ];
    });
    const files = [...pageFiles(snapshot), ...descriptionFiles(snapshot)];
    const mentions = [
      ...files.flatMap((file) => readPage(snapshot, file).mentions),
      ...labels.flatMap(({ mention }) => mention ?? []),
    ];
    this.sentences = new Set(mentions.map(shapeOf));
  }

  /** Where no candidate is right, "no source" is. */
  example({ label, isRetyped, isEnciphered = false }: Trial, mention: Mention, options: readonly Option[]): Example {
    const isRight = this.truth.among(
      label,
      options.map(({ candidate }) => candidate),
    );
    const answers = isRight.includes(true) ? isRight : options.map(({ candidate }) => !candidate);
    const isUnlisted = label.verdict !== 'none' && !isRight.includes(true);
    const weight = lesserWeight ** (Number(isRetyped) + Number(isUnlisted) + Number(isEnciphered) * 2);
    // A fork's own components have no fitted words either, so repeats must be enough without them.
    const choices = isEnciphered ? options.map((option) => ({ ...option, terms: [] })) : options;
    return exampleOf(choices, answers, { form: formOf(mention), weight, source: posix.basename(label.file) });
  }
}

/** Forks copy each other's lines and then change the numbers, so those are left out of the comparison. */
export function shapeOf({ sentence }: Mention): string {
  return sentence.replace(/[\d.,\s\ufffc]+/g, ' ').trim();
}
