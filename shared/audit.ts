/** What an audit says of the numbers in a page. Plain JSON, as the command line and the editors show it. */
import type { SourceLocation, Span } from './source-location.ts';

export const verdicts = ['tied', 'agrees', 'stale', 'unknown'] as const;

export type Verdict = (typeof verdicts)[number];

/** The span is that of the number in the page's source, or of the whole tag that prints it. */
export interface AuditedNumber extends SourceLocation, Span {
  readonly text: string;
  /** As a reader sees it. */
  readonly sentence: string;
  /** Where `text` starts in `sentence`. */
  readonly sentenceOffset: number;
  readonly verdict: Verdict;
  /** Absent for `unknown`, for what a template prints, and for a tag or fact whose value is no known number. */
  readonly source?: NumberSource;
  /** It agrees, and its source is sure enough for `audit --write` to tie it; with `--beside` if it is not `taggable`. */
  readonly confident: boolean;
  /** It is stale, and its source is sure enough for `audit --fix` to correct it. */
  readonly correctable?: boolean;
  /** Where they were asked for: up to five sources, the likeliest first. A settled number has none. */
  readonly candidates?: readonly NumberSource[];
  /** It is tied or ruled out by an entry of the facts file. */
  readonly beside?: boolean;
  /** It is tied because this template prints it. */
  readonly template?: string;
  /** In YAML, the path to its description. In Fluent, its message's id. */
  readonly key?: string;
  /** False in a heading, a caption, a link's label or a description, where the game reads no tags, and in a generated page. */
  readonly taggable: boolean;
  /** A writer has said that it has no source. Its verdict is `unknown`. */
  readonly ruledOut: boolean;
  /** Numbering, part of a name, or in a server's rules: not a quantity of the game's. Its verdict is `unknown`. */
  readonly incidental?: boolean;
}

export interface NumberSource {
  /** With any conversion to the page's unit, so that it is ready for a fact. */
  readonly expression: string;
  readonly value: number;
  /** In the spelling of the typed number. */
  readonly valueText: string;
  readonly agrees: boolean;
  /** The percentage that a fact must allow, where the writer rounded freely. */
  readonly within?: number;
  /** A few words on why this source. */
  readonly evidence: string;
  /** The names of the matcher's features behind `evidence`, for showing it in another language. */
  readonly features?: readonly string[];
  /** The probability that this is the number's source, from 0 to 1. Absent for a tag or a fact. */
  readonly probability?: number;
}

export type VerdictCounts = Record<Verdict, number>;

export function countVerdicts(numbers: readonly Pick<AuditedNumber, 'verdict'>[]): VerdictCounts {
  const counts: VerdictCounts = { tied: 0, agrees: 0, stale: 0, unknown: 0 };
  for (const { verdict } of numbers) counts[verdict]++;
  return counts;
}
