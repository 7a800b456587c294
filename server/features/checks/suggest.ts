/** Turns a name that was not found into a hint and quick fixes. */
import type { DiagnosticDetails, Fix } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { Span } from '../../../shared/source-location.ts';
import { underline } from './check.ts';

/** Each search reads every candidate, so only this many distinct names in one page get one. */
export const mostSearches = 50;

export type Suggester = (name: string, place: Span, ...alsoAt: Span[]) => DiagnosticDetails;

/** For one page. The details underline `place`, and each fix writes a near name there and at `alsoAt`. */
export function suggester(candidates: () => Iterable<string>): Suggester {
  const searched = new Map<string, string[]>();
  return (name, place, ...alsoAt) => {
    if (!searched.has(name) && searched.size < mostSearches) searched.set(name, nearestNames(name, candidates()));
    const names = searched.get(name) ?? [];
    return { ...underline(place), hint: didYouMean(names), fixes: replacements(names, place, ...alsoAt) };
  };
}

export function replacements(names: readonly string[], ...places: Span[]): Fix[] {
  return names.map((text) => ({
    title: `Write ${text}`,
    edits: places.map(({ start, end }) => ({ start, end, text })),
    safe: false,
  }));
}

export function insideQuotes({ start, end }: Span): Span {
  return { start: start + 1, end: end - 1 };
}
