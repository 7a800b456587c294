/** Binds numbers and text. */
import { fileDiagnostic } from '../../../../shared/codes/files.ts';
import { builtin } from '../library/library.ts';
import type { Frame } from '../runtime/data.ts';
import { fitsIn, integerOf } from '../runtime/numbers.ts';
import { parseNumber } from '../runtime/parse-number.ts';
import { aligned, textOf } from '../runtime/text.ts';
import { Unknown } from '../runtime/unknown.ts';
import type { ExpressionOf } from '../syntax/ast.ts';
import { type Bound, constant } from './bound.ts';
import { convert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { bindUnary } from './operators.ts';
import type { Scope } from './scope.ts';

const realKinds: Readonly<Record<string, string>> = { f: 'float', d: 'double', m: 'decimal' };

export function bindNumber(written: string, negated: boolean): Bound {
  const text = written.replaceAll('_', '').toLowerCase();
  // The least int and long are literals of their own, though their magnitudes don't fit.
  if (negated && text === '2147483648') return constant(builtin('int'), -2147483648);
  if (negated && /^9223372036854775808l?$/.test(text)) return constant(builtin('long'), -(2n ** 63n));
  const literal = integerLiteral(text) ?? realLiteral(text);
  if (!literal) throw new Unknown(`the number ${written.slice(0, 40)} is out of range`);
  return negated ? bindUnary('-', literal, false) : literal;
}

function integerLiteral(text: string): Bound | undefined {
  const [, digits, suffix = ''] = /^(0x[\da-f]{1,99}|0b[01]{1,99}|\d{1,99})([ul]*)$/.exec(text) ?? [];
  if (!digits) return undefined;
  const allowed = (kind: string): boolean =>
    (!suffix.includes('u') || kind.startsWith('u')) && (!suffix.includes('l') || kind.endsWith('long'));
  const kind = ['int', 'uint', 'long', 'ulong'].find(
    (candidate) => allowed(candidate) && fitsIn(BigInt(digits), candidate),
  );
  return kind ? constant(builtin(kind), integerOf(BigInt(digits), kind)) : undefined;
}

function realLiteral(text: string): Bound | undefined {
  const kind = realKinds[text.slice(-1)] ?? 'double';
  const value = /^\d+$/.test(text) ? undefined : parseNumber(text.replace(/[fdm]$/, ''), kind);
  return value === undefined ? undefined : constant(builtin(kind), value);
}

/** Bytes that are not UTF-8 were lost in reading. The compiler reads them in its machine's code page, which we can't know. */
export function refuseGarbled(value: unknown, at: number, { member }: Scope): void {
  if (value !== 0xfffd && !(typeof value === 'string' && value.includes('\ufffd'))) return;
  const { source } = member.syntax;
  const location = source.locate(at);
  if (!location || !source.diagnostics?.some(({ code }) => code === 'file-encoding')) return;
  const message = 'The file is not UTF-8 (a legacy code page, probably), so this text is garbled.';
  const diagnostic = fileDiagnostic('file-encoding', location, message);
  throw new Unknown('the text is not UTF-8', { at: location, diagnostic });
}

export function bindInterpolated(node: ExpressionOf<'interpolated'>, scope: Scope): Bound {
  for (const part of node.parts) refuseGarbled(part, node.at, scope);
  const parts = node.parts.map((part): ((frame: Frame) => string) => {
    if (typeof part === 'string') return () => part;
    const value = bindExpression(part.value, scope);
    const width = part.alignment && convert(bindExpression(part.alignment, scope), builtin('int'));
    return (frame) =>
      aligned(textOf(value.run(frame), value.type, frame.run, part.format), Number(width?.run(frame) ?? 0), frame.run);
  });
  return { type: builtin('string'), run: (frame) => parts.map((part) => part(frame)).join('') };
}
