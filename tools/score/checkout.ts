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
import { retyped } from './retype.ts';
import { Truth } from './truth.ts';

export interface Trial {
  readonly label: Label;
  readonly isRetyped: boolean;
  readonly isEnciphered: boolean;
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
  readonly truth: Truth;
  /** The shapes of all its sentences that have a number, labelled or not. */
  readonly sentences: ReadonlySet<string>;

  constructor(
    readonly name: string,
    readonly snapshot: Snapshot,
    labels: readonly Label[],
  ) {
    this.truth = new Truth(snapshot);
    this.trials = labels.flatMap((label) => {
      const trialsOf = (read: Mention | undefined, isEnciphered: boolean): Trial[] => {
        const mention = read && mayHaveSource(snapshot, read) ? read : undefined;
        const trial = { label, isEnciphered, isRetyped: false, mention };
        const wrong = { ...trial, isRetyped: true, mention: mention && retyped(mention) };
        return label.verdict === 'agrees' ? [trial, wrong] : [trial];
      };
      if (label.verdict === 'untraced') return [];
      const stat = label.mention && formOf(label.mention) === 'stat' ? label.mention : undefined;
      return [...trialsOf(label.mention, false), ...(stat ? trialsOf(enciphered(snapshot, stat), true) : [])];
    });
    const files = [...pageFiles(snapshot), ...descriptionFiles(snapshot)];
    const mentions = [
      ...files.flatMap((file) => readPage(snapshot, file).mentions),
      ...labels.flatMap(({ mention }) => mention ?? []),
    ];
    this.sentences = new Set(mentions.map(shapeOf));
  }

  /** Where no candidate is right, "no source" is. */
  example({ label, isRetyped, isEnciphered }: Trial, mention: Mention, options: readonly Option[]): Example {
    const isRight = this.truth.among(
      label,
      options.map(({ candidate }) => candidate),
    );
    const answers = isRight.includes(true) ? isRight : options.map(({ candidate }) => !candidate);
    const isUnlisted = label.verdict !== 'none' && !isRight.includes(true);
    const weight = lesserWeight ** (Number(isRetyped) + Number(isUnlisted) + Number(isEnciphered) * 2);
    return exampleOf(options, answers, { form: formOf(mention), weight, source: posix.basename(label.file) });
  }
}

/** Forks copy each other's lines and then change the numbers, so those are left out of the comparison. */
export function shapeOf({ sentence }: Mention): string {
  return sentence.replace(/[\d.,\s\ufffc]+/g, ' ').trim();
}
