/** Compares a fact's typed number with its value, and rewrites the number if that is safe. */
import type { Fix } from '../../../shared/diagnostic.ts';
import type { Fact } from '../../../shared/page/facts.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { sourceSpanIn } from '../../../shared/page/text-offsets.ts';
import { findNumbers, numberHolds, respellNumber, type TypedNumber } from '../../../shared/typed-number.ts';
import type { Value } from '../../../shared/value.ts';
import { addIs } from './compare-text.ts';
import { invariantText, isTime, numberOf, readableText } from './fact-value.ts';
import { type Finding, saysButIs } from './finding.ts';

const secondsIn = { TotalMilliseconds: 0.001, TotalMinutes: 60, TotalHours: 3600 };
/** Float arithmetic that should give zero gives about this fraction of its inputs. */
const noise = 1e-5;
/** A value this many times the typed number is likelier in another unit than rebalanced. */
const leastScaling = 100;

export function compareNumber(fact: Fact, value: Value, source: string, language: string): Finding | undefined {
  if (isTime(value) && fact.text.trim() === invariantText(value)) return undefined;
  const [typed, ...others] = findNumbers(fact.text, language);
  if (!typed) {
    const message = `The value is the number ${readableText(value)}, but the fact's text has no digits.`;
    const hint = `Type the number, or keep the words and add is="${invariantText(value)}".`;
    return { verdict: 'invalid', span: fact.textSpan, message, hint, fixes: addIs(fact, value) };
  }
  if (others[0]) {
    const message = `A fact holds one number, and this one has ${others.length + 1}: "${excerpt(fact.text.trim())}".`;
    const hint = 'Give each number a fact of its own, or use is="…" for free text.';
    return { verdict: 'invalid', span: fact.textSpan, message, hint };
  }
  const actual = numberOf(value) ?? Number.NaN;
  if (numberHolds(typed, actual, fact.within)) return undefined;

  const span = sourceSpanIn(fact.runs, source, typed);
  const stale = {
    verdict: 'stale',
    span: span ?? fact.textSpan,
    message: saysButIs(fact, typed.text, readableText(value)),
  } as const;
  if (!Number.isFinite(actual)) return { ...stale, hint: 'Reword the sentence: no number can stand for this value.' };
  const written = typed.value;
  const isZero = actual === 0 || (Math.abs(actual) < Math.abs(written) * noise && Math.abs(actual) < 100 * noise);
  const text = respellNumber(typed, isZero ? 0 : actual);
  const doubt =
    signDoubt(written, isZero ? 0 : actual) ??
    suffixDoubt(fact, typed, actual / written) ??
    (isTime(value) ? unitDoubt(fact, typed, actual) : undefined);
  const fixes: Fix[] = span ? [{ title: `Write ${text}`, edits: [{ ...span, text }], safe: doubt === undefined }] : [];
  return { ...stale, hint: doubt ?? `Write ${text}.`, fixes };
}

/** "30% more" must not become "-20% more". */
function signDoubt(written: number, actual: number): string | undefined {
  if (actual === 0) return 'The value has reached zero, so the sentence may need other words.';
  return actual < 0 === written < 0 ? undefined : 'The value has crossed zero, so the sentence may need other words.';
}

/** What follows the digits may be a part of the number, as in `7½`, or scale it, as in `30k` and `30 kW`. */
function suffixDoubt({ text }: Fact, { end }: TypedNumber, growth: number): string | undefined {
  const after = text.slice(end);
  if (/^\s?[¼-¾⅐-⅞]/.test(after)) return 'A fact reads no fraction: write the number with decimals.';
  const isScaled = /^\s?[kKMGкКМГ]/.test(after) && growth >= leastScaling;
  return isScaled
    ? 'The value is far greater. Divide the expression if the text is in thousands or millions.'
    : undefined;
}

function unitDoubt({ within }: Fact, typed: TypedNumber, seconds: number): string | undefined {
  const [member] = Object.entries(secondsIn).find(([, size]) => numberHolds(typed, seconds / size, within)) ?? [];
  return member && `A time counts in seconds. Add .${member} to the expression if that is the unit meant.`;
}
