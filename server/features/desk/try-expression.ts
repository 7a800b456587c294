/** An expression that a writer is trying: its value, where that comes from, and the facts that could state it. */
import { asOperand } from '../../../shared/expressions/as-operand.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { magnitudeOf } from '../../../shared/format/magnitude.ts';
import { plainTypeName } from '../../../shared/format/type-names.ts';
import { writeFact } from '../../../shared/page/write-fact.ts';
import type { FactChoice, TriedExpression } from '../../../shared/protocol/desk-values.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { judgeFacts } from '../facts/judge-facts.ts';

type Conversion = [name: FactChoice['conversion'], expression: string];

const mostOrigins = 12;

export function tryExpression(snapshot: Snapshot, expression: string, locale: string): TriedExpression {
  const { value, problem, origins } = evaluate(snapshot, expression, { locale });
  const read = origins();
  const facts = conversionsOf(expression, value).flatMap((conversion) => factChoice(snapshot, conversion) ?? []);
  const moreOrigins = Math.max(read.length - mostOrigins, 0);
  return { expression, value, problem, origins: read.slice(0, mostOrigins), moreOrigins, facts };
}

/** The ways in which a page usually states a value of this type and size. */
function conversionsOf(expression: string, value: Value): Conversion[] {
  if (isUnknown(value) || (value.kind !== undefined && value.kind !== 'enum')) return [];
  const operand = asOperand(expression);
  if (plainTypeName(value.type) === 'TimeSpan') {
    return [
      ['seconds', `${operand}.TotalSeconds`],
      ['minutes', `${operand}.TotalMinutes`],
    ];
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
  const number = magnitudeOf(value);
  const { text } =
    number === undefined
      ? formatValue(value, undefined, { locale })
      : formatValue({ type: 'double', value: number }, Math.abs(number) < 1 ? '0.######' : '0.##', { locale });
  const written = writeFact({ expression }, text);
  if ('refusal' in written) return undefined;
  const [judged] = judgeFacts(snapshot, SourceFile.fromText('scratch', written.markup));
  return judged?.verdict === 'holds' ? { conversion, text, markup: written.markup } : undefined;
}
