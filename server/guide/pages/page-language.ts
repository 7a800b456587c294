/** The language that a page's numbers are read in. */
import { cached } from '../../../shared/cache.ts';
import { memoize } from '../../../shared/memoize.ts';
import { allBlocks } from '../../../shared/page/page.ts';
import { languageOf, passageLanguage } from '../../../shared/text-language.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { ownLocale } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from './parsed-page.ts';

/** @param passage One paragraph, heading or caption of the page, as a reader sees it. */
export function languageInPage(snapshot: Snapshot, file: SourceFile, passage: string): string {
  return passageLanguage(passage, pageLanguages(snapshot)(file), ownLocale(snapshot));
}

const pageLanguages = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile) => {
    const texts = allBlocks(pageOf(snapshot, file).blocks)
      .flatMap((block) => ('inlines' in block ? block.inlines : []))
      .map((inline) => (inline.kind === 'text' ? inline.text : ''));
    return languageOf(texts.join(' '), ownLocale(snapshot));
  }),
);
