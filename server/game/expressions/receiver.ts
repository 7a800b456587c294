/** Finds the operand before a dot or a bracket in half-typed text, which the parser can't be asked about. */
import { findQuoted } from './quotes.ts';

const lambdaHead = /\.\s*\w+\s*\(\s*([\p{L}_][\p{L}\p{N}_]*)\s*=>/gu;

/** The path that ends at `end`. If it starts with a lambda's parameter, the first item that the lambda gets stands for it. */
export function receiverBefore(text: string, end: number): string {
  const code = withoutQuoted(text);
  const stop = code[end - 1] === '?' ? end - 1 : end;
  const start = operandStart(code, stop);
  const receiver = text.slice(start, stop).trim();
  const [first] = /^[\p{L}\p{N}_]+/u.exec(receiver) ?? [];
  const lambda = openLambdas(code.slice(0, start)).findLast(({ name }) => name === first);
  return lambda ? `${receiverBefore(text, lambda.dot)}.First()${receiver.slice(lambda.name.length)}` : receiver;
}

/** Those in scope at the end of the text. */
export function lambdaParameters(text: string): string[] {
  return openLambdas(withoutQuoted(text)).map(({ name }) => name);
}

function withoutQuoted(text: string): string {
  return findQuoted(text).reduce(
    (code, { start, end, isClosed }) =>
      isClosed ? code.slice(0, start) + '_'.repeat(end - start) + code.slice(end) : code,
    text,
  );
}

function operandStart(code: string, end: number): number {
  let depth = 0;
  for (let index = end - 1; index >= 0; index--) {
    const character = code.charAt(index);
    if (')]'.includes(character)) depth++;
    else if (depth > 0) depth -= Number('(['.includes(character));
    else if (!/[\p{L}\p{N}_.@]/u.test(character) && !(character === '?' && code[index + 1] === '.')) return index + 1;
  }
  return 0;
}

function openLambdas(code: string): { name: string; dot: number }[] {
  const isOpen = (from: number): boolean => {
    let depth = 1;
    for (let index = from; index < code.length && depth > 0; index++)
      depth += Number(code[index] === '(') - Number(code[index] === ')');
    return depth > 0;
  };
  return [...code.matchAll(lambdaHead)]
    .filter((match) => isOpen(match.index + match[0].length))
    .map((match) => ({ name: match[1] ?? '', dot: match.index }));
}
