import { wordsOf } from './entity-search.ts';

/** Whether a query spells a whole name, as "fire rate" does `FireRate`. */
export function isSameName(name: string, query: string): boolean {
  // A search tests thousands of names, and the length rules out most.
  return name.length <= query.length * 2 && name !== '' && wordsOf(name).join('') === wordsOf(query).join('');
}
