/** Compares a statement's typed number with its value, and places the repair in the file. */
import { excerpt } from '../../../shared/page/page.ts';
import { type NumberRepair, repairNumber } from '../../../shared/repair/repair-number.ts';
import { findNumbers, numberHolds, type TypedNumber } from '../../../shared/typed-number.ts';
import type { Value } from '../../../shared/value.ts';
import { addIs } from './compare-text.ts';
import { invariantText, isTime, numberOf, readableText } from './fact-value.ts';
import { type Finding, type Repair, type Statement, saysButIs, typedText } from './statement.ts';

export function compareNumber(statement: Statement, value: Value): Finding | undefined {
  const { passage, span, expression, within } = statement;
  const text = typedText(statement);
  if (isTime(value) && text.trim() === invariantText(value)) return undefined;
  const [found, ...others] = findNumbers(text, passage.language);
  if (!found) {
    const message = `The value is the number ${readableText(value)}, but the fact's text has no digits.`;
    const hint = `Type the number, or keep the words and add is="${invariantText(value)}".`;
    return { verdict: 'invalid', at: { text: span }, message, hint, repairs: addIs(statement, value) };
  }
  if (others[0]) {
    const message = `A fact holds one number, and this one has ${others.length + 1}: "${excerpt(text.trim())}".`;
    const hint = 'Give each number a fact of its own, or use is="…" for free text.';
    return { verdict: 'invalid', at: { text: span }, message, hint, repairs: [] };
  }
  const actual = numberOf(value) ?? Number.NaN;
  if (numberHolds(found, actual, within)) return undefined;

  const number = { ...found, start: span.start + found.start, end: span.start + found.end };
  const target = { expression, within, value: actual, isTime: isTime(value), isTied: passage.isTied };
  const repair = repairNumber(passage.text, number, target);
  const placed = placeRepair(statement, number, repair);
  const doubt = repair.doubt ?? (placed ? undefined : splitNumber);
  const [loose] = allowRounding(statement, number, actual);
  return {
    verdict: 'stale',
    at: { text: { start: number.start, end: number.end } },
    message: saysButIs(statement, number.text, readableText(value)),
    hint: `Write ${repair.text}${loose ? `, or keep ${number.text} with within=${loose.redeclared?.within}` : ''}.`,
    doubt,
    repairs: [placed, loose].filter((each) => each !== undefined),
  };
}

const splitNumber = { kind: 'fragment', reason: 'Markup splits the number, so it must be corrected by hand.' } as const;

function placeRepair({ passage, within }: Statement, number: TypedNumber, repair: NumberRepair): Repair | undefined {
  const { expression, doubt } = repair;
  const edits = repair.edits.flatMap((edit) => {
    const span = passage.sourceSpan(edit);
    return span ? { ...span, text: edit.text } : [];
  });
  const [first] = repair.edits;
  if (edits.length < repair.edits.length || (!first && expression === undefined)) return undefined;
  let [phrase, copied] = ['', first?.start ?? number.start];
  for (const { start, end, text } of repair.edits) {
    phrase += passage.text.slice(copied, start) + text;
    copied = end;
  }
  if (expression === undefined) return { title: `Write ${phrase}`, edits, safe: !doubt };
  const title = first ? `Write ${phrase}, and tie it to ${expression}` : `Tie it to ${expression}`;
  return { title, edits, redeclared: { expression, within }, safe: false };
}

/** A writer who typed 4 for 3.5 may have meant it, so `within` is offered too. */
function allowRounding({ expression }: Statement, { value: typed, decimals }: TypedNumber, value: number): Repair[] {
  const gap = Math.abs(typed - value);
  if (typed === 0 || value === 0 || !(gap <= 0.5 * 10 ** -decimals)) return [];
  const within = Math.ceil((gap / Math.abs(value)) * 100 - 1e-6);
  return [
    {
      title: `Keep the number, and write within=${within}`,
      edits: [],
      redeclared: { expression, within },
      safe: false,
    },
  ];
}
