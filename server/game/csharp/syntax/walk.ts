/** Visits every expression, pattern and statement below a node of our syntax tree. */
import type { Expression, Pattern, Statement } from './ast.ts';

export type AnyNode = Expression | Pattern | Statement;

/** `visit` returns false to leave out what is below a node. */
export function walk(root: unknown, visit: (node: AnyNode) => boolean | undefined): void {
  if (typeof root !== 'object' || root === null) return;
  if ('at' in root && 'kind' in root && !('source' in root && 'modifiers' in root) && visit(root as AnyNode) === false)
    return;
  for (const child of Object.values(root)) walk(child, visit);
}

export function contains(root: unknown, test: (node: AnyNode) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}
