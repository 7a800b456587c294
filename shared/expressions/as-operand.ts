/** The expression, in brackets unless it is a plain path, so that a step or an operator can follow it. */
export function asOperand(expression: string): string {
  const trimmed = expression.trim();
  const isPath = /^[\p{L}_](?:[\p{L}\p{N}_.]|\[(?:\d+|'[^']*')\]|\((?:'[^']*')?\))*$/u.test(trimmed);
  return isPath ? trimmed : `(${trimmed})`;
}
