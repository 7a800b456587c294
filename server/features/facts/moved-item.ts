/**
 * Notices that a stale fact may only have lost its place in a list. Once an item is put in front, `Contents[1].Amount`
 * is the amount of something else, and once "4 pizzas" are listed as 3 plain and 1 spicy, it is only a part of them.
 * Writing that into the text would make a true sentence false.
 */
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { compareFact } from './compare-fact.ts';
import { evaluateFact } from './evaluate-fact.ts';
import { numberOf } from './fact-value.ts';
import { pathEndingAt } from './missing-name.ts';
import type { Finding, Statement } from './statement.ts';

/** Each try is an evaluation, so a longer list is searched only near the item. */
const maxShift = 8;
const maxIndexes = 4;

/** The same finding, but left to a person if the fact holds with another item of one of its lists, or with both. */
export function withMovedItem(snapshot: Snapshot, statement: Statement, finding: Finding): Finding {
  if (finding.verdict !== 'stale' || finding.doubt) return finding;
  const others = withOtherItems(snapshot, statement.expression);
  const expression = [...others, ...others.map((other) => `${statement.expression} + ${other}`)].find(
    (other) => !compareFact({ ...statement, expression: other }, evaluateFact(snapshot, other)),
  );
  if (expression === undefined) return finding;
  const { within, is } = statement;
  const retie = { title: `Tie it to ${expression}`, edits: [], redeclared: { expression, within, is }, safe: false };
  return {
    ...finding,
    doubt: { kind: 'source', reason: `The list may have been rearranged, since the text agrees with ${expression}.` },
    repairs: [...finding.repairs.map((repair) => ({ ...repair, safe: false })), retie],
  };
}

/** The expression with one index changed, the nearest items first. */
function withOtherItems(snapshot: Snapshot, expression: string): string[] {
  const shifts = Array.from({ length: maxShift }, (_, index) => [index + 1, -index - 1]).flat();
  return [...expression.matchAll(/\[(\d+)\]/g)].slice(0, maxIndexes).flatMap(({ 0: step, 1: place, index }) => {
    const list = pathEndingAt(expression, index);
    if (!list) return [];
    const count = numberOf(evaluateFact(snapshot, `${list}.Count()`).value) ?? 0;
    return shifts
      .map((shift) => Number(place) + shift)
      .filter((other) => other >= 0 && other < count)
      .map((other) => expression.replaceAll(list + step, () => `${list}[${other}]`));
  });
}
