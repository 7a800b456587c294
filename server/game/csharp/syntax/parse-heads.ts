/** Parses only the heads of a file's outermost types, which give their names and attributes for a fraction of the cost. */
import type { CodeSource, TypeDeclaration } from './ast.ts';
import { parseCode } from './parse-code.ts';
import { commentOrString, preprocess } from './preprocess.ts';

const directive = /\b(?:(?:global +)?using|namespace) [\w. ]{1,300}\s{0,99}[;{]/;
const token = new RegExp(`${commentOrString}|[{}]|${directive.source}`, 'g');

/** They have no members, namespace or places. There are none if the heads do not parse. */
export function parseHeads({ text }: CodeSource): readonly TypeDeclaration[] {
  const { types, error } = parseCode({ text: headsOf(preprocess(text).code), locate: () => undefined });
  return error ? [] : types;
}

function headsOf(code: string): string {
  let heads = '';
  let depth = 0;
  let position = 0;
  for (const { 0: found, index } of code.matchAll(token)) {
    if (depth === 0) heads += code.slice(position, index) + keptOf(found);
    if (found === '{') depth++;
    // At depth 0, it closes a namespace.
    else if (found === '}' && depth > 0) depth--;
    position = index + found.length;
  }
  return depth === 0 ? heads + code.slice(position) : heads;
}

/** A body is emptied and an attribute's text stays. Comments and directives go. */
function keptOf(found: string): string {
  if (found === '{') return '{}';
  return /^["'@]/.test(found) ? found : ' ';
}
