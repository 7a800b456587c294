/** Lowers character and string literals, in their regular, verbatim, raw and interpolated spellings. */

import type { Expression, Interpolation } from './ast.ts';
import { lowerExpression } from './lower-operators.ts';
import { childAt, childOfType, childrenOfType, textOf, unsupported } from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

const escapes: Readonly<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

export function lowerText(node: SyntaxNode): Expression {
  const text = textOf(node);
  const at = node.start;
  if (node.type === 'character_literal')
    return { kind: 'literal', at, type: 'char', value: decodeEscapes(text.slice(1, -1)).charCodeAt(0) };
  if (!text.endsWith('"')) return unsupported(node, 'UTF-8 string literal');
  return { kind: 'literal', at, type: 'string', value: stringValue(node.type, text) };
}

export function lowerInterpolated(node: SyntaxNode): Expression {
  const prefix = textOf(childAt(node, 0));
  if (childAt(node, 1).type === 'interpolation_quote') return unsupported(node, 'raw interpolated string');
  const decode = (text: string): string => (prefix.includes('@') ? text.replaceAll('""', '"') : decodeEscapes(text));
  const between = (start: number, end: number): string =>
    decode(node.source.slice(start, end).replace(/([{}])\1/g, '$1'));
  const parts: (string | Interpolation)[] = [];
  let position = node.source.indexOf('"', node.start) + 1;
  for (const hole of childrenOfType(node, 'interpolation')) {
    // The grammar's brace token can take in escaped braces beside it, so find the hole's own from its content.
    const value = childAt(hole, 1);
    const open = node.source.lastIndexOf('{', value.start - 1);
    const alignment = childOfType(hole, 'interpolation_alignment_clause');
    const format = childOfType(hole, 'interpolation_format_clause');
    parts.push(between(position, open), {
      value: lowerExpression(value),
      alignment: alignment && lowerExpression(childAt(alignment, -1)),
      format: format && decode(textOf(format).slice(1)),
    });
    position = node.source.indexOf('}', childAt(hole, -2).end) + 1;
  }
  parts.push(between(position, node.end - 1));
  return { kind: 'interpolated', at: node.start, parts };
}

function stringValue(spelling: string, text: string): string {
  if (spelling === 'verbatim_string_literal') return text.slice(2, -1).replaceAll('""', '"');
  if (spelling === 'string_literal') return decodeEscapes(text.slice(1, -1));
  const quotes = text.search(/[^"]/);
  const [first = '', ...lines] = text.slice(quotes, -quotes).split(/(?<=\n)/);
  const indent = lines.pop();
  if (indent === undefined) return first;
  const content = lines.map((line) =>
    line.startsWith(indent) ? line.slice(indent.length) : line.replace(/^[ \t]+/, ''),
  );
  return content.join('').replace(/\r?\n$/, '');
}

export function decodeEscapes(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : (escapes[code] ?? code),
  );
}
