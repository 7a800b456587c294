/** What a change left stale in the text that writers typed. */
import { Pacer } from '../../../base/pacer.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { alteredFields } from './numbers/may-show.ts';
import { type StaleName, staleNames } from './stale-names.ts';
import { type StaleNumber, staleNumbers } from './stale-numbers.ts';

/** A page's two versions. One is absent where it was added or removed. */
export interface PagePair {
  readonly before?: { readonly file: SourceFile } | undefined;
  readonly after?: { readonly file: SourceFile } | undefined;
}

export async function staleText(
  comparison: Comparison,
  pages: readonly PagePair[],
  pacer = new Pacer(),
): Promise<{ stale: StaleNumber[]; staleNames: StaleName[] }> {
  const altered = await pacer.run(alteredFields(comparison));
  return {
    stale: await staleNumbers(comparison, pages, altered, pacer),
    staleNames: await pacer.run(staleNames(comparison, pages, altered !== undefined)),
  };
}
