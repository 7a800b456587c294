/** An expression that a writer is trying: its value, where that comes from, and the facts that could state it. */
import { asOperand } from '../../../shared/expressions/as-operand.ts';
import { writeKind, writePath } from '../../../shared/expressions/write-path.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { magnitudeOf } from '../../../shared/format/magnitude.ts';
import { plainTypeName } from '../../../shared/format/type-names.ts';
import { writeFact } from '../../../shared/page/write-fact.ts';
import type { FactChoice, NamedPrototype, TriedExpression } from '../../../shared/protocol/desk-values.ts';
import { findNumbers, numberHolds } from '../../../shared/typed-number.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import { prototypesNamedBy } from '../../game/expressions/children.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { wordsFor } from '../../guide/embeds/words/words.ts';
import { judgeFacts } from '../facts/judge-facts.ts';

type Conversion = [name: FactChoice['conversion'], expression: string];

const maxOrigins = 12;
const ticksInHour = 36e9;

export function tryExpression(snapshot: Snapshot, expression: string, locale: string): TriedExpression {
  const { value, problem, origins } = evaluate(snapshot, expression, { locale });
  const read = origins();
  const facts = conversionsOf(expression, value).flatMap((conversion) => factChoice(snapshot, conversion) ?? []);
  const moreOrigins = Math.max(read.length - maxOrigins, 0);
  return {
    expression,
    value,
    problem,
    origins: read.slice(0, maxOrigins),
    moreOrigins,
    facts,
    leadsTo: namedPrototypes(snapshot, expression, value, locale),
  };
}

/** The prototypes whose id is the value, each with the expression that their members can follow. */
function namedPrototypes(snapshot: Snapshot, expression: string, value: Value, locale: string): NamedPrototype[] {
  const id = isUnknown(value) ? undefined : value.value;
  if (typeof id !== 'string') return [];
  const paths = prototypesNamedBy(snapshot, expression);
  return snapshot.prototypes.kinds().flatMap((kind) => {
    const prototype = paths.includes(writePath(kind, id)) ? snapshot.prototypes.get(kind, id) : undefined;
    if (!prototype || prototype.abstract) return [];
    const way = paths.length === 1 ? asOperand(expression) : `${writeKind(kind)}[${expression}]`;
    return { kind, id, name: wordsFor(snapshot, locale).name(prototype), expression: way };
  });
}

/** The ways in which a page usually states a value of this type and size. */
function conversionsOf(expression: string, value: Value): Conversion[] {
  if (isUnknown(value) || (value.kind !== undefined && value.kind !== 'enum')) return [];
  const operand = asOperand(expression);
  if (plainTypeName(value.type) === 'TimeSpan') {
    const hours: Conversion[] =
      Math.abs(magnitudeOf(value) ?? 0) >= ticksInHour ? [['hours', `${operand}.TotalHours`]] : [];
    return [...hours, ['seconds', `${operand}.TotalSeconds`], ['minutes', `${operand}.TotalMinutes`]];
  }
  const number = magnitudeOf(value) ?? 0;
  const conversions: Conversion[] = [['none', expression]];
  if (Math.abs(number) >= 1000) conversions.push(['thousands', `${operand} / 1000.0`]);
  if (number > 0 && number < 3 && !Number.isInteger(number)) {
    conversions.push(['percent', `${operand} * 100`]);
    conversions.push(
      number > 1 ? ['percent-more', `(${operand} - 1) * 100`] : ['percent-less', `(1 - ${operand}) * 100`],
    );
  }
  return conversions;
}

/** Undefined unless `check` would pass it. */
function factChoice(snapshot: Snapshot, [conversion, expression]: Conversion): FactChoice | undefined {
  const { value } = evaluate(snapshot, expression);
  const { locale } = snapshot.cultures;
  const text =
    magnitudeOf(value) === undefined ? formatValue(value, undefined, { locale }).text : numberText(value, locale);
  if (text === undefined) return undefined;
  const written = writeFact({ expression }, text);
  if ('refusal' in written) return undefined;
  const [judged] = judgeFacts(snapshot, SourceFile.fromText('scratch', written.markup));
  return judged?.verdict === 'holds' ? { conversion, text, markup: written.markup } : undefined;
}

/** How a page in this language would type an expression's number. A time has none until its unit is chosen. */
export function factText(snapshot: Snapshot, expression: string, language: string): string | undefined {
  const { value } = evaluate(snapshot, expression);
  return value.kind === undefined && plainTypeName(value.type) !== 'TimeSpan' ? numberText(value, language) : undefined;
}

function numberText(value: Value, locale: string): string | undefined {
  const number = magnitudeOf(value);
  if (number === undefined) return undefined;
  const { text } = formatValue({ type: 'double', value: number }, Math.abs(number) < 1 ? '0.######' : '0.##', {
    locale,
  });
  const [typed] = findNumbers(text, locale);
  return typed && numberHolds(typed, number) ? text : undefined;
}
