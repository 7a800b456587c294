/** The typed numbers and names that look wrong, as both reports list them: by cause, with the likeliest first. */
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { StaleName } from '../../../features/diff/stale/stale-names.ts';
import type { StaleNumber } from '../../../features/diff/stale/stale-numbers.ts';
import { fileLine, type Quote } from './phrases.ts';

export interface Alarm {
  readonly at: SourceLocation;
  /** What happened in the game. Alarms with the same one are listed together. */
  readonly cause: string;
  readonly verdict: string;
  readonly sentence: string;
  /** Empty unless it is sure. */
  readonly advice: string;
}

export interface AlarmSection {
  readonly title: string;
  readonly byCause: ReadonlyMap<string, readonly Alarm[]>;
}

/** Each list comes with its likeliest first, and grouping keeps that order. */
export function alarmSections({ stale, staleNames }: Changes, quote: Quote): AlarmSection[] {
  const sections = {
    'Hand-typed numbers that look stale': stale.map((each) => numberAlarm(each, quote)),
    'Hand-typed names that look stale': staleNames.map((each) => nameAlarm(each, quote)),
  };
  return Object.entries(sections).map(([title, alarms]) => ({ title, byCause: groupBy(alarms, ({ cause }) => cause) }));
}

function numberAlarm(stale: StaleNumber, quote: Quote): Alarm {
  const { number, change, value, prototype, field, aggregate, cause, sentence } = stale;
  const lead = aggregate ? `The ${aggregate} of ` : '';
  const what = change === 'typed' ? 'is newly typed, and looks wrong' : 'looks stale';
  const today = value === null ? '' : ` The game has ${quote(value)}.`;
  return {
    at: stale,
    cause: `${lead}${quote(`${prototype}.${field}`)} ${whatBecameOf(stale)}${where(cause, quote)}.`,
    verdict: `${quote(number)} ${what} (${likelihood(stale)}).${today}`,
    sentence,
    advice: numberAdvice(stale, quote),
  };
}

function whatBecameOf({ old, new: now }: StaleNumber): string {
  const shown = (value: number): number => Number(value.toPrecision(7));
  if (now === null) return `was ${shown(old)} and is no longer set`;
  return old === now ? `is ${shown(now)}` : `went from ${shown(old)} to ${shown(now)}`;
}

function numberAdvice({ tag, fact, crossesZero }: StaleNumber, quote: Quote): string {
  if (crossesZero) return 'The value has reached or crossed zero, so the sentence needs other words.';
  const steps = fact ? [`Write ${quote(fact.text)}, so that check keeps it true.`] : [];
  if (tag) {
    const reword = tag.sameUnit ? '' : ', and reword the sentence to suit';
    steps.push(`${fact ? 'Or use' : 'Use'} ${quote(tag.text)}, which prints ${quote(tag.prints)}${reword}.`);
  }
  if (tag?.untaggedAt) {
    const mark = tag.untaggedAt.file.endsWith('.cs') ? '[GuidebookData]' : '!guidebook';
    steps.push(
      `${fact ? 'For that, first' : 'First'} tag the member with ${quote(mark)} at ${quote(fileLine(tag.untaggedAt))}.`,
    );
  }
  return steps.join(' ');
}

function nameAlarm(stale: StaleName, quote: Quote): Alarm {
  const { text, change, needs, usedBy, cause, sentence, fix } = stale;
  const what = change === 'added' ? 'This recipe looks incomplete' : `${quote(text)} looks stale`;
  const isGone = stale.new === null && usedBy === null;
  const recipe = needs === null ? '' : ` It now needs ${quote(needs)}.`;
  return {
    at: stale,
    cause: `${whatHappened(stale, quote)}${where(cause, quote, isGone ? ' from' : ', at')}.${recipe}`,
    verdict: `${what} (${likelihood(stale)}).`,
    sentence,
    advice: fix === null ? '' : `Write ${quote(fix)}.`,
  };
}

function whatHappened({ kind, prototype, change, old, new: now, usedBy }: StaleName, quote: Quote): string {
  const subject = quote(`${kind}.${prototype}`);
  if (now === null)
    return usedBy ? `${quote(usedBy)} no longer uses ${quote(old)}` : `${subject}, called ${quote(old)}, is gone`;
  if (change === 'added') return `${subject} has gained ${quote(now)}`;
  if (usedBy) return `${quote(usedBy)} now has ${quote(now)} in place of ${quote(old)}`;
  const renamed = `${subject} was called ${quote(old)} and is now ${quote(now)}`;
  return change === 'swapped' ? `${renamed}, and another has its old name` : renamed;
}

function where(cause: SourceLocation | null, quote: Quote, lead = ', at'): string {
  return cause ? `${lead} ${quote(fileLine(cause))}` : '';
}

const mostReasons = 2;

/** A probability is never shown as 100%, since the source is only inferred. */
function likelihood({ probability, evidence }: StaleNumber | StaleName): string {
  const reasons = evidence.length > 0 ? `: ${evidence.slice(0, mostReasons).join('; ')}` : '';
  return `${Math.min(99, Math.round(probability * 100))}% likely${reasons}`;
}
